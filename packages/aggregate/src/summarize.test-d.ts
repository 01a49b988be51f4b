import { expectTypeOf, it } from 'vitest';
import type { Line } from '../../../tooling/config/test-types.js';
import { summarize, top } from './index.js';

declare const lines: readonly Line[];

it('gives plain rows of keys and measures', () => {
  expectTypeOf(
    summarize(lines, { by: { sku: 'sku' }, measures: { n: 'cnt', mean: ['avg', 'qty'] } }),
  ).toEqualTypeOf<{ sku: string; n: number; mean: number | undefined }[]>();
  expectTypeOf(
    summarize(lines, { measures: { best: [top(3, 'qty'), 'sku'], all: ['array'] } }),
  ).toEqualTypeOf<{ best: string[]; all: Line[] }[]>();
});

it('lets paths name their own columns', () => {
  expectTypeOf(summarize(lines, { by: 'sku' })).toEqualTypeOf<{ sku: string }[]>();
  expectTypeOf(summarize(lines, { by: ['sku', 'qty'] })).toEqualTypeOf<
    { sku: string; qty: number }[]
  >();
  expectTypeOf(summarize(lines, { by: String(1) })).toEqualTypeOf<Record<string, unknown>[]>();
});

it('types the functions among keys and measures', () => {
  expectTypeOf(
    summarize(lines, {
      by: { big: (line) => line.qty > 9 },
      measures: { longest: ['max', (line) => line.sku.length], best: top(1, (line) => line.qty) },
    }),
  ).toEqualTypeOf<{ big: boolean; longest: number | undefined; best: Line[] }[]>();
});

it('refuses a misspelled aggregator or option', () => {
  // @ts-expect-error No such aggregator.
  summarize(lines, { measures: { mean: ['average', 'qty'] } });
  // @ts-expect-error No such option.
  summarize(lines, { by: 'sku', measure: {} });
});
