import type { Interest } from '../level.js';

// A run is as many whole entries of a container as one sticky RegExp can check, each with its comma
// or before the closing bracket. What it does not take is left to the scanner, so it may refuse
// anything, but must take only valid JSON. Each text has one way to match, so failing is linear, and
// a piece is short, so the RegExp's stack is too.

/** How many levels of containers an entry of a run may hold. Each doubles the RegExp's size. */
export const RUN_DEPTH = 2;

const SPACE = '[ \\t\\n\\r]*';
const PLAIN = '[^"\\\\\\x00-\\x1f]*';
const ESCAPED = `(?:\\\\(?:["\\\\/bfnrt]|u[\\da-fA-F]{4})${PLAIN})`;
/** What stands between the quotes of a string. */
export const STRING_BODY: string = `${PLAIN}${ESCAPED}*`;
const STRING = `"${PLAIN}(?:"|${ESCAPED}+")`;
const EXPONENT = '(?:[eE][+-]?\\d\\d?)?';
/** Numbers that cannot be too large to hold. */
const FINITE = `-?(?:0|[1-9]\\d*)(?:(?=[.eE])(?<!\\d{200})(?:\\.\\d+)?${EXPONENT})?`;
/** Numbers that `JSON.parse` reads with nothing to remark. */
const EXACT = `-?(?:0(?:\\.(?=\\d)0{0,20}(?:[1-9]\\d{0,16})?)?|(?![\\d.]{19})[1-9]\\d{0,14}(?:\\.\\d+)?)${EXPONENT}`;

/** The runs for the two kinds of container. */
export interface Runs {
  readonly members: RegExp | undefined;
  readonly elements: RegExp;
}

function spell(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** Any key but these. One with an escape might spell any of them. */
function keyOtherThan(names: readonly string[]): string {
  if (names.length === 0) return STRING;
  return `"(?!(?:${names.map(spell).join('|')})")${PLAIN}"`;
}

function valuePattern(number: string, key: string, depth: number): string {
  const scalar = `${STRING}|${number}|null|true|false`;
  if (depth === 0) return `(?:${scalar})`;
  const inner = valuePattern(number, key, depth - 1) + SPACE;
  const object = `\\{${SPACE}(?:${key}${SPACE}:${SPACE}${inner}(?:,${SPACE}(?=")|(?=\\})))*\\}`;
  const array = `\\[${SPACE}(?:${inner}(?:,${SPACE}(?!\\])|(?=\\])))*\\]`;
  return `(?:${scalar}|${object}|${array})`;
}

function membersPattern(names: readonly string[], value: string): string {
  return `(?:${SPACE}${keyOtherThan(names)}${SPACE}:${SPACE}${value}${SPACE}(?:,|(?=\\})))*`;
}

function makeRuns(number: string, { names, depth, innerNames }: Interest): Runs {
  const value = valuePattern(number, keyOtherThan(innerNames), depth);
  return {
    members: new RegExp(membersPattern(names, value), 'y'),
    elements: new RegExp(`(?:${SPACE}${value}${SPACE}(?:,|(?=\\])))*`, 'y'),
  };
}

function makeLineRuns(line: readonly string[]): RegExp[] {
  const passed = valuePattern(FINITE, STRING, RUN_DEPTH);
  const element = line.reduceRight(
    (inner, name) => {
      const others = membersPattern([name], passed);
      const member = `${spell(JSON.stringify(name))}${SPACE}:${SPACE}${inner}`;
      // The look behind refuses a comma before the brace.
      return `\\{${others}${SPACE}${member}${SPACE}(?:,${others}(?<!,))?\\}`;
    },
    `(${valuePattern(EXACT, STRING, 0)})`,
  );
  const spaced = `${element}${SPACE}(?:,|(?=\\]))`;
  // Large files seldom have space between tokens, and are quicker to check with no thought of it.
  return [spaced.replaceAll(SPACE, ''), spaced].map((one) => new RegExp(SPACE + one, 'y'));
}

let known: WeakMap<Interest, Runs> | undefined;
let knownLines: WeakMap<readonly string[], RegExp[]> | undefined;
let fixed: Record<'passed' | 'built' | 'builtStrictly', Runs> | undefined;

/** The runs of entries that are of no interest to a level. */
export function runsWithout(interest: Interest): Runs {
  let runs = (known ??= new WeakMap()).get(interest);
  if (!runs) known.set(interest, (runs = makeRuns(FINITE, interest)));
  return runs;
}

/**
 * The runs to try in turn on one element of an array. They capture the value, if it is no container,
 * at the end of a line of names.
 */
export function lineRuns(line: readonly string[]): readonly RegExp[] {
  let runs = (knownLines ??= new WeakMap()).get(line);
  if (!runs) knownLines.set(line, (runs = makeLineRuns(line)));
  return runs;
}

/** The runs inside a value that is passed over, that is built, or whose keys must all be seen. */
export function fixedRuns(): NonNullable<typeof fixed> {
  if (fixed) return fixed;
  const anything = { names: [], depth: RUN_DEPTH, innerNames: [] };
  return (fixed = {
    passed: makeRuns(FINITE, anything),
    built: makeRuns(EXACT, anything),
    builtStrictly: { ...makeRuns(EXACT, { ...anything, depth: 0 }), members: undefined },
  });
}
