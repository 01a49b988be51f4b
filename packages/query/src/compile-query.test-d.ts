import { expectTypeOf, it } from 'vitest';
import type { Line, Order } from '../../../tooling/config/test-types.js';
import { compileQuery, find, test, type Condition } from './index.js';

declare const lines: readonly Line[];
declare const orders: Order[];

it('types the callbacks in a condition by where they stand', () => {
  find(lines, { qty: (qty) => expectTypeOf(qty).toEqualTypeOf<number>() });
  find(lines, { $where: (line) => expectTypeOf(line).toEqualTypeOf<Line>() });
  find(orders, {
    'buyer.full_name': (name) => expectTypeOf(name).toEqualTypeOf<string | undefined>(),
  });
  find(orders, { id: { $not: (id) => expectTypeOf(id).toEqualTypeOf<number>() } });
  find(orders, {
    lines: { $elemMatch: { qty: (qty) => expectTypeOf(qty).toEqualTypeOf<number>() } },
  });
  find(orders, { lines: { $size: (size) => expectTypeOf(size).toEqualTypeOf<number>() } });
  find(orders, { $or: [{ id: 1 }, { id: (id) => expectTypeOf(id).toEqualTypeOf<number>() }] });
  find(orders, { nope: (value) => expectTypeOf(value).toBeUnknown() });
  test(lines, (all) => expectTypeOf(all).toEqualTypeOf<readonly Line[]>());
});

it('accepts every operator, and any string as a path', () => {
  find(orders, {
    id: { $gt: 1, '<=': 9n, $in: [1, /2/], $nin: [], $mod: [2, 0], $ne: null, $exists: true },
    'buyer.full_name': { $regex: '^a', $options: 'i', $type: 'string' },
    lines: {
      $size: { $gt: 2 },
      $all: [1, { $elemMatch: { qty: 1 } }],
      $aggregate: ['sum', 'qty', { $gt: 1 }],
    },
    $and: [
      { at: new Date() },
      { tags: ['a'] },
      { any: { $type: Number } },
      { any: { $type: 'Sample' } },
    ],
    $nor: [{ '.$ref': /User/ }, { $eq: { $data: 1 } }],
    7: undefined,
  });
});

it('accepts a condition that was made elsewhere', () => {
  const declared: Condition<Line> = { qty: (qty) => qty > 1, 'any.path': 1 };
  const widened = { sku: { $type: 'string' }, $or: [{ qty: 1 }] };
  find(lines, declared);
  find(lines, {} as Condition<Line>);
  find(lines, { $and: [] as Condition<Line>[], $not: {} as Condition<Line> });
  find(lines, widened);
  find(lines, {} as Partial<Line>);
  find(lines, {} as Record<string, unknown>);
  find(lines, lines.length ? { qty: 1 } : { sku: 'a' });
  find(lines, {} as unknown);
  find(lines, JSON.parse(''));
  find(lines, { qty: {} as unknown });
});

it('refuses a misspelled operator at any depth', () => {
  // @ts-expect-error At the top.
  test(1, { $gtt: 1 });
  // @ts-expect-error Below a path, and beside a callback.
  find(lines, { sku: (sku) => sku, qty: { $gt: 1, $lte_: 2 } });
  // @ts-expect-error In a list.
  find(lines, { $or: [{ qty: 1 }, { qty: { $not: { $inn: [] } } }] });
  // @ts-expect-error In $elemMatch.
  compileQuery({ lines: { $all: [{ $elemMatch: { $grt: 1 } }] } });
  // @ts-expect-error In $aggregate.
  find(orders, { lines: { $aggregate: ['cnt', { $gtt: 1 }] } });
});

it('refuses an operand of the wrong kind', () => {
  // @ts-expect-error It takes a list.
  find(lines, { qty: { $in: 5 } });
  // @ts-expect-error It takes a list.
  find(lines, { $or: { qty: 1 } });
  // @ts-expect-error It takes a function.
  find(lines, { $where: 'text' });
  // @ts-expect-error It takes two numbers.
  find(lines, { qty: { $mod: [2] } });
  // @ts-expect-error Arrays are in no order.
  find(lines, { qty: { $gt: [2] } });
  // @ts-expect-error No such type.
  find(lines, { qty: { $type: 'numbr' } });
  // @ts-expect-error It takes a number or a condition.
  find(orders, { lines: { $size: '3' } });
  // @ts-expect-error No such aggregator.
  find(orders, { lines: { $aggregate: ['summ', 1] } });
  // @ts-expect-error The items are lines.
  find(lines, (line: string) => line);
  // @ts-expect-error A declared condition is checked too.
  ({ qty: { $in: 5 } }) satisfies Condition<Line>;
});

it('compiles to a predicate of the type that is named', () => {
  expectTypeOf(compileQuery({ qty: 1 })).toEqualTypeOf<(value: unknown) => boolean>();
  expectTypeOf(compileQuery<Line>({ qty: (qty) => qty > 1 })).toEqualTypeOf<
    (value: Line) => boolean
  >();
});
