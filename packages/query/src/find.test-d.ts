import { expectTypeOf, it } from 'vitest';
import type { Line } from '../../../tooling/config/test-types.js';
import { filter, find, findOne, first, last } from './index.js';

declare const lines: readonly Line[];

it('gives the items of the collection', () => {
  expectTypeOf(find(lines, { qty: 1 })).toEqualTypeOf<Line[]>();
  expectTypeOf(find(new Set(lines), {})).toEqualTypeOf<Line[]>();
  expectTypeOf(first(lines, { qty: 1 })).toEqualTypeOf<Line | undefined>();
  expectTypeOf(findOne(lines)).toEqualTypeOf<Line | undefined>();
  expectTypeOf(last(lines, (line) => line.qty)).toEqualTypeOf<Line | undefined>();
  expectTypeOf(find(JSON.parse(''), {})).toEqualTypeOf<unknown[]>();
});

it('narrows by a type guard', () => {
  const mixed = [1, 'a', null];
  const isText = (value: unknown): value is string => typeof value === 'string';
  expectTypeOf(find(mixed, isText)).toEqualTypeOf<string[]>();
  expectTypeOf(first(mixed, (one) => typeof one === 'number')).toEqualTypeOf<number | undefined>();
  expectTypeOf(filter(mixed, isText)).toEqualTypeOf<string[]>();
});

it('gives a generic caller its own type back', () => {
  const byId = <Row extends { id: string }>(rows: Row[], id: Row['id']): Row[] =>
    find(rows, { id });
  const any = <Row>(rows: readonly Row[], meets: (row: Row) => boolean): Row | undefined =>
    first(rows, meets);
  expectTypeOf(byId([{ id: 'a' }], 'a')).toEqualTypeOf<{ id: string }[]>();
  expectTypeOf(any(lines, () => true)).toEqualTypeOf<Line | undefined>();
});

it('makes every key optional in a filtered object', () => {
  expectTypeOf(filter({ a: 1 }, { $gt: 2 })).toEqualTypeOf<{ a?: number }>();
  // @ts-expect-error The condition is missing.
  filter([1]);
});
