import { Readable } from 'node:stream';
import * as m from '@mangler/mangler';
import { expect, it } from 'vitest';
import { refusal } from '../../config/test-helpers.js';

const csvOf = async (records) =>
  (await Readable.from(m.writeRecords(records, { format: 'csv' })).toArray()).join('');

it('takes an empty array under `at` for a match with no records', async () => {
  const stream = m.readRecords('{"orders":[]}', { at: '^orders', strict: true });
  expect([await stream.toArray(), stream.notes]).toEqual([[], []]);
});

it('writes an instance as what it stands for, and an array that starts with nothing', async () => {
  class Cents {
    constructor(readonly count) {}
  }
  const undo = m.registerPlugin({
    name: 'cents',
    types: [[Cents, { value: (cents: Cents) => cents.count / 100 }]],
  });
  expect(await csvOf([{ price: new Cents(250), a: [null, 1] }])).toBe('price,a[0],a[1]\n2.5,,1\n');
  undo();
});

it('orders ids that look like huge numbers by their letters', () => {
  const ids = ['65e1000000002', '65e1000000001', '65d1000000009'];
  expect(m.sortBy(ids, (id) => id)).toEqual([...ids].reverse());
});

it.each(['2024-03-01 10:30:00 +0100 CET', '2024-03-01t09:30:00z'])(
  'puts %s in order with a Date',
  (text) => {
    const at = new Date('2024-03-01T09:30:00Z');
    expect(m.test(text, { $gte: at, $lte: at })).toBe(true);
  },
);

it.each([
  ['4 < mag', 'the field first'],
  ['n > 1,000', 'n: { $gt: 1000 }'],
  ['a != null', "a: { '!=': null }"],
  ['a = LAX', "a: 'LAX'"],
  ['d > 2024-01-01', "d: { $gt: '2024-01-01' }"],
  ['a: ObjectId("x")', 'nothing can be called'],
])('offers for the condition %s a cure that means the same', (text, cure) => {
  expect(() => m.parseCondition(text)).toThrow(refusal('syntax', cure));
});
