// A report's exact decimals, as the server's expressions. They take the steps of core's `addDecimals`
// and its like, on doubles, and so give the same bits. Operands are doubles or `null`.
import { POWERS, TOLERANCE } from '@mangler/core/internal';
import type { Document } from 'mongodb';
import { literal } from './fields.js';
import { isBetween, using, when } from './values.js';

/** Between these sizes a report's arithmetic needs no BigInts. */
const LEAST = 1e-7;
const MOST = 1e15;

const [A, B, SCALE] = ['$$a', '$$b', '$$scale'];

/** `null` counts as whole, which gives it the plain operator, and that gives `null`. */
function areWhole(): Document {
  return { $and: [A, B].map((side) => ({ $eq: [{ $floor: side }, side] })) };
}

/** The power of ten that gives the largest of some numbers 15 digits. */
function scaleFor(...numbers: unknown[]): Document {
  const size = { $min: [MOST, { $max: [LEAST, ...numbers.map((number) => ({ $abs: number }))] }] };
  const places = { $subtract: [14, { $floor: { $subtract: [{ $log10: size }, 1e-9] } }] };
  return { $arrayElemAt: [literal(POWERS), places] };
}

/** `$round` would go through decimals, and takes a half to the even side. */
function digitsOf(number: unknown): Document {
  return { $floor: { $add: [{ $multiply: [number, SCALE] }, 0.5] } };
}

function nearestDecimal(number: unknown, magnitude: unknown = '$$number'): Document {
  const moved = { $abs: { $subtract: ['$$decimal', '$$number'] } };
  const isNear = { $lte: [moved, { $multiply: [TOLERANCE, { $abs: magnitude }] }] };
  const decimal = using({ scale: scaleFor(magnitude) }, { $divide: [digitsOf('$$number'), SCALE] });
  // A zero keeps its sign.
  const nearest = when({ $and: ['$$number', isNear] }, '$$decimal', '$$number');
  return using({ number }, using({ decimal }, nearest));
}

function difference(): Document {
  const plain = { $subtract: [A, B] };
  const areExact = {
    $and: [
      { $eq: [{ $divide: ['$$left', SCALE] }, A] },
      { $eq: [{ $divide: ['$$right', SCALE] }, B] },
    ],
  };
  const exact = when(areExact, { $divide: [{ $subtract: ['$$left', '$$right'] }, SCALE] }, plain);
  const digits = { left: digitsOf(A), right: digitsOf(B) };
  return when(areWhole(), plain, using({ scale: scaleFor(A, B) }, using(digits, exact)));
}

function product(): Document {
  const plain = { $multiply: [A, B] };
  return when(areWhole(), plain, nearestDecimal(plain));
}

/** The server fails on a divisor of zero. */
function divided(operator: '$divide' | '$mod'): Document {
  return { [operator]: [A, when({ $eq: [B, 0] }, null, B)] };
}

function quotient(): Document {
  const plain = divided('$divide');
  const isConfirmed = { $eq: [nearestDecimal({ $multiply: ['$$near', B] }, A), A] };
  const exact = using({ near: nearestDecimal(plain) }, when(isConfirmed, '$$near', plain));
  return when(areWhole(), plain, exact);
}

function isOutOfRange(number: unknown): Document {
  return { $and: [number, { $not: [isBetween({ $abs: number }, LEAST, MOST)] }] };
}

/** The server's sum starts from 0, and so is never -0, as a difference can be. */
export function negated(number: unknown): Document {
  return { $multiply: [number, -1] };
}

/** `a` and `b` under one of `+ - * / %`. The value is a report's unless `doubt` is true. */
export function calculation(
  operator: string,
  a: unknown,
  b: unknown,
): { readonly value: Document; readonly doubt: Document } {
  const vars = { a, b: operator === '+' ? negated(b) : b };
  const doubting = (value: Document, ...doubts: Document[]): ReturnType<typeof calculation> => ({
    value: using(vars, value),
    doubt: using(vars, { $or: [isOutOfRange(A), isOutOfRange(B), ...doubts] }),
  });
  if (operator === '*') return doubting(product(), isOutOfRange({ $multiply: [A, B] }));
  if (operator === '/') return doubting(quotient(), isOutOfRange(divided('$divide')));
  if (operator === '%') return doubting(divided('$mod'), { $not: [areWhole()] });
  return doubting(difference());
}
