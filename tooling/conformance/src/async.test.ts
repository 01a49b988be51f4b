import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import * as m from '@mangler/mangler';
import { expect, it } from 'vitest';
import { refusal } from '../../config/test-helpers.js';

const rows = [{ n: 1 }, { n: 2 }];

it.each(
  Object.entries({
    find: (data) => m.find(data, {}),
    first: (data) => m.first(data),
    last: (data) => m.last(data),
    aggregate: (data) => m.aggregate(data, 'sum', 'n'),
    summarize: (data) => m.summarize(data, { by: 'n' }),
    sortBy: (data) => m.sortBy(data, 'n'),
    index: (data) => m.index(data, 'n'),
    indexMap: (data) => m.indexMap(data, 'n'),
    'join, on the left': (data) => m.join(data, rows, { on: 'n', as: 'other' }),
    'join, on the right': (data) => m.join(rows, data, { on: 'n', as: 'other' }),
  }),
)('%s refuses a collection that was not awaited, but takes none as empty', (_, call) => {
  for (const data of [
    Promise.resolve(rows),
    runInNewContext('Promise.resolve([])'),
    Readable.from(rows),
  ]) {
    expect(() => call(data)).toThrow(refusal('argument', 'await its items first'));
  }
  expect(call(null)).toEqual(call([]));
});

it.each(
  Object.entries({
    'the value': (test) => m.find(rows, test),
    'condition, n': (test) => m.filter([...rows], { n: test }),
    $where: (test) => m.compileQuery({ $where: test }),
    'extract: "test"': (test) => m.extract(rows, 'n', { test }),
    'omit: "test"': (test) => m.omit(rows, 'n', { test }),
    'pick: the function': (test) => new m.Aggregate(rows).pick(test),
  }),
)('refuses an async test, naming %s', (place, call) => {
  expect(() => call(async () => await Promise.resolve(false))).toThrow(
    refusal('argument', `${place} cannot be async`),
  );
});

it.each(
  Object.entries({
    find: (load) => m.find(rows, load),
    omit: (load) => m.omit(rows, 'n', { test: load }),
    summarize: (load) => m.summarize(rows, { by: { key: load } }),
    indexMap: (load) => m.indexMap(rows, load),
    join: (load) => m.join(rows, rows, { on: load, as: 'other' }),
  }),
)('%s refuses a plain function that gives a promise', (_, call) => {
  expect(() => call(() => Promise.resolve(false))).toThrow(refusal('argument', 'cannot be async'));
});

it('takes neither promises nor bytes for records', async () => {
  const written = (records, format?) =>
    Readable.from(m.writeRecords(records, { format })).toArray();
  for (const format of ['csv', 'jsonl']) {
    await expect(written([Promise.resolve({ n: 1 })], format)).rejects.toThrow(
      refusal('argument', 'Promise.all'),
    );
  }
  await expect(written(new Blob(['ab']).stream())).rejects.toThrow(
    refusal('argument', 'readRecords'),
  );
  expect(() => m.runReport('count()', Buffer.from('ab'))).toThrow(
    refusal('argument', 'readRecords'),
  );
});

it.each(
  Object.entries({
    readRecords: (source) => m.readRecords(source, { at: 'a..' }),
    readValue: (source) => m.readValue(source, { nope: 1 } as never),
    readShape: (source) => m.readShape(source, { maxDepth: -1 }),
    writeRecords: (source) => m.writeRecords(source, { format: 'x' as never }),
  }),
)('%s closes its source when it refuses an option', async (_, call) => {
  const source = Readable.from(['{}']);
  await expect(Promise.resolve(source).then(call)).rejects.toMatchObject({ name: 'ManglerError' });
  expect(source.destroyed).toBe(true);
});
