import { describe } from '@mangler/core/internal';
import { parsePath } from '@mangler/path/internal';
import type { Scanner } from './scanner.js';

const BARE_KEY = /(?:[\p{L}\p{M}\p{N}_$.-]+|\[-?\d*\])+|[<>=!]+/uy;
/** A field as a formula reads it. */
const FORMULA = /\$(?:\??\.[\p{L}\p{M}\p{N}_$]+|\[(?:"[^"\n]*"|'[^'\n]*'|\d+)\])+/uy;
/** What is left of a key that needed quotes. */
const REST_OF_KEY = /[^\r\n:,{}<>=!'"]+(?=[:<>=!])/y;
/** A comparison as other languages write it, and its operand if that is one token. */
const COMPARISON =
  /(<>|[<>]=?|[=!]==?|=(?!>))\s*('[^'\n]*'|"[^"\n]*"|(?:[^\s,{}[\]]|,(?=\d{3}\b))*)/y;
/** An operand that can stay as it is. Any other is text. */
const VALUE = /^(["'].*|[-+]?[\d.,]+(e[-+]?\d+)?|true|false|null)$/i;

const OPERATOR_FOR: Readonly<Record<string, string>> = {
  '>': '$gt',
  '>=': '$gte',
  '<': '$lt',
  '<=': '$lte',
  '<>': '$ne',
  '!=': '$ne',
  '!==': '$ne',
};

/** A key in single quotes, as it would be typed. */
function quoted(key: string): string {
  return `'${JSON.stringify(key).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function spelled(key: string): string {
  return /^[\p{L}\p{N}_$.]+$/u.test(key) ? key : quoted(key);
}

/** Refuses a comparison that stands here, with the entry to write for `key` in its place. */
export function checkNoComparison(scanner: Scanner, key: string, start: number): void {
  const [, sign, operand] = scanner.match(COMPARISON) ?? [];
  if (!sign) return;
  // `$ne: null` holds for a missing field, and `'!='` does not.
  const operator = operand === 'null' && sign === '!=' ? "'!='" : OPERATOR_FOR[sign];
  const value = !operand
    ? '…'
    : VALUE.test(operand)
      ? operand.replace(/(?<=^[-+\d.,]*\d),/g, '')
      : quoted(operand);
  const test = operator ? `{ ${operator}: ${value} }` : value;
  // `$` is the value itself, which a condition tests with no key.
  const entry = key === '$' ? test : `${spelled(key)}: ${test}`;
  const cure = /^[\d.]+$/.test(key) ? 'the field first, as in mag: { $gt: 4 }' : entry;
  throw scanner.fault(`a condition is data, not code; write ${cure}`, start);
}

/** Refuses a field that is written as in a formula, with the entry to write in its place. */
export function checkNoFormula(scanner: Scanner): void {
  const start = scanner.at;
  const formula = scanner.take(FORMULA);
  if (!formula) return;
  const key = formula.replace(/^\$\??\.?/, '').replaceAll('?.', '.');
  const value = scanner.peek() === ':' ? '…' : 'true';
  checkNoComparison(scanner, key, start);
  throw scanner.fault(
    `a condition names its fields with no $; write ${spelled(key)}: ${value}`,
    start,
  );
}

/** Reads a bare or a quoted key, if one stands here. */
export function takeKey(scanner: Scanner): string | undefined {
  const next = scanner.peek();
  return next === '"' || next === "'" ? scanner.string() : scanner.take(BARE_KEY);
}

/** Reads a key and its colon. Where it is to be a path, it must be one. */
export function readKey(scanner: Scanner, isPath: boolean): string {
  const isBare = !/["']/.test(scanner.peek() ?? '');
  const start = scanner.at;
  if (isPath) checkNoFormula(scanner);
  const key = takeKey(scanner);
  if (key === undefined) throw scanner.unexpected('a key');
  const end = scanner.at;
  if (scanner.peek() !== ':') {
    checkNoComparison(scanner, key, start);
    scanner.at = end;
    const rest = isBare && scanner.match(REST_OF_KEY)?.[0].trimEnd();
    if (!rest) throw scanner.unexpected(`a colon after ${describe(key)}`);
    const cure = quoted(isPath ? asPath(key + rest) : key + rest);
    throw scanner.fault(`a key with a space or a sign needs quotes; write ${cure}`, start);
  }
  scanner.at++;
  if (isPath && asPath(key) !== key) {
    const cure = quoted(asPath(key));
    throw scanner.fault(
      `${describe(key)} is no path; for a key of that name, write ${cure}`,
      start,
    );
  }
  return key;
}

/** The key if it is a path, or else the path that names it. */
function asPath(key: string): string {
  try {
    parsePath(key);
    return key;
  } catch {
    return `[${JSON.stringify(key)}]`;
  }
}
