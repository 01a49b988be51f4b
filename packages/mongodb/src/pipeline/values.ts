// Tests of the values for which the server's operators mean what a report's do.
import type { Document } from 'mongodb';
import { literal } from './fields.js';

/** What a field is taken to hold, where it is not `null`. */
export type Kind = 'number' | 'text' | 'boolean' | 'date';

/** What `trim` takes away. */
const BLANK =
  '^[\\t-\\r \\x{a0}\\x{1680}\\x{2000}-\\x{200a}\\x{2028}\\x{2029}\\x{202f}\\x{205f}\\x{3000}\\x{feff}]*\\z';

/** Words with no digits, and ISO days: text that the one order goes through byte by byte. */
const PLAIN_TEXT = '^(?:[A-Za-z][ -/:-\\x{d7ff}]*|[0-9]{4}-[0-9]{2}-[0-9]{2})\\z';

/** The moments in which the server's rules for a time zone are checked against this process's. */
export const ZONED_YEARS = ['1971-01-01', '2037-01-01'] as const;
const ALL_YEARS = ['1000-01-01', '9999-01-01'] as const;

export function when(test: unknown, yes: unknown, no: unknown): Document {
  return { $cond: [test, yes, no] };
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

function matches(value: unknown, regex: string): Document {
  return { $regexMatch: { input: when(hasType(value, 'string'), value, null), regex } };
}

export function isBlank(value: unknown): Document {
  return matches(value, BLANK);
}

export function isPlainText(value: unknown): Document {
  return matches(value, PLAIN_TEXT);
}

/** The server finds it equal to 0, and a row shows the one that came first. */
export function isMinusZero(value: unknown): Document {
  return when({ $eq: [value, 0] }, { $eq: [{ $toString: value }, '-0'] }, false);
}
