import { checkDepth, checkRule, describe, parseExact, RULES, setOwn } from '@mangler/core/internal';
import type { Condition } from './condition-types.js';
import { checkNoComparison, checkNoFormula, readKey, takeKey } from './text/keys.js';
import { Scanner } from './text/scanner.js';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?(?![\w.])/iy;
const WORD = /-?[\p{L}_$][\p{L}\p{N}_$]*/uy;
const DATE = /\d{4}[-/]\d\d?\b[\w:./+-]*/y;
const CODE = /function\b|\([^()]*\)\s*=>|[\p{L}_$][\w$.]*\s*[<>=!]/uy;
const CONSTANTS = { true: true, false: false, null: null, undefined, NaN, Infinity };

/** What a value is to the condition. Only a condition's keys are paths. */
type Role = 'condition' | 'conditions' | 'data';

function roleBelow(key: string, role: Role): Role {
  if (key === '$elemMatch') return 'condition';
  if (role === 'data') return role;
  if (/^\$(and|or|nor)$/.test(key)) return 'conditions';
  return key !== '$not' && /^(\$|[<>=!]+$)/.test(key) ? 'data' : 'condition';
}

function readScalar(scanner: Scanner): unknown {
  const start = scanner.at;
  if (scanner.match(CODE)) {
    throw scanner.fault('a condition is data, not code; write it as in mag: { $gt: 4 }');
  }
  const spelling = scanner.match(DATE) ? undefined : scanner.take(NUMBER);
  if (spelling) {
    const number = parseExact(spelling);
    if (number !== Infinity && number !== -Infinity) return number;
    throw scanner.fault('this is too large for a number', start);
  }
  const word = scanner.take(DATE) ?? scanner.take(WORD);
  if (!word) throw scanner.unexpected('a value');
  if (word === '-Infinity') return -Infinity;
  if (Object.hasOwn(CONSTANTS, word)) return CONSTANTS[word as keyof typeof CONSTANTS];
  if (scanner.peek() === '(') {
    throw scanner.fault(
      `nothing can be called here; write what ${word}(…) holds on its own`,
      start,
    );
  }
  throw scanner.fault(`${describe(word)} is no value. Put text in quotes: '${word}'`, start);
}

/** Reads items up to `close`, or with `undefined` up to the end. A comma may follow the last. */
function readItems(scanner: Scanner, close: string | undefined, readItem: () => void): void {
  while (scanner.peek() !== close) {
    readItem();
    if (scanner.peek() === ',') scanner.at++;
    else if (scanner.peek() !== close) {
      throw scanner.unexpected(close ? `a comma or ${close}` : 'a comma');
    }
  }
  if (close) scanner.at++;
}

function readEntries(scanner: Scanner, close: '}' | undefined, role: Role, depth: number): object {
  const entries = {};
  readItems(scanner, close, () => {
    const start = scanner.at;
    const key = readKey(scanner, role !== 'data');
    if (Object.hasOwn(entries, key)) {
      const problem = `${describe(key)} is in this object twice, so one of its values would be lost`;
      throw scanner.fault(problem, start);
    }
    scanner.peek();
    checkNoComparison(scanner, key, start);
    setOwn(entries, key, readValue(scanner, roleBelow(key, role), depth + 1));
  });
  return entries;
}

function readValue(scanner: Scanner, role: Role, depth: number): unknown {
  const next = scanner.peek();
  if (next === '"' || next === "'") return scanner.string();
  if (next === '/') return scanner.regex();
  if (next !== '{' && next !== '[') return readScalar(scanner);
  checkDepth(depth);
  scanner.at++;
  if (next === '{') return readEntries(scanner, '}', role, depth);
  const elements: unknown[] = [];
  const inner = role === 'conditions' ? 'condition' : 'data';
  readItems(scanner, ']', () => elements.push(readValue(scanner, inner, depth + 1)));
  return elements;
}

/** Whether the text is entries without their braces: a key, with more after it. */
function startsWithKey(scanner: Scanner): boolean {
  const start = scanner.at;
  const isValue = scanner.take(NUMBER) !== undefined && scanner.peek() === undefined;
  scanner.at = start;
  const isEntry = !isValue && takeKey(scanner) !== undefined && scanner.peek() !== undefined;
  scanner.at = start;
  return isEntry;
}

/**
 * Reads a condition from text: JSON, with bare keys, single quotes, `/regular expressions/`, comments
 * and trailing commas too, and with or without the outer braces. Nothing in it is ever run. Empty
 * text gives `{}`, and a whole number too large to be exact a BigInt.
 *
 * @throws ManglerError `'syntax'`, with the line and column, for malformed text.
 * @example
 * parseCondition("mag: { $gt: 4 }, net: 'us'"); // { mag: { $gt: 4 }, net: 'us' }
 */
export function parseCondition(text: string): Condition {
  checkRule('parseCondition: the text', text, RULES.string);
  const scanner = new Scanner(text);
  scanner.peek();
  checkNoFormula(scanner);
  const condition =
    scanner.peek() === undefined || startsWithKey(scanner)
      ? readEntries(scanner, undefined, 'condition', 0)
      : readValue(scanner, 'condition', 0);
  if (scanner.peek() !== undefined) throw scanner.unexpected('the end');
  return condition as Condition;
}
