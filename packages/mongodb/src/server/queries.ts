import { setTimeout } from 'node:timers/promises';
import { MongoCursorExhaustedError } from 'mongodb';
import type { AggregationCursor, BSONSerializeOptions, Collection, Document } from 'mongodb';
import type { Request } from '../options.js';
import { behind } from '../pipeline/plan.js';

/** The driver's batches may be 16 MB, and rows are worked out only as fast as they are taken. */
const BATCH_SIZE = 1024;

/** The run ends itself first, and so with its own error. */
const GRACE = 2000;
/** A router that is interrupted while it opens its shards' cursors leaves them open, so it gets this long. */
const OPENING_TIME = 500;
const LONGEST_TIME = 2 ** 31 - 1;

/** The queries of one run, one at a time. There is no other way to the server, nor past `match`. */
export class Queries {
  readonly #stop = new AbortController();
  #cursor: AggregationCursor<Document> | undefined;
  /** The answer that is waited for, if one is. */
  #answer: Promise<boolean> | undefined;
  #openedAt = 0;
  #isClosed = false;
  #deadline: number | undefined;

  constructor(
    private readonly collection: Collection,
    private readonly request: Pick<Request, 'match' | 'driver' | 'timeout'>,
  ) {}

  /** How the driver will read values. */
  get reading(): BSONSerializeOptions {
    return { ...this.collection.bsonOptions, ...this.request.driver };
  }

  async *batches(stages: readonly Document[]): AsyncGenerator<Document[]> {
    const { match, driver } = this.request;
    const signal = AbortSignal.any([this.#stop.signal, ...(driver.signal ? [driver.signal] : [])]);
    if (this.#isClosed) this.#stop.abort();
    signal.throwIfAborted();
    this.#openedAt = Date.now();
    const options = { ...driver, ...this.#timeLimit(), signal };
    const cursor = (this.#cursor = this.collection.aggregate(behind(match, stages), options));
    // A second `close` ends the cursor's session before the first has reached the server, which
    // then keeps the cursor. The driver calls it too, at an abort.
    const close = cursor.close.bind(cursor);
    let closing: Promise<void> | undefined;
    cursor.close = () => (closing ??= close());
    try {
      for (;;) {
        this.#answer = cursor.hasNext().finally(() => (this.#answer = undefined));
        if (!(await this.#answer)) break;
        do yield cursor.readBufferedDocuments(BATCH_SIZE);
        while (!signal.aborted && cursor.bufferedCount() > 0);
      }
      // A cursor that was closed from outside, as by closing the client, looks like one at its end.
      signal.throwIfAborted();
      if (cursor.killed)
        throw new MongoCursorExhaustedError('The cursor was closed before its end');
    } catch (error) {
      // The server may answer first, that it was interrupted.
      signal.throwIfAborted();
      throw error;
    } finally {
      await cursor.close();
    }
  }

  async all(stages: readonly Document[]): Promise<Document[]> {
    const documents = [];
    for await (const batch of this.batches(stages)) documents.push(...batch);
    return documents;
  }

  /** Has the server stop by itself when the run's time is up, should this process be gone or busy. */
  #timeLimit(): { maxTimeMS?: number } {
    const { timeout, driver } = this.request;
    this.#deadline ??= Date.now() + timeout;
    const left = Math.ceil(Math.max(this.#deadline - Date.now(), 0)) + GRACE;
    return left < (driver.maxTimeMS || LONGEST_TIME) ? { maxTimeMS: left } : {};
  }

  /** Ends the query that is under way, and lets no other start. */
  async close(): Promise<void> {
    this.#isClosed = true;
    const left = this.#openedAt + OPENING_TIME - Date.now();
    if (this.#answer && left > 0)
      await Promise.race([this.#answer, setTimeout(left, false, { ref: false })]).catch(() => {});
    // An abort costs the connection, so a cursor at rest is closed first.
    if (!this.#answer) await this.#cursor?.close();
    this.#stop.abort();
  }
}
