import type { Place, Scanner } from '@mangler/expr/internal';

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

function readArgument(scanner: Scanner): Argument {
  if (scanner.peek(/['"]/y)) return readString(scanner);
  const place = scanner.place();
  const variable = scanner.take('variable');
  const text =
    variable ?? scanner.take(NUMBER) ?? scanner.fail('text in quotes, a number or a {{variable}}');
  return { kind: variable ? 'variable' : 'number', text, place, placeOf: () => place };
}

/** Reads the arguments of a step, with their parentheses. Lambdas are in quotes. */
export function readArguments(scanner: Scanner): Argument[] {
  const args: Argument[] = [];
  scanner.take(/\(/y);
  while (!scanner.take(/\)/y)) {
    args.push(readArgument(scanner));
    if (!scanner.peek(/\)/y) && !scanner.take(/,/y)) {
      const hint = scanner.peek('name') ? ' (inside "…", put text in \'single quotes\')' : '';
      scanner.fail(`"," or ")"${hint}`);
    }
  }
  return args;
}
