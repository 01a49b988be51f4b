// The run's side of the talk with a server, whose answers are scripted here.
import { getGetter, registerType, removeType } from '@mangler/core';
import { compileReport } from '@mangler/report';
import { Decimal128, MongoServerError, ObjectId } from 'mongodb';
import { afterEach, expect, it, vi } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { streamReport } from './stream-report.js';

afterEach(() => void vi.useRealTimers());

/** Gives its documents to every query, but for those that `answers` has something for. */
function collectionOf(documents, answers = {}) {
  const queries = [];
  function kindOf(pipeline) {
    const text = JSON.stringify(pipeline);
    if (text.includes('"$range"')) return 'zone';
    if (text.includes('"$limit":1}')) return 'collation';
    if (text.includes('"$group"')) return text.includes('"doubt"') ? 'groups' : 'columns';
    return text.includes('"$limit"')
      ? '$match' in pipeline[0]
        ? 'search'
        : 'sample'
      : 'documents';
  }
  function aggregate(pipeline, options) {
    const kind = kindOf(pipeline);
    queries.push({ kind, options });
    const answer = { collation: [{ value: true }], ...answers }[kind] ?? documents;
    const left = Array.isArray(answer) ? [...answer] : [];
    return {
      killed: answer === 'killed',
      hasNext: () =>
        Promise.resolve(typeof answer === 'function' ? answer(options) : left.length > 0),
      readBufferedDocuments: (count) => left.splice(0, count),
      bufferedCount: () => left.length,
      close: async () => {},
    };
  }
  return { find() {}, aggregate, queries };
}

const rowsOf = (script, collection, options?) =>
  streamReport(compileReport(script), collection, {}, options).toArray();
const failing = (code) => () => Promise.reject(new MongoServerError({ message: 'no', code }));
const group = (key0, type0, size, totals) => ({ _id: { key0, type0 }, size, ...totals });

it('joins groups, and runs the later steps on their rows', async () => {
  const totals = (count, sum, top) => ({
    count0: count,
    count1: count,
    sum1: new Decimal128(sum),
    magnitudes1: +sum,
    min2: top,
    max2: top,
    min3: top,
    max3: top,
  });
  const groups = [
    group(7, 'int', 2, totals(2, '4', 3)),
    group('a', 'string', 1, totals(1, '0', 0)),
    group('7', 'string', 1, totals(1, '5', 5)),
  ];
  const script =
    'pick($.v >= 0) summarize({k: $.k, n: count(), mean: avg($.v), top: max($.v), low: min($.v)}) sort($.n)';
  expect(await rowsOf(script, collectionOf([{ k: 7, v: 1 }], { groups }))).toEqual([
    { k: 'a', n: 1, mean: 0, top: 0, low: 0 },
    { k: 7, n: 3, mean: 3, top: 5, low: 3 },
  ]);
});

it("fills periods and gives true totals from the server's groups", async () => {
  const mean = (count, sum) => ({ count0: count, sum0: new Decimal128(sum), magnitudes0: +sum });
  const groups = [group(3, 'int', 3, mean(3, '3')), group(1, 'int', 1, mean(1, '9'))];
  const script = 'summarize({k: $.k, mean: avg($.v)}) fillPeriods($.k) totals()';
  expect(await rowsOf(script, collectionOf([{ k: 3, v: 1 }], { groups }))).toEqual([
    { k: 1, mean: 9 },
    { k: 2, mean: null },
    { k: 3, mean: 1 },
    { k: 'Total', mean: 3 },
  ]);
});

it('has totals of no groups, and counts', async () => {
  const none = collectionOf([{ v: 1 }], { groups: [] });
  expect(await rowsOf('summarize({n: count(), s: sum($.v)})', none)).toEqual([{ n: 0, s: 0 }]);
  expect(await rowsOf('count()', collectionOf([{}], { groups: [{ _id: {}, size: 4 }] }))).toEqual([
    4,
  ]);
  expect(await rowsOf('count()', collectionOf([]))).toEqual([0]);
});

