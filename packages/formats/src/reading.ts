import { ManglerError } from '@mangler/core';
import { describe, type Source } from '@mangler/core/internal';
import { CsvReader } from './csv/csv-reader.js';
import { FormatFinder } from './format-finder.js';
import type { FormatReader, ReadFormat } from './format-reader.js';
import { GoodLinesReader } from './json/good-lines-reader.js';
import { JsonReader } from './json/json-reader.js';
import { Enough, type Goal } from './level.js';
import { Notes } from './notes.js';
import type { ReadOptions } from './read-options.js';
import { RowsReader } from './rows-reader.js';
import { chunksOf } from './text/chunks.js';
import { Pieces } from './text/pieces.js';

const DEFAULT_RECORD_LENGTH = 256_000_000;
/** A little under the longest string that V8 can hold. */
const MAX_RECORD_LENGTH = 530_000_000;

function formatInName(name = ''): ReadFormat | undefined {
  const extension = /\.(\w+)$/.exec(name.replace(/\.gz$/i, ''))?.[1] ?? '';
  if (/^(?:jsonl|jsonlines|[nl]djson)$/i.test(extension)) return 'jsonl';
  if (/^(?:geo|topo)?json$/i.test(extension)) return 'json';
  return /^[ct]sv$/i.test(extension) ? 'csv' : undefined;
}

/** One reading of a source, from its chunks to the levels of a goal. */
export class Reading {
  readonly notes: Notes;
  /** There is none until the format is known. */
  reader: FormatReader | undefined;
  readonly #options: ReadOptions;
  readonly #goal: Goal;
  readonly #pieces: Pieces;
  readonly #source: Source<unknown>;
  readonly #isNamedCsv: boolean;
  readonly #finder: FormatFinder;
  /** The pieces so far, while the format is not known. */
  readonly #held: string[] = [];

  /** Takes options that have been checked. */
  constructor(caller: string, source: unknown, options: ReadOptions, goal: Goal) {
    this.notes = new Notes(options.strict);
    this.#options = options;
    this.#goal = goal;
    this.#pieces = new Pieces(caller, options.encoding);
    this.#source = chunksOf(caller, source);
    const format = options.format ?? formatInName(options.name);
    this.#isNamedCsv = format === 'csv';
    this.#finder = new FormatFinder(this.#isNamedCsv, options.sample);
    // JSON is often saved as `.csv`, and a reader of tables would not notice.
    if (format && (options.format || format !== 'csv')) this.#open(format);
  }

  /** Reads, and pauses after each piece. It stops early if a level has had enough. */
  async *steps(): AsyncGenerator<undefined, void> {
    for (let isOver = false; !isOver;) {
      const chunk = await this.#source.read();
      isOver = chunk.done === true;
      try {
        for (const text of isOver ? this.#pieces.last() : this.#pieces.of(chunk.value)) {
          this.#push(text);
          yield;
        }
        if (isOver) (this.reader ?? this.#open(this.#finder.end())).end();
      } catch (error) {
        if (error instanceof Enough) return;
        throw this.named(error);
      }
    }
  }

  /** Reads everything, and closes the source however that ends. */
  async finish(): Promise<FormatReader> {
    try {
      for (const steps = this.steps(); !(await steps.next()).done;);
      return this.reader!;
    } catch (error) {
      // The error to see is this one, and not one from closing.
      await this.close().catch(() => {});
      throw error;
    }
  }

  close(): Promise<void> {
    return this.#source.close();
  }

  /** Puts the file's name into an error's message. */
  named(error: unknown): unknown {
    const { name } = this.#options;
    if (name && error instanceof ManglerError)
      error.message = `${describe(name)}: ${error.message}`;
    return error;
  }

  #push(text: string): void {
    if (this.reader) return this.reader.push(text);
    this.#held.push(text);
    const format = this.#finder.push(text);
    if (format) this.#open(format);
  }

  #open(format: ReadFormat): FormatReader {
    const reader = (this.reader = this.#readerFor(format));
    for (const text of this.#held.splice(0)) reader.push(text);
    return reader;
  }

  #readerFor(format: ReadFormat): FormatReader {
    const { notes } = this;
    const [goal, options] = [this.#goal, this.#options];
    const length = options.maxRecordLength ?? DEFAULT_RECORD_LENGTH;
    const maxRecordLength = Math.min(length, MAX_RECORD_LENGTH);
    if (format === 'csv') {
      // Like the checked options, these have no prototype from which to inherit one.
      const settings = { __proto__: null, ...options, maxRecordLength, isNamed: this.#isNamedCsv };
      return new RowsReader(goal, new CsvReader(settings, notes));
    }
    const { bigIntegers, strict, badLines } = options;
    const isLines = format === 'jsonl';
    const refusesRepeatedKeys = strict === true;
    const rules = { notes, maxRecordLength, bigIntegers, refusesRepeatedKeys, isLines };
    return new (isLines && badLines === 'skip' ? GoodLinesReader : JsonReader)(goal, rules);
  }
}
