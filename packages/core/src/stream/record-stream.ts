import { ManglerError } from '../errors/mangler-error.js';
import type { Field, View } from '../view/view-types.js';
import type { Note, RecordStream } from './stream-types.js';

/** The work behind a stream. */
interface Production<T> {
  /** Usually a generator. Empty batches are dropped. */
  readonly batches: AsyncIterator<readonly T[]>;
  /** Closes the source at once, whatever `batches` is doing. It is called however the stream ends. */
  readonly close: () => Promise<unknown>;
  readonly columns?: () => readonly string[];
  readonly fields?: () => readonly Field[];
  readonly view?: () => View;
  readonly notes?: () => readonly Note[];
}

type Stoppable<T> = Required<AsyncIterator<T, undefined>> & AsyncIterable<T>;

function ignore(): void {}

/**
 * Gives the items that `split` makes of each batch. It is no generator, whose `yield` would call a
 * record's `then`, and whose `return` would wait for the next record.
 */
function iterate<T, Item>(
  { batches, close }: Production<T>,
  split: (batch: readonly T[]) => readonly Item[],
): Stoppable<Item> {
  let ready: readonly Item[] = [];
  let at = 0;
  let isOver = false;
  /** Calls of `next` that have to wait are answered in turn, each after the one before. */
  let waiting = 0;
  let latest: Promise<IteratorResult<Item, undefined>>;

  async function end(value?: undefined): Promise<IteratorReturnResult<undefined>> {
    if (!isOver) {
      isOver = true;
      ready = [];
      const closing = close();
      // Not awaited, since a generator that is at work answers only when it next yields.
      batches.return?.().catch(ignore);
      await closing;
    }
    return { done: true, value };
  }
  /** The error that ends the stream is the one to see, and not one from closing the source. */
  async function fail(error: unknown): Promise<never> {
    await end().catch(ignore);
    throw error;
  }
  async function pull(): Promise<IteratorResult<Item, undefined>> {
    try {
      while (!isOver && at >= ready.length) {
        const next = await batches.next();
        if (next.done || isOver) break;
        ready = split(next.value);
        at = 0;
      }
    } catch (error) {
      if (!isOver) return await fail(error);
    } finally {
      waiting--;
    }
    return at < ready.length ? { done: false, value: ready[at++]! } : end();
  }
  return {
    next() {
      if (waiting === 0 && at < ready.length) {
        return Promise.resolve({ done: false, value: ready[at++]! });
      }
      return (latest = waiting++ > 0 ? latest.then(pull, pull) : pull());
    },
    return: end,
    throw: fail,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** Makes the stream that callers see. Its iterators have `return` and `throw`, which act at once. */
export function recordStream<T>(production: Production<T>): RecordStream<T> {
  let wasRead = false;
  function read<Item>(split: (batch: readonly T[]) => readonly Item[]): Stoppable<Item> {
    if (wasRead) {
      const message =
        'A stream can be read only once: keep what toArray() gives, or make a new one';
      throw new ManglerError('argument', message);
    }
    wasRead = true;
    return iterate(production, split);
  }
  const batches = (): Stoppable<readonly T[]> => read((batch) => (batch.length > 0 ? [batch] : []));
  return {
    batches,
    [Symbol.asyncIterator]: () => read((batch) => batch),
    async toArray() {
      const records: T[] = [];
      for await (const batch of batches()) for (const record of batch) records.push(record);
      return records;
    },
    get columns() {
      return production.columns?.() ?? [];
    },
    get fields() {
      return production.fields?.() ?? [];
    },
    get view() {
      return production.view?.() ?? { totalRows: [], totalColumns: [] };
    },
    get notes() {
      return production.notes?.() ?? [];
    },
  };
}
