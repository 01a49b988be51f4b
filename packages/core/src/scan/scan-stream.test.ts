import { expect, it, vi } from 'vitest';
import { batchOf, valueAt } from './batch.js';
import { streamOfScan, takeScan } from './scan-stream.js';
import { OPEN_SCHEMA } from './scan.js';

const scanOf = (...batches) => ({
  schema: () => Promise.resolve(OPEN_SCHEMA),
  async *read() {
    yield* await Promise.resolve(batches.map(batchOf));
  },
  columns: () => ['a'],
  notes: () => [],
  close: vi.fn(async () => {}),
});

it('streams the records of a scan, and closes it', async () => {
  const scan = scanOf([1], [], [2, 3]);
  const stream = streamOfScan(scan);
  expect(await stream.toArray()).toEqual([1, 2, 3]);
  expect([stream.columns, stream.notes]).toEqual([['a'], []]);
  expect(scan.close).toHaveBeenCalledOnce();
});

it('gives the scan back in place of its one reading', () => {
  const scan = scanOf([1]);
  const stream = streamOfScan(scan);
  expect(takeScan(stream)).toBe(scan);
  expect(() => stream.batches()).toThrow('only once');
  expect(takeScan([1])).toBeUndefined();
});

it('reads each kind of vector', () => {
  const floats = { kind: 'floats', floats: Float64Array.of(1, NaN), gap: null };
  const codes = { kind: 'codes', codes: Int32Array.of(1, 0), dictionary: ['a', 'b'] };
  expect([0, 1].map((at) => valueAt(floats, at))).toEqual([1, null]);
  expect([0, 1].map((at) => valueAt(codes, at))).toEqual(['b', 'a']);
  expect(valueAt({ kind: 'values', values: [[]] }, 0)).toEqual([]);
  expect(batchOf([{ a: 1 }]).column(['a'])).toBeUndefined();
});
