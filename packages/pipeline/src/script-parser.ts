import { Fault, type Place, type Scanner } from '@mangler/expr/internal';

const NUMBER = /[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?/iy;

/** An argument as it was written. */
export interface Argument {
  readonly kind: 'string' | 'number' | 'variable';
  /** For a string, what is between its quotes, less the backslashes that are dropped. */
  readonly text: string;
  readonly place: Place;
  /** Where in the script an offset of `text` is. */
  readonly placeOf: (offset: number) => Place;
}

function readString(scanner: Scanner): Argument {
  const { source, at: open } = scanner;
  const offsets: number[] = [];
  let text = '';
  let at = open;
  while (source[++at] !== source[open]) {
    if (at >= source.length) scanner.failUnclosed(open, text);
    offsets.push(at);
    if (source[at] === '\\' && /['"\\]/.test(source.charAt(at + 1))) at++;
    text += source[at];
  }
  scanner.moveTo(at + 1);
  const placeOf = (offset: number): Place => scanner.place(offsets[offset] ?? at);
  return { kind: 'string', text, place: scanner.place(open), placeOf };
}

function readArgument(scanner: Scanner): Argument | undefined {
  if (scanner.peek(/['"]/y)) return readString(scanner);
  const place = scanner.place();
  const variable = scanner.take('variable');
  const text = variable ?? scanner.take(NUMBER);
  if (!text) return undefined;
  return { kind: variable ? 'variable' : 'number', text, place, placeOf: () => place };
}

/** Whether a string that spans lines has run on past the end of its argument, into the script. */
function hasRunOn({ kind, text }: Argument): boolean {
  if (kind !== 'string' || !/[\n\r]/.test(text)) return false;
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    else if (character === ')' && --depth < 0) return true;
  }
  const lastLine = text
    .trimEnd()
    .split(/[\n\r]/)
    .pop()!
    .trim();
  return depth === 0 ? lastLine.endsWith(',') : /^[a-z]\w*\($/.test(lastLine);
}

/** Reads the arguments of a step, with their parentheses. Lambdas are in quotes. */
export function readArguments(scanner: Scanner): Argument[] {
  const args: Argument[] = [];
  const open = scanner.at;

  /** A quote or bracket that was left open shows only further on, often on a line that is right. */
  function fail(expected: string): never {
    const runaway = args.find(hasRunOn);
    if (runaway) scanner.failUnclosed(runaway.place.offset, runaway.text);
    const isLater = /[\n\r]/.test(scanner.source.slice(open, scanner.at));
    if (isLater && scanner.peek(/[;.]|[a-z]\w*\s*\(|$/y) !== undefined) {
      throw Fault.syntax('This "(" is never closed', scanner.place(open));
    }
    return scanner.fail(expected);
  }

  scanner.take(/\(/y);
  while (!scanner.take(/\)/y)) {
    args.push(readArgument(scanner) ?? fail('text in quotes, a number or a {{variable}}'));
    if (!scanner.peek(/\)/y) && !scanner.take(/,/y)) {
      const hint = scanner.peek('name') ? ' (inside "…", put text in \'single quotes\')' : '';
      fail(`"," or ")"${hint}`);
    }
  }
  return args;
}
