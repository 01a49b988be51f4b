// Filters that can use an index. Each lets through every document that its condition holds for,
// and some more, so the condition is always checked again.
import { isArray } from '@mangler/core';
import { standsFor, timeOf } from '@mangler/core/internal';
import { ObjectId, UUID, type Document } from 'mongodb';
import { isInnerName, isPlainName, isSendable, ordersByBytes } from './fields.js';
import type { Term } from './term.js';

/** Tests of one field, any of which lets a document through. */
type Tests = Document[];

const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

/** What a formula converts, or refuses. With `'array'` among them, no index would be used. */
// prettier-ignore
const TYPES = [
  'number', 'string', 'symbol', 'date', 'bool', 'object', 'objectId', 'binData', 'timestamp',
];

function typesBut(...left: string[]): Document {
  return { $type: TYPES.filter((type) => !left.includes(type)) };
}

/** Lists with an item of another kind than `least`. A formula compares a list as its text. */
function mixedLists(least: unknown): Document {
  return { $elemMatch: { $not: { $gte: least } } };
}

/** A range that takes in each decimal that is read as this number. */
function around(number: number): { $gte: number; $lte: number } {
  const margin = Number.isFinite(number) ? Math.max(Math.abs(number) * 2 ** -50, 1e-300) : 0;
  const [low, high] = [number - margin, number + margin];
  return { $gte: Math.min(low, Number.MAX_VALUE), $lte: Math.max(high, -Number.MAX_VALUE) };
}

/** What the first item of a list may be, if the list's text starts as this one does. */
function firstItems(text: string): string[] {
  return [...text.matchAll(/[^\--\uffff]/g)].map(({ index }) => text.slice(0, index));
}

function equalToText(text: string): Tests {
  const same: unknown[] = [text, ...(text.includes(',') ? firstItems(text) : [])];
  const isUuid = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
  if (isUuid) same.push(new UUID(text));
  if (/^[\da-f]{24}$/.test(text)) same.push(new ObjectId(text));
  return [
    { $in: same },
    typesBut('number', 'string', 'symbol', 'objectId', ...(isUuid ? ['binData'] : [])),
    mixedLists(''),
    ...(Number.isNaN(Number(text)) ? [] : [around(Number(text))]),
    ...(text === '' ? [{ $eq: [] }] : []),
  ];
}

function equalTo(value: unknown): Tests | undefined {
  if (value === null || value === undefined) return [{ $eq: null }, { $type: 'undefined' }];
  if (typeof value === 'string') return isSendable(value) ? equalToText(value) : undefined;
  if (typeof value === 'boolean') {
    return [{ $eq: value }, around(+value), typesBut('number', 'bool'), mixedLists(-Infinity)];
  }
  if (!isNumber(value)) return undefined;
  return [around(Number(value)), typesBut('number'), mixedLists(-Infinity)];
}

function isNumber(value: unknown): boolean {
  return /^(number|bigint)$/.test(typeof value) && Number.isFinite(Number(value));
}

function oneOf(list: readonly unknown[]): Tests | undefined {
  const same: unknown[] = [];
  const tests = new Map<string, Document>();
  for (const item of list) {
    const value = standsFor(item);
    const found = equalTo(value);
    if (!found) return undefined;
    // `includes` converts nothing, so a long list of ids needs no range for each.
    const isExact = typeof value === 'string' || Number.isSafeInteger(value);
    if (Number.isSafeInteger(value)) same.push(value);
    for (const test of found) {
      if (isArray(test.$in)) same.push(...test.$in);
      else if (!isExact || !('$gte' in test)) tests.set(JSON.stringify(test), test);
    }
  }
  return [{ $in: same }, ...tests.values()];
}

function holding(value: unknown): Tests | undefined {
  if (typeof value !== 'string') return isNumber(value) ? equalTo(value) : undefined;
  const escaped = value.replace(/[^\w\x80-\uffff]/g, '\\$&');
  const asText = { $type: ['objectId', 'binData', 'decimal'] };
  return isSendable(value) ? [...equalToText(value), { $regex: escaped }, asText] : undefined;
}

function inOrder(isAbove: boolean, value: unknown, isCollated: boolean): Tests | undefined {
  const side = isAbove ? '$gte' : '$lte';
  if (isNumber(value)) {
    return [{ [side]: around(Number(value))[side] }, typesBut('number'), mixedLists(-Infinity)];
  }
  const time = timeOf(value);
  if (Number.isFinite(time)) return [{ [side]: new Date(time!) }, typesBut('date')];
  if (typeof value !== 'string' || !ordersByBytes(value) || isCollated) return undefined;
  // Text that spells a number, as from a form, is compared with numbers as one.
  const number = Number(value);
  const numbers = Number.isNaN(number) ? { $type: 'number' } : { [side]: around(number)[side] };
  const others = typesBut('string', 'symbol', 'number');
  return [{ [side]: value }, { $in: firstItems(value) }, numbers, others, mixedLists('')];
}

function unequalTo(value: unknown, isStrict: boolean, isCollated: boolean): Tests | undefined {
  const isExact =
    typeof value === 'string'
      ? isSendable(value) && !isCollated
      : typeof value === 'boolean' || Number.isSafeInteger(value) || (value === null && !isStrict);
  return isExact ? [{ $ne: value }, { $type: 'array' }] : undefined;
}

function onField(path: readonly string[], tests: Tests | undefined): Document | undefined {
  const [top, ...inner] = path;
  if (!tests || top === undefined || !isPlainName(top) || !inner.every(isInnerName))
    return undefined;
  const $or = tests.map((test) => ({ [path.join('.')]: test }));
  // A dotted path steps through lists, where a formula finds nothing.
  if (tests.some((test) => test.$eq === null || '$ne' in test)) {
    inner.forEach((_, at) => $or.push({ [path.slice(0, at + 1).join('.')]: { $type: 'array' } }));
  }
  return { $or };
}

/** The filter for a condition, if it has one. `isCollated` says that text is not compared by bytes. */
export function filterFor(term: Term, isCollated: boolean): Document | undefined {
  if (term.type !== 'operation') return undefined;
  const { name, operands } = term;
  if (name === '&&' || name === '||') {
    const parts = operands.flatMap((operand) => filterFor(operand, isCollated) ?? []);
    if (name === '&&') return parts.length > 0 ? { $and: parts } : undefined;
    return parts.length === operands.length ? { $or: parts } : undefined;
  }
  const isMirrored = operands[0]!.type === 'value';
  const [field, other] = isMirrored ? [operands[1], operands[0]] : operands;
  if (field?.type !== 'field' || other?.type !== 'value') return undefined;
  const value = standsFor(other.value);
  let tests: Tests | undefined;
  if (name === 'includes') {
    if (!isMirrored) tests = holding(value);
    else if (isArray(value)) tests = oneOf(value);
  } else if (name.startsWith('==')) tests = equalTo(value);
  else if (name.startsWith('!=')) tests = unequalTo(value, name === '!==', isCollated);
  else if (Object.hasOwn(MIRRORED, name)) {
    tests = inOrder((isMirrored ? MIRRORED[name]! : name).startsWith('>'), value, isCollated);
  }
  return onField(field.path, tests);
}
