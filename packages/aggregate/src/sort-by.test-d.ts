import { expectTypeOf, it } from 'vitest';
import { sortBy } from './index.js';

interface Sale {
  shop: string;
  total: number;
}
declare const sales: readonly Sale[];

it('gives an array of the items', () => {
  expectTypeOf(sortBy(sales, 'total')).toEqualTypeOf<Sale[]>();
  expectTypeOf(sortBy(new Set([1]), '', { limit: 1 })).toEqualTypeOf<number[]>();
});

it('types the parameters of a key, in every form', () => {
  sortBy(sales, (sale) => expectTypeOf(sale).toEqualTypeOf<Sale>());
  sortBy(sales, [
    'shop',
    (_, key) => expectTypeOf(key).toEqualTypeOf<number>(),
    { by: (sale) => expectTypeOf(sale).toEqualTypeOf<Sale>(), order: 'desc' },
  ]);
});

it('rejects what would be refused', () => {
  // @ts-expect-error The directions are 'asc' and 'desc'.
  sortBy(sales, { by: 'total', order: 'down' });
  // @ts-expect-error There is no such option.
  sortBy(sales, 'total', { numeric: true });
});
