import { createReadStream } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { Source } from './source.js';

const never = () => new Promise<never>(() => {});

/** As a database's: its iterator closes it, but only once that has started and is not waiting. */
function cursorOf(read: () => Promise<unknown>, close = vi.fn()) {
  return {
    close,
    async *[Symbol.asyncIterator]() {
      try {
        for (;;) yield await read();
      } finally {
        await close();
      }
    },
  };
}

/** Each has one item, and then waits for ever. */
const KINDS = {
  'a Node stream'() {
    const given = new PassThrough({ objectMode: true });
    given.write(1);
    return { given, isClosed: () => given.destroyed };
  },
  'a web stream'() {
    const cancel = vi.fn();
    const given = new ReadableStream({ start: (controller) => controller.enqueue(1), cancel });
    return { given, isClosed: () => cancel.mock.calls.length === 1 && !given.locked };
  },
  'a cursor'() {
    const given = cursorOf(vi.fn(never).mockResolvedValueOnce(1 as never));
    return { given, isClosed: () => given.close.mock.calls.length === 1 };
  },
  'a cursor whose iterator cannot return'() {
    const next = vi.fn(never).mockResolvedValueOnce({ done: false, value: 1 } as never);
    const given = { close: vi.fn(), [Symbol.asyncIterator]: () => ({ next }) };
    return { given, isClosed: () => given.close.mock.calls.length === 1 };
  },
};

describe.each(Object.entries(KINDS))('%s', (_, make) => {
  it.each([0, 1, 2])('is closed, once, after %i reads have begun', async (reads) => {
    const { given, isClosed } = make();
    const source = new Source(given as AsyncIterable<unknown>);
    if (reads > 0) expect(await source.read()).toEqual({ done: false, value: 1 });
    const waiting = reads > 1 && expect(source.read()).rejects.toThrow('closed');
    expect(isClosed()).toBe(false);
    await source.close();
    await source.close();
    await waiting;
    expect(isClosed()).toBe(true);
    expect(() => source.read()).toThrow('closed');
  });
});

it('reads an iterable at once, and does not wait for a promise in it', () => {
  const promise = never();
  const source = new Source([promise]);
  expect([source.read(), source.read()]).toEqual([
    { done: false, value: promise },
    { done: true, value: undefined },
  ]);
});

it('ends a generator that has not started', async () => {
  const numbers = (function* () {
    yield 1;
  })();
  await new Source(numbers).close();
  expect(numbers.next().done).toBe(true);
});

it('leaves a source that has ended alone, and unlocks a web stream', async () => {
  const given = Object.assign(new Set(), { close: vi.fn() });
  const source = new Source(given);
  void source.read();
  await source.close();
  expect(given.close).not.toHaveBeenCalled();

  const web = new ReadableStream({ start: (controller) => controller.close() });
  expect(await new Source(web).read()).toMatchObject({ done: true });
  expect(web.locked).toBe(false);
});

it("passes on the source's own error, and one for an iterator that gives no result", async () => {
  const error = new Error('lost');
  const broken = new Readable({ objectMode: true, read: () => broken.destroy(error) });
  await expect(new Source(broken).read()).rejects.toBe(error);
  const odd = { [Symbol.asyncIterator]: () => ({ next: () => Promise.resolve(null as never) }) };
  await expect(new Source(odd).read()).rejects.toThrow(TypeError);
});

it('reports an error from closing, unless a read is waiting, when it does not wait for one', async () => {
  const error = new Error('closing');
  const refuse = () => vi.fn(() => Promise.reject(error));
  await expect(new Source(cursorOf(never, refuse())).close()).rejects.toBe(error);
  for (const close of [refuse(), vi.fn(never)]) {
    const source = new Source(cursorOf(never, close));
    const waiting = expect(source.read()).rejects.toThrow('closed');
    await source.close();
    await waiting;
    expect(close).toHaveBeenCalledOnce();
  }
});

it('closes a source whose iterator cannot be had', async () => {
  const given = {
    close: vi.fn(),
    [Symbol.asyncIterator](): never {
      throw new Error('busy');
    },
  };
  await new Source(given).close();
  expect(given.close).toHaveBeenCalledOnce();
});

it('hears the error of a file that turns out to be missing after it was closed', async () => {
  const file = createReadStream(new URL('missing.txt', import.meta.url));
  await new Source(file).close();
  await new Promise<void>((done) => file.once('close', done));
  expect(file.errored).toMatchObject({ code: 'ENOENT' });
});
