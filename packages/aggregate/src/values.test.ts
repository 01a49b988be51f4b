import { registerType } from '@mangler/core';
import { expect, it, vi } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { aggregate, summarize, top } from './index.js';
import { foldFor } from './internal.js';

class Amount {
  constructor(public held) {}
}
registerType(Amount, { value: (amount) => amount.held });

const amounts = ['9', '10.5', null, '9'].map((held) => new Amount(held));
const later = async (n) => await Promise.resolve(n);

it('totals, counts and groups instances by what they stand for', () => {
  expect(['sum', 'median', 'cnt'].map((name) => aggregate(amounts, name, ''))).toEqual([
    28.5, 9, 3,
  ]);
  expect(aggregate(amounts, 'cnt', { group: '' })).toEqual({ 9: 2, 10.5: 1, null: 1 });
});

it('keeps the instances themselves in results', () => {
  const names = [new Amount('b'), new Amount('a')];
  expect(aggregate(amounts, 'max')).toBe(amounts[1]);
  expect(aggregate(names, 'min')).toBe(names[1]);
  expect(aggregate(amounts, top(1))[0]).toBe(amounts[1]);
  expect(aggregate(amounts, 'distinct', '')).toStrictEqual(amounts.slice(0, 2));
  expect(summarize(amounts, { by: { amount: '' } })[0].amount).toBe(amounts[0]);
});

it.each(['sum', 'avg', 'mul', 'median', 'stddev'])('does not round long digits into %s', (name) => {
  expect(() => aggregate(['1', '-12345678901234567'], name)).toThrow(
    refusal('argument', /item 1.*round/),
  );
});

it('compares whole numbers in text exactly, however long', () => {
  const [low, high] = ['9'.repeat(400), `1${'0'.repeat(400)}`];
  expect([aggregate([low, high], 'max'), aggregate([high, low], 'min')]).toEqual([high, low]);
});

it('takes null as not given', () => {
  expect(aggregate([1, 2], null, { value: null, group: null })).toBe(3);
  expect(summarize([1, 2], { by: null, measures: { n: [top(1, null), null] } })).toEqual([
    { n: [2] },
  ]);
});

it('refuses a group function that was written for the item', () => {
  const rows = [{ shop: 'a' }];
  expect(() => aggregate(rows, 'cnt', { group: ({ shop }) => shop })).toThrow(
    refusal('argument', '(key, item)'),
  );
  expect(aggregate(rows, 'cnt', { group: (key) => key % 2 })).toEqual({ 0: 1 });
});

it('refuses an async function wherever its promise would be counted or compared', async () => {
  for (const call of [
    () => aggregate([1], 'cnt', later),
    () => aggregate([1], 'distinct', later),
    () => aggregate([1], 'sum', { group: later }),
    () => summarize([1], { by: { n: later } }),
    () => top(1, later),
  ]) {
    expect(call).toThrow(refusal('argument', 'cannot be async'));
  }
  expect(await Promise.all(aggregate([1, 2], 'array', later))).toEqual([1, 2]);
});

it.each([
  ['stddev', 1],
  [0.75, 2.5],
])('lends the fold for %s', (name, result) => {
  const charge = vi.fn();
  const refuse = (value, reason) => new RangeError(`${value}, ${reason}`);
  const fold = foldFor(name, { subject: 'total', meter: { charge }, refuse });
  expect(fold.finish(fold.add(fold.start(), [1, '2', '', 3], 0, 0))).toBe(result);
  expect(charge).toHaveBeenCalled();
  expect(() => fold.add(fold.start(), 'x', 0, 0)).toThrow(
    new RangeError('x, which is not a number'),
  );
});
