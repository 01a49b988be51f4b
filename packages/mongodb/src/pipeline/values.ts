// Tests of the values for which the server's operators mean what a report's do.
import type { Document } from 'mongodb';
import { literal } from './fields.js';
import { PATTERNS } from './texts.js';

/** What a field is taken to hold, where it is not `null`. */
export type Kind = 'number' | 'text' | 'boolean' | 'date';

/** The moments in which the server's rules for a time zone are checked against this process's. */
export const ZONED_YEARS = ['1971-01-01', '2037-01-01'] as const;
const ALL_YEARS = ['1000-01-01', '9999-01-01'] as const;

export function when(test: unknown, yes: unknown, no: unknown): Document {
  return { $cond: [test, yes, no] };
}

export function using(vars: Document, body: unknown): Document {
  return { $let: { vars, in: body } };
}

export function isNull(value: unknown): Document {
  return { $eq: [value, null] };
}

export function hasType(value: unknown, ...types: string[]): Document {
  const type = { $type: value };
  return types.length === 1 ? { $eq: [type, types[0]] } : { $in: [type, types] };
}

/** Only values of the bounds' kind lie between them, and `NaN` does not. */
export function isBetween(value: unknown, low: unknown, high: unknown): Document {
  return { $and: [{ $gt: [value, literal(low)] }, { $lt: [value, literal(high)] }] };
}

export function isOfKind(value: unknown, kind: Kind, isZoned = false): Document {
  if (kind === 'date') {
    const [from, to] = isZoned ? ZONED_YEARS : ALL_YEARS;
    return isBetween(value, new Date(from), new Date(to));
  }
  if (kind !== 'number') return hasType(value, kind === 'text' ? 'string' : 'bool');
  return { $and: [isBetween(value, -(2 ** 53), 2 ** 53), { $ne: [{ $type: value }, 'decimal'] }] };
}

/** `null` for what cannot be converted. */
export function converted(value: unknown, to: 'double' | 'decimal'): Document {
  return { $convert: { input: value, to, onError: null } };
}

/** A decimal of at most 15 digits, which stands for a number. A longer one may stand for its text. */
export function isShortDecimal(value: unknown): Document {
  const isShort = { $eq: [value, converted(converted(value, 'double'), 'decimal')] };
  return { $and: [isBetween(value, -(2 ** 53), 2 ** 53), isShort] };
}

/** Whether a value is text of a pattern. No collation has a say in that. */
export function matches(value: unknown, pattern: keyof typeof PATTERNS): Document {
  const input = when(hasType(value, 'string'), value, null);
  return { $regexMatch: { input, regex: PATTERNS[pattern] } };
}

export function isBlank(value: unknown): Document {
  return matches(value, 'blank');
}

/** The server finds it equal to 0, and a row shows the one that came first. */
export function isMinusZero(value: unknown): Document {
  return when({ $eq: [value, 0] }, { $eq: [{ $toString: value }, '-0'] }, false);
}
