import { ManglerError } from '../errors/mangler-error.js';
import type { Note, RecordStream } from './stream-types.js';

/** The work behind a stream. */
interface Production<T> {
  /** Usually a generator. Empty batches are dropped. */
  readonly batches: AsyncIterator<readonly T[]>;
  /** Closes the source at once, whatever `batches` is doing. It is called however the stream ends. */
  readonly close: () => Promise<unknown>;
  readonly columns?: () => readonly string[];
  readonly notes?: () => readonly Note[];
}

type Stoppable<T> = Required<AsyncIterator<T, undefined>> & AsyncIterable<T>;

function ignore(): void {}

function iterateBatches<T>({ batches, close }: Production<T>): Stoppable<readonly T[]> {
  let isOver = false;
  async function end(): Promise<IteratorReturnResult<undefined>> {
    if (!isOver) {
      isOver = true;
      const closing = close();
      // Not awaited, since a generator that is at work answers only when it next yields.
      batches.return?.().catch(ignore);
      await closing;
    }
    return { done: true, value: undefined };
  }
  /** The error that ends the stream is the one to see, and not one from closing the source. */
  async function fail(error: unknown): Promise<never> {
    await end().catch(ignore);
    throw error;
  }
  return {
    async next() {
      try {
        for (let next; !isOver && !(next = await batches.next()).done;) {
          if (!isOver && next.value.length > 0) return next;
        }
      } catch (error) {
        if (!isOver) return fail(error);
      }
      return end();
    },
    return: end,
    throw: fail,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** Not a generator, whose `yield` would call a record's `then`. */
function iterateRecords<T>(batches: Stoppable<readonly T[]>): Stoppable<T> {
  let batch: readonly T[] = [];
  let at = 0;
  let waiting: Promise<unknown> | undefined;
  function next(): Promise<IteratorResult<T, undefined>> {
    if (waiting) return waiting.then(next, next);
    if (at < batch.length) return Promise.resolve({ done: false, value: batch[at++]! });
    return (waiting = batches.next().then(
      (result): IteratorResult<T, undefined> => {
        waiting = undefined;
        if (result.done) return result;
        batch = result.value;
        at = 1;
        return { done: false, value: batch[0]! };
      },
      (error: unknown) => {
        waiting = undefined;
        throw error;
      },
    ));
  }
  return {
    next,
    return: () => ((batch = []), batches.return() as Promise<never>),
    throw: (error) => ((batch = []), batches.throw(error) as Promise<never>),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** Makes the stream that callers see. Its iterators have `return` and `throw`, which act at once. */
export function recordStream<T>(production: Production<T>): RecordStream<T> {
  let wasRead = false;
  function batches(): Stoppable<readonly T[]> {
    if (wasRead) {
      const message =
        'A stream can be read only once: keep what toArray() gives, or make a new one';
      throw new ManglerError('argument', message);
    }
    wasRead = true;
    return iterateBatches(production);
  }
  return {
    batches,
    [Symbol.asyncIterator]: () => iterateRecords(batches()),
    async toArray() {
      const records: T[] = [];
      for await (const batch of batches()) for (const record of batch) records.push(record);
      return records;
    },
    get columns() {
      return production.columns?.() ?? [];
    },
    get notes() {
      return production.notes?.() ?? [];
    },
  };
}
