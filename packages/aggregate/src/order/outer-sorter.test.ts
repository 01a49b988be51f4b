import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../../../tooling/config/test-helpers.js';
import { Order } from './order.js';
import { OuterSorter } from './outer-sorter.js';
import { Sorter } from './sorter.js';

const outcome = (work) => {
  try {
    return work();
  } catch (error) {
    return (error as Error).message;
  }
};
const columns = [
  [1, 2, '2', 'a', 'b', null, true, [1, 2], [1], '2024-01-01', new Date(0)],
  ['3/5/2020', '5/3/2020', '4/4/2020', '13/1/2020', '1/1/2021', null],
  ['$5', '$1,200', '€3', '7'],
];
const column = fc
  .constantFrom(...columns)
  .chain((values) => fc.array(fc.constantFrom<unknown>(...values), { maxLength: 30 }));

it('gives what a sorter does, however the items are cut into runs', () => {
  const property = fc.property(
    column,
    fc.integer({ min: 1, max: 9 }),
    fc.constantFrom(1, -1),
    fc.boolean(),
    (values, size, sign, stay) => {
      const order = new Order({});
      const stored: unknown[] = [];
      const store = {
        write: (data) => stored.push(structuredClone(data)) - 1,
        read: (at) => stored[at],
      };
      const signs = [sign, 1] as (1 | -1)[];
      const [whole, part, outer] = [
        new Sorter(order, signs),
        new Sorter(order, signs),
        new OuterSorter(order, signs, store),
      ];
      values.forEach((value, at) => {
        for (const sorter of [whole, part]) sorter.add(at, [value, at % 2]);
        if (at % size === size - 1) outer.add(part.take());
      });
      outer.add(part.take(), stay);
      expect(outcome(() => [...outer.finish()])).toEqual(outcome(() => whole.finish()));
    },
  );
  fc.assert(property, runs(500));
});

it('tells which items tie', () => {
  const sorter = new Sorter(new Order({}), [1]);
  [2, '1', 1].forEach((value, at) => sorter.add(at, [value]));
  expect(sorter.finishWithTies()).toEqual([
    [1, 0],
    [2, 0],
    [0, 1],
  ]);
});
