/** The kinds of the one order, from least to greatest. A `'day'` has no year. */
export const KINDS = [
  'number',
  'moment',
  'day',
  'clock',
  'text',
  'boolean',
  'array',
  'other',
  'missing',
] as const;

/**
 * A way to read the texts whose meaning depends on those beside them: 0 by their letters, 1 with the
 * day first or a decimal point, 2 with the month first or a decimal comma.
 */
export type Reading = 0 | 1 | 2;

/** A value as the order has read it. It is plain data. */
export interface OrderKey {
  readonly kind: (typeof KINDS)[number];
  /** What orders keys of one kind. An array's is its length. */
  readonly value: number | bigint | string;
  /** The part of a millisecond that a moment in text has beyond `value`. */
  readonly fraction: number;
  /** What it shows of how the values beside it are written, as the bits below. */
  traits: number;
  /** An amount's currency or `%`, else `''`. */
  unit: string;
  /** For text whose meaning depends on the values beside it: its keys in the readings 1 and 2. */
  readings: readonly [OrderKey, OrderKey] | undefined;
}

/** Text that spells nothing. */
export const WORD = 1;
/** A word that starts with a digit, as versions, seasons and codes do. */
export const CODE = 2;
/** A date or an amount that nothing else looks like. */
export const SURE = 4;
/** A date, a time or an amount, unless it stands beside codes: `10.11.12`, `16:10`, `1,2`. */
export const LOOKALIKE = 8;
/** A lookalike that is not in order by its letters, as `24-06-28` may be. */
export const NOT_LETTERS = 16;
export const NOT_FIRST_READING = 32;
export const NOT_SECOND_READING = 64;
/** It has `readings`. */
export const UNSETTLED = 128;
/** A number such as `1.200`, which is 1200 where the decimal mark is a comma. */
export const THREE_PLACES = 256;
export const DECIMAL_COMMA = 512;

export function makeKey(
  kind: OrderKey['kind'],
  value: OrderKey['value'] = 0,
  traits = 0,
  fraction = 0,
): OrderKey {
  return { kind, value, fraction, traits, unit: '', readings: undefined };
}

export function readAs(key: OrderKey, reading: Reading): OrderKey {
  return reading === 0 || !key.readings ? key : key.readings[reading - 1]!;
}
