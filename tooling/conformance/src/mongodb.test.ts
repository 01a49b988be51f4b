import { compileQuery, test } from '@mangler/mangler';
import fc from 'fast-check';
import { Query } from 'mingo';
import { describe, expect, it } from 'vitest';
import { runs } from '../../config/test-helpers.js';

const inMingo = (doc, condition) => new Query(condition).test(doc);

// The ground on which the two agree: no null operands, no strings that spell numbers, no arrays
// directly within arrays. What lies outside it is named below.
const number = fc.integer({ min: 0, max: 4 });
const text = fc.constantFrom('a', 'b', 'ab');
const scalar = fc.oneof(number, text, fc.boolean());
const field = fc.oneof(scalar, fc.constant(null), fc.array(scalar, { maxLength: 3 }));
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const doc = some({
  x: field,
  y: field,
  at: number.map((n) => new Date(n)),
  in: some({ x: field }),
  rows: fc.array(some({ x: scalar, y: scalar }), { maxLength: 3 }),
});

const one = (names, operand) =>
  fc.tuple(fc.constantFrom(...names), operand).map(([name, value]) => ({ [name]: value }));
const list = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const comparison = fc.oneof(
  one(['$eq', '$ne'], scalar),
  one(['$gt', '$gte', '$lt', '$lte'], fc.oneof(number, text)),
  one(['$in', '$nin'], list(scalar)),
  one(['$regex'], fc.constantFrom('^a', 'b$')),
);
const operator = fc.oneof(
  comparison,
  fc.tuple(comparison, comparison).map(([a, b]) => ({ ...a, ...b })),
  one(['$not'], comparison),
  one(['$exists'], fc.boolean()),
);
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    one(['x', 'y', 'in.x', 'rows.x', 'rows.0.y'], fc.oneof(scalar, operator)),
    one(
      ['x', 'in.x'],
      fc.oneof(
        one(['$size'], fc.nat(3)),
        one(
          ['$all'],
          fc.array(scalar, { minLength: 2, maxLength: 2 }).filter(([a, b]) => a !== b),
        ),
        one(['$elemMatch'], comparison),
        one(['$eq', '$ne'], fc.array(scalar, { maxLength: 2 })),
      ),
    ),
    one(
      ['rows'],
      one(['$elemMatch'], fc.record({ x: comparison, y: comparison }, { noNullPrototype: true })),
    ),
    one(
      ['at'],
      one(
        ['$eq', '$gt', '$lte'],
        number.map((n) => new Date(n)),
      ),
    ),
    one(['$and', '$or', '$nor'], list(tie('condition'))),
  ),
}));

it('agrees with mingo wherever the two are meant to', () => {
  const outcomes = { true: 0, false: 0 };
  fc.assert(
    fc.property(condition, fc.array(doc, { minLength: 5, maxLength: 5 }), (given, docs) => {
      const meets = compileQuery(given);
      for (const item of docs) {
        expect([item, meets(item)]).toEqual([item, inMingo(item, given)]);
        outcomes[meets(item)]++;
      }
    }),
    runs(1500),
  );
  expect(Math.min(outcomes.true, outcomes.false)).toBeGreaterThan(1000);
});

describe('differs from MongoDB on purpose', () => {
  class Id {}

  it.each([
    ['null does not match a missing value', {}, { a: null }, false],
    ['an object is a pattern', { a: { b: 1, c: 2 } }, { a: { b: 1 } }, true],
    ['an array is $all', { a: [2, 1, 3] }, { a: [1, 2] }, true],
    [
      'a string that spells a number is in order with numbers',
      { a: '10' },
      { a: { $gt: 9 } },
      true,
    ],
    [
      'a Date is in order with an ISO string',
      { a: new Date(5) },
      { a: { $lt: '2024-01-01' } },
      true,
    ],
    ['arrays are opened at any depth', { a: [[[1]]] }, { a: { $gt: 0 } }, true],
    ['a RegExp matches numbers', { a: 12 }, { a: /^1/ }, true],
    ['an empty $all holds for any array', { a: [1] }, { a: { $all: [] } }, true],
    ['length is the length of an array', { a: [1, 2] }, { 'a.length': 2 }, true],
    ['$size takes a condition', { a: [1, 2] }, { a: { $size: { $gt: 1 } } }, true],
  ])('%s', (_, item, given, ours) => {
    expect([test(item, given), inMingo(item, given)]).toEqual([ours, !ours]);
  });

  // MongoDB gives the other answer to each of these.
  it.each([
    [
      'an instance with no value handler equals only itself',
      { a: new Id() },
      { a: new Id() },
      false,
    ],
    ['a Date is in order with a number', { a: new Date(5) }, { a: { $gt: 4 } }, true],
  ])('%s', (_, item, given, ours) => {
    expect(test(item, given)).toBe(ours);
  });

  it('an empty $and or $nor holds', () => {
    expect([test({}, { $and: [] }), test({}, { $nor: [] })]).toEqual([true, true]);
  });

  it('$where gets the value as its argument, and has no this', () => {
    const calls: unknown[] = [];
    test(7, {
      $where(...args) {
        calls.push([this, args]);
      },
    });
    expect(calls).toEqual([[undefined, [7]]]);
  });

  it.each(['$expr', '$bitsAllSet', '$bitsAnyClear'])('%s is absent', (name) => {
    expect(() => compileQuery({ [name]: 1 })).toThrow('is no operator');
  });

  it('$all needs an array', () => {
    expect(test({ a: 1 }, { a: { $all: [1] } })).toBe(false);
  });

  it('key order plays no part in equality', () => {
    expect(test({ a: 1, b: 2 }, { $eq: { b: 2, a: 1 } })).toBe(true);
  });

  it('$where takes no text', () => {
    expect(() => compileQuery({ $where: 'this.a > 1' })).toThrow('must be a function');
  });
});
