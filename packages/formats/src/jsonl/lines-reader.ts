import { batchOf, type Batch, type FieldPath, type Sieve } from '@mangler/core/internal';
import type { JsonRules } from '../json/rules.js';
import type { Scanner } from '../json/scanner.js';
import type { Results } from '../select/results.js';
import type { Input } from '../text/input.js';
import { countLines } from '../text/lines.js';
import { bytesOf, type Piece } from '../text/pieces.js';
import { decodeUtf8 } from '../vectors/decode-utf8.js';
import { BATCH_ROWS, LineBatches } from './line-batches.js';
import { PADDING } from './tokens.js';

/** The start of a line is kept until the line is whole, unless it has more bytes than this. */
const MAX_LINE = 1_048_576;
/** The general reader gets about this many bytes at once, at the most. */
const MAX_FEED = 60_000;
/** Pieces that are in hand together are gathered up to about this size. */
const BATCH_BYTES = 240_000;
const HALF_A_PAIR = /\p{Surrogate}/u;

/** A reader of any JSON, as text. */
export interface GeneralReader {
  readonly scanner: Scanner;
  readonly isBetweenLines: boolean;
  readonly line: number;
  push(text: string): void;
  end(): void;
}

/** What a {@link LinesReader} works with. */
export interface LinesSetup {
  readonly fields: readonly FieldPath[];
  readonly rules: JsonRules;
  readonly general: GeneralReader;
  /** Where `general` puts its records. */
  readonly results: Results;
  /** Its names are the fields. With it, batches have the whole records that may pass. */
  readonly sieve?: Sieve | undefined;
  /** For a part of a file of JSON Lines, which starts at a line: how many lines come before it. */
  readonly linesBefore?: number;
}

/**
 * Reads JSON into batches of some fields. Plain lines go straight into vectors. All else goes to the
 * general reader, which is told of the lines that it missed, so every note and error is its own.
 */
export class LinesReader {
  /** How many records it has given. */
  count = 0;
  readonly #general: GeneralReader;
  readonly #results: Results;
  readonly #batches: LineBatches;
  #bytes = new Uint8Array(0);
  #view = new DataView(this.#bytes.buffer);
  /** Between chunks, the bytes are the start of a line. */
  #filled = 0;
  #linesEnd = 0;
  #hasBegun = false;
  /** How many bytes have been read since the last batch. */
  #size = 0;
  /** How much more than a line the general reader gets. It grows while no line is plain. */
  #stride = 0;

  constructor({ fields, rules, general, results, sieve, linesBefore = 0 }: LinesSetup) {
    this.#general = general;
    this.#results = results;
    this.#batches = new LineBatches(fields, rules, sieve);
    general.scanner.skipLines(linesBefore, 0);
  }

  /** Whether it keeps no start of a line. */
  get isEmpty(): boolean {
    return this.#filled === 0;
  }

  /** The line that the next piece starts in. */
  get line(): number {
    return this.#general.line + countLines(decodeUtf8(this.#view, 0, this.#filled));
  }

  /** A fault is thrown after the batch of the records before it. */
  async *read(input: Input): AsyncGenerator<Batch, void> {
    input.reader = this;
    for (;;) {
      let piece: Piece | undefined;
      try {
        piece = await input.read();
      } finally {
        // At the end, and before the input's own fault, since what is kept may have an earlier one.
        if (!piece) yield* this.#drain();
      }
      if (!piece) break;
      for (const batch of this.#push(piece)) yield batch;
    }
    yield* this.#gather(() => this.#general.end());
    yield* this.#flush();
  }

  *#push(piece: Piece): Generator<Batch, void> {
    const general = this.#general;
    const isInDocument = this.#hasBegun && general.scanner.count <= 1 && !general.isBetweenLines;
    this.#hasBegun = true;
    // Half a surrogate pair has no UTF-8.
    if (isInDocument || (!piece.bytes && HALF_A_PAIR.test(piece.text))) {
      yield* this.#drain();
      yield* this.#feed(piece.text, piece.text.length);
      return yield* this.#flush();
    }
    const bytes = bytesOf(piece);
    const lastFeed = bytes.lastIndexOf(10);
    if (lastFeed >= 0) this.#linesEnd = this.#filled + lastFeed + 1;
    this.#append(bytes);
    const waits = piece.isFollowed && general.isBetweenLines && this.#filled < BATCH_BYTES;
    if (!waits) yield* this.#readLines();
  }

