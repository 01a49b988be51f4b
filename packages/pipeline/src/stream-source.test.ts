import { PassThrough, Readable } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { nested, nestedArrays, refusal } from '../../../tooling/config/test-helpers.js';
import { compilePipeline } from './index.js';

const DONE = { done: true, value: undefined };
const streamOf = (script, source, variables?) => compilePipeline(script).stream(source, variables);

async function collect(results, visit = (row) => row) {
  const all: unknown[] = [];
  for await (const result of results) all.push(visit(result));
  return all;
}

/** Each gives 1 and 2, and then waits for ever. */
const SOURCES = {
  'a Node stream'() {
    const source = new PassThrough({ objectMode: true });
    source.write(1);
    source.write(2);
    return { source, isClosed: () => source.destroyed };
  },
  'a web stream'() {
    const cancel = vi.fn();
    const start = (controller) => [1, 2].forEach((n) => controller.enqueue(n));
    return {
      source: new ReadableStream({ start, cancel }),
      isClosed: () => cancel.mock.calls.length > 0,
    };
  },
  'a cursor'() {
    const close = vi.fn();
    const source = {
      close,
      async *[Symbol.asyncIterator]() {
        try {
          yield* [1, 2];
          await new Promise(() => {});
        } finally {
          close();
        }
      },
    };
    return { source, isClosed: () => close.mock.calls.length > 0 };
  },
};

describe.each(Object.entries(SOURCES))('%s is closed', (_, make) => {
  const error = new Error('mine');
  it.each<[string, (source) => unknown]>([
    [
      'when a variable is missing',
      (source) => expect(() => streamOf('mid({{n}})', source)).toThrow(refusal('argument')),
    ],
    [
      'when a variable is of the wrong kind',
      (source) =>
        expect(() => streamOf('mid({{n}})', source, { n: 'x' })).toThrow(refusal('argument')),
    ],
    [
      'by return before the first record',
      async (source) => expect(await streamOf('', source).return!()).toEqual(DONE),
    ],
    [
      'by return while a read never ends',
      async (source) => {
        const results = streamOf('count()', source);
        const waiting = [results.next(), results.next()];
        await new Promise(setImmediate);
        await results.return!();
        expect(await Promise.all(waiting)).toEqual([DONE, DONE]);
      },
    ],
    [
      "by throw, with the caller's error",
      async (source) => {
        const results = streamOf('', source);
        await results.next();
        await expect(results.throw!(error)).rejects.toBe(error);
      },
    ],
    [
      'when the script fails',
      (source) =>
        expect(collect(streamOf('select("$.trim()")', source))).rejects.toThrow(
          refusal('argument', 'record 1'),
        ),
    ],
    [
      'when the script has had enough',
      async (source) => expect(await collect(streamOf('mid(0, 1)', source))).toEqual([1, 2]),
    ],
  ])('%s', async (_, use) => {
    const { source, isClosed } = make();
    await use(source);
    expect(isClosed()).toBe(true);
  });
});

it('stops reading a source that never waits, and runs no last step, when it is left', async () => {
  let read = 0;
  const logger = vi.fn();
  function* numbers() {
    while (read < 1e6) yield read++;
  }
  const results = compilePipeline('log() count()', { logger }).stream(numbers());
  expect(await Promise.all([results.next(), results.return!()])).toEqual([DONE, DONE]);
  expect(read).toBeLessThan(1e4);
  expect(logger).not.toHaveBeenCalled();
});

it("shows the script's error, and not one from closing", async () => {
  const closing = new Error('closing');
  const source = () => ({
    [Symbol.iterator]: () => ({
      next: () => ({ value: 1 }),
      return() {
        throw closing;
      },
    }),
  });
  await expect(collect(streamOf('select("$.trim()")', source()))).rejects.toThrow('trim');
  expect(() => streamOf('mid({{n}})', source())).toThrow('not given');
  await expect(collect(streamOf('mid(0, 0)', source()))).rejects.toBe(closing);
});

it('answers concurrent calls in order, and has nothing for a second loop', async () => {
  const results = streamOf(
    'unwind("n") select("$.n")',
    Readable.from([{ n: [1, 2] }, {}, { n: 3 }]),
  );
  const all = await Promise.all([1, 2, 3, 4].map(() => results.next()));
  expect(all.map(({ value }): unknown => value)).toEqual([1, 2, 3, undefined]);
  expect(await collect(results)).toEqual([]);
});

it('refuses and closes a stream of bytes', () => {
  const bytes = refusal('argument', 'readRecords');
  const node = new PassThrough();
  expect(() => streamOf('count()', node)).toThrow(bytes);
  expect(node.destroyed).toBe(true);
  const cancel = vi.fn();
  expect(() => streamOf('count()', new ReadableStream({ type: 'bytes', cancel }))).toThrow(bytes);
  expect(cancel).toHaveBeenCalledOnce();
});

it('says to await a promise', () => {
  expect(() => streamOf('', Promise.resolve([1]))).toThrow(refusal('argument', 'await'));
});

describe('keys that are changed after they were seen', () => {
  it('still count as they were, when the reader writes on its rows', async () => {
    const row = (n) => ({ at: new Date(n), tags: [n, { n }], none: null });
    const seen = await collect(streamOf('distinct()', [1, 1, 2, 1, 2].map(row)), (result) => {
      const n: unknown = result.tags.shift();
      result.at.setTime(9);
      result.tags[0].n = result.rank = 9;
      return n;
    });
    expect(seen).toEqual([1, 2]);
  });

  it('and when the source fills one large object again and again', async () => {
    function* reused() {
      const key = Array(200).fill(0);
      for (const n of [1, 2, 1, 3]) yield { key: key.fill(n, 199), value: 1 };
    }
    const rows = streamOf(
      'mapReduce("", "k, a, b => a + b") select("[$.key[199], $.values]")',
      reused(),
    );
    expect(await collect(rows)).toEqual([
      [1, 2],
      [2, 1],
      [3, 1],
    ]);
  });

  it('however deep they are', async () => {
    const records = [nestedArrays(1000), nested(1000), nestedArrays(1000)];
    expect(await collect(streamOf('distinct() count()', records))).toEqual([2]);
  });

  it("but a group's unchanged key is the source's own, linked or sparse as it may be", async () => {
    class Tag {}
    const key: Record<string, unknown> = { tag: new Tag(), list: Object.assign([], { 4e9: 1 }) };
    key.self = key;
    const rows = await collect(
      streamOf('mapReduce()', [{ key }, { key }]),
      (row) => row.key === key,
    );
    expect(rows).toEqual([true]);
  });
});
