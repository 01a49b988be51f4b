import { expectTypeOf, it } from 'vitest';
import type { Line, Order } from '../../../tooling/config/test-types.js';
import { aggregate, quantile, top, type AggregateOptions, type Scratch } from './index.js';

declare const lines: readonly Line[];
declare const orders: Order[];

it('gives each built-in aggregator its result', () => {
  expectTypeOf(aggregate([1, 2])).toEqualTypeOf<number>();
  expectTypeOf(aggregate(lines, 'sum', 'qty')).toEqualTypeOf<number>();
  expectTypeOf(aggregate(lines, 'cnt')).toEqualTypeOf<number>();
  expectTypeOf(aggregate(lines, 'avg', { value: 'qty' })).toEqualTypeOf<number | undefined>();
  expectTypeOf(aggregate(lines, quantile(0.5), 'qty')).toEqualTypeOf<number | undefined>();
  expectTypeOf(aggregate(orders, 'max', 'lines.sku')).toEqualTypeOf<string | undefined>();
  expectTypeOf(aggregate(orders, 'first', 'buyer')).toEqualTypeOf<
    { full_name: string } | undefined
  >();
  expectTypeOf(aggregate(orders, 'array', 'buyer.full_name')).toEqualTypeOf<
    (string | undefined)[]
  >();
});

it('adds bigint to a sum whose values can be', () => {
  expectTypeOf(aggregate([1n], 'sum')).toEqualTypeOf<number | bigint>();
  expectTypeOf(aggregate(lines, '*', (line) => BigInt(line.qty))).toEqualTypeOf<number | bigint>();
  expectTypeOf(aggregate(lines, 'sum', 'nope')).toEqualTypeOf<number | bigint>();
});

it('opens arrays for distinct only with a value', () => {
  expectTypeOf(aggregate([[1], null], 'distinct')).toEqualTypeOf<(number[] | null)[]>();
  expectTypeOf(aggregate(orders, 'distinct', 'lines.sku')).toEqualTypeOf<string[]>();
});

it('gives the values that top ranks', () => {
  const best = top(2, 'qty');
  expectTypeOf(aggregate(lines, top(2, 'qty'))).toEqualTypeOf<Line[]>();
  expectTypeOf(aggregate(lines, best, 'sku')).toEqualTypeOf<string[]>();
  expectTypeOf(
    aggregate(
      lines,
      top(2, (line) => line.qty),
      'sku',
    ),
  ).toEqualTypeOf<string[]>();
});

it('gives one result for each group', () => {
  expectTypeOf(aggregate(lines, 'sum', { value: 'qty', group: 'sku' })).toEqualTypeOf<
    Record<string, number>
  >();
  expectTypeOf(
    aggregate(lines, top(1, 'qty'), { group: (at, line) => at.toFixed() + line.sku }),
  ).toEqualTypeOf<Record<string, Line[]>>();
  expectTypeOf(aggregate(lines, 'cnt', {} as AggregateOptions<Line>)).toEqualTypeOf<
    number | Record<string, number>
  >();
});

it('types custom aggregators', () => {
  expectTypeOf(
    aggregate(
      lines,
      { start: () => 0, add: (sum, qty) => sum + qty, finish: (sum) => sum.toFixed() },
      'qty',
    ),
  ).toEqualTypeOf<string>();
  expectTypeOf(
    aggregate(lines, (_at, line, scratch: Scratch<string>) => (scratch.result = line.sku)),
  ).toEqualTypeOf<string | undefined>();
  expectTypeOf(
    aggregate(lines, (_at, sku) => expectTypeOf(sku).toEqualTypeOf<string>(), 'sku'),
  ).toBeUnknown();
  aggregate(
    lines,
    (_at, value) => expectTypeOf(value).toBeUnknown(),
    (line) => line.sku,
  );
});

it('gives unknown for values that are not known', () => {
  expectTypeOf(aggregate(JSON.parse(''), 'max', 'qty')).toBeUnknown();
  expectTypeOf(aggregate(lines, 'array', String(1))).toEqualTypeOf<unknown[]>();
});

it('refuses a misspelled aggregator or option', () => {
  // @ts-expect-error No such aggregator.
  aggregate(lines, 'summ', 'qty');
  // @ts-expect-error No such option.
  aggregate(lines, 'sum', { value: 'qty', grop: 'sku' });
  // @ts-expect-error Several keys are for summarize.
  aggregate(lines, 'cnt', { group: ['sku', 'qty'] });
});