const sound = { sum0: new Decimal128('9'), magnitudes0: 9, min1: 9, max1: 9 };
it.each([
  ['a doubt', { groups: [group('a', 'string', 1, { ...sound, doubt: true })] }],
  ['a list as a key', { groups: [group([], 'array', 1, sound)] }],
  [
    'a day beside a word',
    { groups: [group('a', 'string', 1, { ...sound, min1: '2024-03-01', max1: 'a' })] },
  ],
  ['a tiny sum', { groups: [group('a', 'string', 1, { ...sound, magnitudes0: 1e-300 })] }],
  ['text under a collation', { groups: [group('a', 'string', 1, sound)], collation: [] }],
  ['a group that is too large', { groups: failing(10_334) }],
])('totals here after %s', async (_, answers) => {
  const collection = collectionOf([{ k: 'a', v: 1 }], answers);
  expect(await rowsOf('summarize({k: $.k, s: sum($.v), m: max($.v)})', collection)).toEqual([
    { k: 'a', s: 1, m: 1 },
  ]);
});

it.each([[[{ value: [] }]], [failing(40_485)]])(
  'reads dates here if the server has another zone',
  async (zone) => {
    const collection = collectionOf([{ at: new Date('2024-03-01T20:00Z') }], { zone });
    const rows = await rowsOf('summarize({day: date($.at)})', collection, {
      timeZone: 'Asia/Tokyo',
    });
    expect(rows).toEqual([{ day: '2024-03-02' }]);
  },
);

it("passes on the server's other errors, and never ends short", async () => {
  await expect(
    rowsOf('count()', collectionOf([{}], { groups: failing(50) })),
  ).rejects.toMatchObject({ code: 50 });
  await expect(rowsOf('', collectionOf([{}], { documents: 'killed' }))).rejects.toThrow(
    'before its end',
  );
});

it('learns names and columns from documents that are not sent', async () => {
  const collection = collectionOf([], {
    sample: [{ z: 0 }],
    search: [{ o: { a: [0] }, 'b.c': 0, p: { q: 0 } }],
    columns: [{ _id: { z: null, o: null } }],
  });
  for (const field of ['$.o.a[0]', '$["b.c"]', '$.p.q']) {
    const stream = streamReport(compileReport(`pick($.z == 1 && ${field} == 1)`), collection);
    expect([await stream.toArray(), stream.columns]).toEqual([[], ['z', 'o']]);
  }
});

it('refuses an unknown name behind a limit, and a formula that is wrong for the first documents', async () => {
  const collection = collectionOf([{ a: 'x' }], { groups: [] });
  expect(await rowsOf('limit(1) select({a: $.a})', collection)).toEqual([{ a: 'x' }]);
  await expect(rowsOf('limit(1) select({a: $.b})', collection)).rejects.toThrow(
    refusal('argument', 'No record has'),
  );
  await expect(rowsOf('summarize({s: sum($.a)})', collection)).rejects.toThrow('cannot take');
});

it("needs no plugin for the driver's classes, and leaves the host's handlers", async () => {
  const documents = ['1.10', '2.20'].map((price) => ({
    id: new ObjectId('a'.repeat(24)),
    price: new Decimal128(price),
  }));
  const get = () => 1;
  removeType(Decimal128);
  registerType(Decimal128, { get });
  registerType(ObjectId, { value: () => 'mine' });
  const script = 'limit(5) summarize({id: $.id == "mine", total: sum($.price)})';
  expect(await rowsOf(script, collectionOf(documents))).toEqual([{ id: true, total: 3.3 }]);
  expect(getGetter(Decimal128)).toBe(get);
  removeType(ObjectId);
});

it.each([
  [{}, 60_000],
  [{ timeout: 90_000 }, 90_000],
])('with the options %j ends a query after %i ms', async (options, time) => {
  vi.useFakeTimers();
  const sample = ({ signal }) =>
    new Promise((_, reject) => signal.addEventListener('abort', reject));
  const collection = collectionOf([], { sample });
  const outcome = rowsOf('count()', collection, options).catch((error) => error);
  await vi.advanceTimersByTimeAsync(time - 1);
  const { signal, maxTimeMS } = collection.queries[0].options;
  expect([signal.aborted, maxTimeMS]).toEqual([false, time + 2000]);
  await vi.advanceTimersByTimeAsync(1);
  expect(await outcome).toEqual(refusal('limit', `${time} ms`, { option: 'timeout' }));
  expect(signal.aborted).toBe(true);
});

it.each([
  [{ timeout: Infinity }, undefined],
  [{ driver: { maxTimeMS: 5, signal: new AbortController().signal } }, 5],
])('with the options %o gives the server %o ms', async (options, time) => {
  const collection = collectionOf([]);
  await rowsOf('', collection, options);
  expect(collection.queries[0].options.maxTimeMS).toBe(time);
});
