import { expectTypeOf } from 'vitest';
import type { Line } from '../../../tooling/config/test-types.js';
import { Aggregate, compilePipeline, executePipeline, type MapReduceRow } from './index.js';

declare const lines: readonly Line[];
const all = new Aggregate(lines);

expectTypeOf(all.select((line) => line.sku).toArray()).toEqualTypeOf<string[]>();
expectTypeOf(all.select('$.sku').toArray()).toEqualTypeOf<unknown[]>();
expectTypeOf(all.select<string>('$.sku').toArray()).toEqualTypeOf<string[]>();
expectTypeOf(all.select().toArray()).toEqualTypeOf<Line[]>();
expectTypeOf([
  ...all
    .pick('$.qty')
    .distinct((line) => line.sku)
    .mid(0, 9)
    .log(),
]).toEqualTypeOf<Line[]>();
expectTypeOf(
  all
    .sort((a, b) => a.qty - b.qty)
    .sort((line) => line.sku, 'desc')
    .toArray(),
).toEqualTypeOf<Line[]>();
expectTypeOf(new Aggregate([1, null]).pick((n) => n !== null).toArray()).toEqualTypeOf<number[]>();
expectTypeOf(
  all
    .mapReduce(
      (line) => ({ key: line.sku, value: line.qty }),
      (_, sum, next) => sum + next,
    )
    .toArray(),
).toEqualTypeOf<MapReduceRow<string, number>[]>();
expectTypeOf(all.mapReduce('$', 'k, a, b => a').toArray()).toEqualTypeOf<MapReduceRow[]>();
expectTypeOf(all.unwind('sku').toArray()).toEqualTypeOf<unknown[]>();
expectTypeOf(all.newFrom([1]).toArray()).toEqualTypeOf<number[]>();

class Lines extends Aggregate<Line> {
  total(): number {
    return this._records().reduce((sum, line) => sum + line.qty, 0);
  }
}
expectTypeOf(new Lines(lines).pick('$.qty').sort().total()).toBeNumber();

expectTypeOf(executePipeline('count()', lines)).toBeUnknown();
expectTypeOf(compilePipeline<number>('count()')(lines)).toBeNumber();

// @ts-expect-error The order is 'asc' or 'desc'.
all.sort('$.qty', 'down');
// @ts-expect-error A line has no price.
all.pick((line: { price: number }) => line.price);
// @ts-expect-error There is no such option.
new Aggregate(lines, { maxStep: 1 });
// @ts-expect-error It is fixed when compiling.
compilePipeline('count()')(lines, null, { allowRegex: true });
