/** What Node's streams, web streams and cursors have beside an iterator. */
interface Closable<Item> {
  getReader?(): { read(): Promise<IteratorResult<Item>>; cancel(): Promise<unknown> };
  destroy?(): unknown;
  close?(): unknown;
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
      const settle = <Outcome>(how: (outcome: Outcome) => void, outcome: Outcome): void => {
        this.#interrupt = undefined;
        how(outcome);
      };
      this.#interrupt = reject;
      Promise.resolve(next).then(
        (result) => settle(resolve, this.#noteEnd(result)),
        (error: unknown) => settle(reject, error),
      );
    });
  }

  /** Closes the source, unless it has ended. It does not wait for a read that may never end. */
  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    const [given, interrupt] = [this.#given, this.#interrupt];
    const isBetweenReads = this.#iterator !== undefined && !interrupt;
    if (isBetweenReads) return void (await this.#iterator!.return?.());

    interrupt?.(closedError());
    Promise.resolve((this.#iterator ?? this.#open()).return?.()).catch(() => {});
    if (typeof given.destroy === 'function') given.destroy();
    else if (typeof given.close === 'function') await given.close();
  }

  #open(): Iterator<Item> | AsyncIterator<Item> {
    const given = this.#given;
    const reader = given.getReader?.();
    if (reader) return { next: () => reader.read(), return: () => reader.cancel() as never };
    return Symbol.asyncIterator in given ? given[Symbol.asyncIterator]() : given[Symbol.iterator]();
  }

  #noteEnd(result: IteratorResult<Item>): IteratorResult<Item> {
    if (result.done) this.#isClosed = true;
    return result;
  }
}
