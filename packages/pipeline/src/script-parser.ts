import {
  Fault,
  matchAt,
  NAME,
  skipSpace,
  syntaxFault,
  unclosed,
  unexpected,
  VARIABLE,
  type Place,
} from '@mangler/expr/internal';

const MAX_LENGTH = 100_000;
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

export interface Call {
  readonly name: string;
  readonly place: Place;
  readonly args: readonly Argument[];
}

/** Splits a script into its calls. */
export function parseScript(source: string): Call[] {
  const placeAt = (offset: number): Place => ({ source, offset });
  if (source.length > MAX_LENGTH) {
    throw new Fault('limit', `A script has at most ${MAX_LENGTH} characters`, placeAt(MAX_LENGTH));
  }
  let at = skipSpace(source, 0);

  function take(pattern: RegExp): string | undefined {
    const found = matchAt(pattern, source, at);
    if (found) at = skipSpace(source, at + found.length);
    return found;
  }

  function fail(expected: string): never {
    throw syntaxFault(unexpected(expected, source, at), placeAt(at));
  }

  function readString(place: Place): Argument {
    const quote = source[at];
    const offsets: number[] = [];
    let text = '';
    while (source[++at] !== quote) {
      if (at >= source.length) throw syntaxFault(unclosed(text), place);
      offsets.push(at);
      if (matchAt(/\\['"\\]/y, source, at)) at++;
      text += source[at];
    }
    const end = at;
    at = skipSpace(source, at + 1);
    return { kind: 'string', text, place, placeOf: (offset) => placeAt(offsets[offset] ?? end) };
  }

  function readArgument(): Argument {
    const place = placeAt(at);
    if (matchAt(/['"]/y, source, at)) return readString(place);
    const variable = take(VARIABLE);
    const text = variable ?? take(NUMBER) ?? fail('text in quotes, a number or a {{variable}}');
    return { kind: variable ? 'variable' : 'number', text, place, placeOf: () => place };
  }

  const calls: Call[] = [];
  while (at < source.length) {
    if (take(/[;.]/y)) continue;
    const place = placeAt(at);
    const name = take(NAME) ?? fail('a step such as pick("…")');
    const args: Argument[] = [];
    if (!take(/\(/y)) fail(`"(" after ${name}`);
    while (!take(/\)/y)) {
      args.push(readArgument());
      if (source[at] !== ')' && !take(/,/y)) {
        const hint = matchAt(NAME, source, at)
          ? ' (inside "…", put text in \'single quotes\')'
          : '';
        fail(`"," or ")"${hint}`);
      }
    }
    calls.push({ name, place, args });
  }
  return calls;
}