  #append(bytes: Uint8Array): void {
    const needed = this.#filled + bytes.length + PADDING;
    if (needed > this.#bytes.length) {
      const larger = new Uint8Array(2 * needed);
      larger.set(this.#bytes);
      this.#bytes = larger;
      this.#view = new DataView(larger.buffer);
    }
    this.#bytes.set(bytes, this.#filled);
    this.#filled += bytes.length;
  }

  *#readLines(): Generator<Batch, void> {
    const [filled, linesEnd] = [this.#filled, this.#linesEnd];
    this.#linesEnd = 0;
    let at = 0;
    while (at < filled) {
      if (this.#general.isBetweenLines) {
        at = this.#scan(at, linesEnd);
        if (this.#batches.isFull) {
          yield* this.#flush();
          continue;
        }
        if (at >= linesEnd && filled - at <= MAX_LINE) break;
      }
      const from = Math.min(at + this.#stride, linesEnd - 1);
      const end = at < linesEnd ? this.#bytes.indexOf(10, from) + 1 : filled;
      yield* this.#feedBytes(at, end);
      this.#stride = Math.min(2 * this.#stride + 1, MAX_FEED);
      at = end;
    }
    yield* this.#flush();
    if (at > 0) this.#bytes.copyWithin(0, at, filled);
    this.#filled -= at;
  }

  #scan(start: number, end: number): number {
    const { scanner } = this.#batches;
    const { row, lines, numbers } = scanner;
    const general = this.#general.scanner;
    numbers.passesLong = general.isSettled('long');
    numbers.passesRounded = general.isSettled('rounded');
    const stop = scanner.scan(this.#view, start, end);
    general.skipLines(scanner.lines - lines, scanner.row - row);
    if (scanner.row > row) this.#stride = 0;
    this.#size += stop - start;
    return stop;
  }

  /** Gives the general reader all that was kept. */
  *#drain(): Generator<Batch, void> {
    yield* this.#feedBytes(0, this.#filled);
    this.#filled = this.#linesEnd = 0;
    yield* this.#flush();
  }

  *#feedBytes(start: number, end: number): Generator<Batch, void> {
    for (let stop; start < end; start = stop) {
      stop = Math.min(start + MAX_FEED, end);
      while (stop < end && this.#bytes[stop]! >> 6 === 2) stop++;
      yield* this.#feed(decodeUtf8(this.#view, start, stop), stop - start);
    }
  }

  #feed(text: string, size: number): Generator<Batch, void> {
    this.#size += size;
    return this.#gather(() => this.#general.push(text));
  }

  *#gather(read: () => void): Generator<Batch, void> {
    try {
      read();
    } catch (error) {
      yield* this.#add(this.#results.takeBatch());
      yield* this.#flush();
      throw error;
    }
    yield* this.#add(this.#results.takeBatch());
  }

  *#add(records: readonly unknown[]): Generator<Batch, void> {
    const batches = this.#batches;
    // The elements of one document gain nothing by vectors.
    if (this.#general.scanner.count <= 1 && !this.#general.isBetweenLines && batches.length === 0) {
      for (let at = 0; at < records.length; at += BATCH_ROWS) {
        yield this.#counted(batchOf(records.slice(at, at + BATCH_ROWS)));
      }
      return;
    }
    for (const record of records) {
      batches.add(record);
      if (batches.isFull) yield* this.#flush();
    }
  }

  *#flush(): Generator<Batch, void> {
    const { length } = this.#batches;
    if (length > 0) yield this.#counted(this.#batches.finish(this.#view), length);
    // Even with no rows, since lines that proved odd have left texts and layouts to be bounded.
    this.#batches.begin();
  }

  #counted(batch: Batch, length: number = batch.length): Batch {
    const size = this.#size;
    this.#size = 0;
    this.count += length;
    return { ...batch, size };
  }
}
