interface Reader<Item> {
  read(): Promise<IteratorResult<Item>>;
  cancel(): Promise<unknown>;
  releaseLock(): void;
}

/** What Node's streams, web streams and cursors have beside an iterator. */
interface Closable<Item> {
  getReader?(): Reader<Item>;
  on?(event: 'error', listener: () => void): unknown;
  destroy?(): unknown;
  close?(): unknown;
}

function ignore(): void {}

/** A web stream's own iterator would put `return` off until the waiting read has ended. */
function iterateReader<Item>(reader: Reader<Item>): AsyncIterator<Item> {
  return {
    async next() {
      const result = await reader.read();
      if (result.done) reader.releaseLock();
      return result;
    },
    return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      return cancelled as Promise<never>;
    },
  };
}

/** Ends a read that was waiting when its source was closed. Whoever closed it does not pass it on. */
function closedError(): Error {
  return new Error('The source was closed');
}

/**
 * An iterable, async iterable or web stream that can be closed at any time. `for await` cannot do
 * that: a generator that has not started ignores `return`, and one that is waiting puts it off.
 */
export class Source<Item> {
  readonly #given: Closable<Item> & (Iterable<Item> | AsyncIterable<Item>);
  readonly #isAsync: boolean;
  #iterator: Iterator<Item> | AsyncIterator<Item> | undefined;
  #isClosed = false;
  /** Set while a read is waiting. */
  #interrupt: ((error: Error) => void) | undefined;

  constructor(given: Iterable<Item> | AsyncIterable<Item>) {
    this.#given = given;
    this.#isAsync = Symbol.asyncIterator in given || 'getReader' in given;
  }

  /** The next item: at once, unless the source is async. It throws once the source is closed. */
  read(): IteratorResult<Item> | Promise<IteratorResult<Item>> {
    if (this.#isClosed) throw closedError();
    const next = (this.#iterator ??= this.#open()).next();
    if (!this.#isAsync) return this.#noteEnd(next as IteratorResult<Item>);
    return new Promise((resolve, reject) => {
      this.#interrupt = reject;
      const settle = async (): Promise<void> => {
        try {
          resolve(this.#noteEnd(await next));
        } finally {
          this.#interrupt = undefined;
        }
      };
      settle().catch(reject);
    });
  }

  /** Closes the source, unless it has ended. It does not wait for a read that may never end. */
  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    const given = this.#given;
    const interrupt = this.#interrupt;
    if (!interrupt && this.#iterator?.return) return void (await this.#iterator.return());

    interrupt?.(closedError());
    const stop = async (): Promise<unknown> => (this.#iterator ?? this.#open()).return?.();
    stop().catch(ignore);
    const release = async (): Promise<unknown> => {
      if (typeof given.destroy !== 'function') {
        return typeof given.close === 'function' && (await given.close());
      }
      // A file that is still being opened may yet fail, and an error with no listener ends Node.
      given.on?.('error', ignore);
      return given.destroy();
    };
    if (interrupt) release().catch(ignore);
    else await release();
  }

  #open(): Iterator<Item> | AsyncIterator<Item> {
    const given = this.#given;
    const reader = given.getReader?.();
    if (reader) return iterateReader(reader);
    return Symbol.asyncIterator in given ? given[Symbol.asyncIterator]() : given[Symbol.iterator]();
  }

  #noteEnd(result: IteratorResult<Item>): IteratorResult<Item> {
    if (result.done) this.#isClosed = true;
    return result;
  }
}
