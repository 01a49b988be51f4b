// Filters that can use an index. Each lets through every document that its condition holds for,
// and some more, so the condition is always checked again.
import { isArray } from '@mangler/core';
import { isMissing, parseDecimal, parseExact, standsFor, timeOf } from '@mangler/core/internal';
import { ObjectId, UUID, type Document } from 'mongodb';
import type { TextRules } from './expressions.js';
import { isInnerName, isPlainName, isSendable, ordersByBytes } from './fields.js';
import type { Term } from './term.js';
import { daysAround, formOf, PATTERNS } from './texts.js';

/** Tests of one field, any of which lets a document through. */
type Tests = Document[];

const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

/** What a formula converts, or refuses. With `'array'` among them, no index would be used. */
// prettier-ignore
const TYPES = [
  'number', 'string', 'symbol', 'date', 'bool', 'object', 'objectId', 'binData', 'timestamp',
];

/** The types that the driver may read as instances. */
// prettier-ignore
const CLASSES = [
  'objectId', 'binData', 'long', 'decimal', 'timestamp', 'regex', 'javascript', 'javascriptWithScope',
  'dbPointer',
];

/** A longer list has no range for each of its numbers. */
const MOST_RANGES = 100;
/** The driver reads a later moment as an invalid Date. */
const LAST_MOMENT = 8.64e15;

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

function missing(): Tests {
  return [
    { $in: [null, NaN] },
    { $type: ['undefined', 'binData'] },
    { $regex: PATTERNS.blank },
    { $gte: new Date(LAST_MOMENT) },
    { $lte: new Date(-LAST_MOMENT) },
  ];
}

function equalToText(text: string): Tests {
  const same: unknown[] = [text, ...(text.includes(',') ? firstItems(text) : [])];
  const isUuid = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text);
  if (isUuid) same.push(new UUID(text));
  if (/^[\da-f]{24}$/.test(text)) same.push(new ObjectId(text));
  const number = parseDecimal(text);
  // An amount, such as "$5", is refused beside its number.
  const numbers = /\d/.test(text) && Number.isNaN(number) ? [] : ['number'];
  return [
    { $in: same },
    typesBut(...numbers, 'string', 'symbol', 'objectId', ...(isUuid ? ['binData'] : [])),
    mixedLists(''),
    ...(Number.isNaN(number) ? [] : [around(number)]),
  ];
}

/** For the value itself, and those of other types that spell it. */
function equalTo(value: unknown): Tests | undefined {
  if (isMissing(value)) return missing();
  if (typeof value === 'string') return isSendable(value) ? equalToText(value) : undefined;
  if (typeof value === 'boolean') {
    return [{ $eq: value }, around(+value), typesBut('number', 'bool'), mixedLists(-Infinity)];
  }
  if (!isNumber(value)) return undefined;
  return [around(Number(value)), typesBut('number'), mixedLists(-Infinity)];
}

/** For other texts that `==` finds equal to this one, or refuses beside it. */
function respellings(text: string, isStrict: boolean, { isCollated }: TextRules): Tests {
  const form = formOf(text);
  if (form === 'number' && !isStrict) {
    return [{ $regex: PATTERNS.respelled }, { $eq: String(parseDecimal(text)) }];
  }
  if (!/^(day|month|date)$/.test(form)) return [];
  const days = !isCollated && daysAround(text);
  return days ? [days, { $regex: PATTERNS.noDay }] : [{ $regex: '[0-9]' }];
}

function isNumber(value: unknown): boolean {
  return /^(number|bigint)$/.test(typeof value) && Number.isFinite(Number(value));
}

function oneOf(list: readonly unknown[]): Tests | undefined {
  const same: unknown[] = [];
  const ranges: Tests = [];
  let areWhole = true;
  const tests = new Map<string, Document>();
  for (const item of list) {
    const value = standsFor(item);
    const found = equalTo(value);
    if (!found) return undefined;
    for (const test of found) {
      if (isArray(test.$in)) same.push(...test.$in);
      else if (typeof test.$gte !== 'number') tests.set(JSON.stringify(test), test);
      else {
        ranges.push(test);
        const number = typeof value === 'string' ? parseExact(value) : value;
        same.push(typeof number === 'bigint' ? number : Number(number));
        areWhole &&= typeof number === 'bigint' || Number.isSafeInteger(Number(number));
      }
    }
  }
  // The ranges are for decimals. A test for all of those would spoil the index for a list of ids.
  const near = ranges.length <= MOST_RANGES ? ranges : areWhole ? [] : [{ $type: 'decimal' }];
  return [{ $in: same }, ...near, ...tests.values()];
}

function holding(value: unknown): Tests | undefined {
  if (typeof value !== 'string') return isNumber(value) ? equalTo(value) : undefined;
  const escaped = value.replace(/[^\w\x80-\uffff]/g, '\\$&');
  const asText = { $type: ['objectId', 'binData', 'decimal'] };
  return isSendable(value) ? [...equalTo(value)!, { $regex: escaped }, asText] : undefined;
}

function inOrder(isAbove: boolean, value: unknown, rules: TextRules): Tests | undefined {
  const side = isAbove ? '$gte' : '$lte';
  if (isNumber(value)) {
    return [{ [side]: around(Number(value))[side] }, typesBut('number'), mixedLists(-Infinity)];
  }
  const time = timeOf(value);
  if (Number.isFinite(time)) return [{ [side]: new Date(time!) }, typesBut('date')];
  if (typeof value !== 'string') return undefined;
  const form = formOf(value);
  // Text that spells a number, as from a form, is compared with numbers as one.
  if (form === 'number') return inOrder(isAbove, parseDecimal(value), rules);
  const others = [typesBut('string', 'symbol'), mixedLists('')];
  const days = /^(day|date)$/.test(form) && !rules.isCollated && daysAround(value);
  if (days) return [{ [side]: days[side] }, { $regex: PATTERNS.noDay }, ...others];
  if (form !== 'word' || !ordersByBytes(value) || rules.ordersByLanguage) return undefined;
  // Text with a digit may spell a value, which is before every word.
  const values = isAbove ? [] : [{ $regex: '[0-9]' }];
  return [{ [side]: value }, { $in: firstItems(value) }, ...values, ...others];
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
  // A name that is read from a list is an error, and the driver's classes have names of their own.
  inner.forEach((_, at) => {
    const holder = path.slice(0, at + 1).join('.');
    $or.push(
      { [holder]: { $type: ['array', ...CLASSES] } },
      { [`${holder}.$ref`]: { $exists: true } },
    );
  });
  return { $or };
}

/** The filter for a condition, if it has one. */
export function filterFor(term: Term, rules: TextRules): Document | undefined {
  if (term.type !== 'operation') return undefined;
  const { name, operands } = term;
  if (name === '&&' || name === '||') {
    const parts = operands.flatMap((operand) => filterFor(operand, rules) ?? []);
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
  } else if (name.startsWith('==')) {
    tests = equalTo(value);
    if (typeof value === 'string') tests?.push(...respellings(value, name === '===', rules));
  } else if (name.startsWith('!=')) tests = unequalTo(value, name === '!==', rules.isCollated);
  else if (Object.hasOwn(MIRRORED, name)) {
    tests = inOrder((isMirrored ? MIRRORED[name]! : name).startsWith('>'), value, rules);
  }
  return onField(field.path, tests);
}
