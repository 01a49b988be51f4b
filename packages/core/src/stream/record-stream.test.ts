import { describe, expect, it, vi } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { recordStream } from './record-stream.js';

const DONE = { done: true, value: undefined };

/** A stream of these batches. An Error among them is thrown, and a promise is waited for. */
function streamOf(parts: unknown[], close = vi.fn(() => Promise.resolve())) {
  const state = { made: 0, close };
  async function* batches() {
    for (const part of parts) {
      state.made++;
      if (part instanceof Error) throw part;
      yield (await part) as unknown[];
    }
  }
  return { state, stream: recordStream({ batches: batches(), close }) };
}

it('gives records, batches that are never empty, or an array, and then closes once', async () => {
  const parts = [[], [1, 2], [], [3], []];
  const [records, batches]: unknown[][] = [[], []];
  for await (const record of streamOf(parts).stream) records.push(record);
  for await (const batch of streamOf(parts).stream.batches()) batches.push(batch);
  const { state, stream } = streamOf(parts);
  expect([records, batches, await stream.toArray()]).toEqual([
    [1, 2, 3],
    [[1, 2], [3]],
    [1, 2, 3],
  ]);
  expect(state.close).toHaveBeenCalledOnce();
});

it('makes a batch only when the one before has been taken', async () => {
  const { state, stream } = streamOf([[1, 2], [3]]);
  const iterator = stream[Symbol.asyncIterator]();
  expect(state.made).toBe(0);
  await iterator.next();
  await iterator.next();
  expect(state.made).toBe(1);
});

it('can be read only once, in any way', async () => {
  const { stream } = streamOf([[1]]);
  const first = stream.toArray();
  const once = refusal('argument', 'only once');
  expect(() => stream.batches()).toThrow(once);
  expect(() => stream[Symbol.asyncIterator]()).toThrow(once);
  await expect(stream.toArray()).rejects.toThrow(once);
  expect(await first).toEqual([1]);
});

it('shows the columns and notes of the moment, or none', () => {
  const columns = ['a'];
  const notes = [{ code: 'odd', message: 'Odd', source: 'input' as const }];
  const stream = recordStream({
    batches: { next: vi.fn() },
    close: vi.fn(),
    columns: () => [...columns],
    notes: () => notes,
  });
  columns.push('b');
  expect([stream.columns, stream.notes]).toEqual([['a', 'b'], notes]);
  expect(streamOf([]).stream).toMatchObject({ columns: [], notes: [] });
});

it('never calls the then of a record', async () => {
  const record = { then: vi.fn() };
  const iterator = streamOf([[record, record]]).stream[Symbol.asyncIterator]();
  expect([(await iterator.next()).value, (await iterator.next()).value]).toEqual([record, record]);
  expect(record.then).not.toHaveBeenCalled();
});

describe.each([
  ['records', (stream) => stream[Symbol.asyncIterator]()],
  ['batches', (stream) => stream.batches()[Symbol.asyncIterator]()],
])('an iterator of %s', (_, open) => {
  it('answers calls of next in their order, whenever they are made', async () => {
    const iterator = open(streamOf([[], [1], [], [], [2], [3], [4]]).stream);
    const first = iterator.next();
    const late = first.then(() => iterator.next());
    const results = await Promise.all([first, iterator.next(), iterator.next(), late]);
    expect(results.flatMap(({ value }) => value)).toEqual([1, 2, 3, 4]);
    expect(await Promise.all([iterator.next(), iterator.next()])).toEqual([DONE, DONE]);
  });

  it('closes when it is left before the first record', async () => {
    const { state, stream } = streamOf([[1]]);
    const iterator = open(stream);
    expect(await iterator.return(7)).toEqual({ done: true, value: 7 });
    expect([await iterator.return(), await iterator.next()]).toEqual([DONE, DONE]);
    expect(state.made).toBe(0);
    expect(state.close).toHaveBeenCalledOnce();
  });

  it('gives nothing once it is left, of what it held or of what was on its way', async () => {
    const held = open(streamOf([[1, 2]]).stream);
    await held.next();
    await held.return();
    expect(await held.next()).toEqual(DONE);
    for (const part of [[1, 2], new Error('too late')]) {
      const iterator = open(streamOf([part]).stream);
      const results = [iterator.next(), iterator.return(), iterator.next()];
      expect(await Promise.all(results)).toEqual([DONE, DONE, DONE]);
    }
  });

  it('can be left while a batch never comes', async () => {
    const { state, stream } = streamOf([new Promise(() => {})]);
    const iterator = open(stream);
    void iterator.next();
    expect(await iterator.return()).toEqual(DONE);
    expect(state.close).toHaveBeenCalledOnce();
  });

  it('shows an error from closing, unless another ended the stream', async () => {
    const [mine, closing] = [new Error('mine'), new Error('closing')];
    const failing = (...parts) =>
      open(
        streamOf(
          parts,
          vi.fn(() => Promise.reject(closing)),
        ).stream,
      );
    await expect(failing().return()).rejects.toBe(closing);
    await expect(failing().next()).rejects.toBe(closing);
    await expect(failing().throw(mine)).rejects.toBe(mine);
    const iterator = failing(mine, [1]);
    const [first, second] = [iterator.next(), iterator.next()];
    await expect(first).rejects.toBe(mine);
    expect(await second).toEqual(DONE);
  });
});
