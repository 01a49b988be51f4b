import type { ManglerError } from '@mangler/core';
import { describe, say, type Source } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import { chunksOf } from './chunks.js';
import { binaryError, SIGNATURE_LENGTH } from './foreign.js';
import { countLines } from './lines.js';
import { NotText, Pieces, type Piece } from './pieces.js';

const ENCODINGS = {
  'utf-8': 'UTF-8',
  'windows-1252': 'Windows-1252',
  'utf-16le': 'UTF-16LE',
  'utf-16be': 'UTF-16BE',
};

/** A source as short pieces of checked text, each with its UTF-8. */
export class Input {
  /** Whoever takes the pieces. It knows the line that the next one starts in, for an error there. */
  reader: { readonly line: number } = { line: 1 };
  readonly #source: Source<unknown>;
  readonly #pieces: Pieces;
  #ofChunk: Iterator<Piece, void> | undefined;
  #isOver = false;
  /** The pieces that were looked at, of which the first `#taken` have been read since. */
  #held: Piece[] = [];
  #taken = 0;
  #followsReturn = false;
  /** The first bytes. */
  readonly #head: number[] = [];

  constructor(caller: string, source: unknown, encoding?: string) {
    this.#pieces = new Pieces(caller, encoding);
    this.#source = chunksOf(caller, source);
  }

  get encoding(): string {
    return this.#pieces.encoding;
  }

  /** The next piece, or `undefined` at the end. Its bytes hold until the next is asked for. */
  async read(): Promise<Piece | undefined> {
    const piece = this.#held[this.#taken] ?? (await this.#next());
    if (++this.#taken >= this.#held.length) [this.#held, this.#taken] = [[], 0];
    this.#followsReturn = piece?.text.endsWith('\r') ?? false;
    return piece;
  }

  /** The piece that `read` will give after `ahead` others. */
  async peek(ahead: number): Promise<Piece | undefined> {
    while (this.#held.length <= this.#taken + ahead) {
      const piece = await this.#next();
      if (!piece) return undefined;
      // Without its bytes, since a source may fill the same memory again.
      this.#held.push({ text: piece.text });
    }
    return this.#held[this.#taken + ahead];
  }

  close(): Promise<void> {
    return this.#source.close();
  }

  async #next(): Promise<Piece | undefined> {
    try {
      for (;;) {
        const next = this.#ofChunk?.next();
        if (next && !next.done) return next.value;
        if (this.#isOver) return undefined;
        const chunk = await this.#readChunk();
        this.#ofChunk = chunk.done ? this.#pieces.last() : this.#pieces.of(chunk.value);
      }
    } catch (error) {
      throw error instanceof NotText ? await this.#explain(error) : error;
    }
  }

  async #readChunk(): Promise<IteratorResult<unknown>> {
    const chunk = await this.#source.read();
    this.#isOver = chunk.done === true;
    const room = SIGNATURE_LENGTH - this.#head.length;
    if (room > 0 && ArrayBuffer.isView(chunk.value)) {
      const { buffer, byteOffset, byteLength } = chunk.value;
      this.#head.push(...new Uint8Array(buffer, byteOffset, Math.min(byteLength, room)));
    }
    return chunk;
  }

  async #explain({ before, isZero }: NotText): Promise<ManglerError> {
    const head = this.#head;
    for (let known = -1; !this.#isOver && head.length > Math.max(known, 0);) {
      if ((known = head.length) < SIGNATURE_LENGTH) await this.#readChunk();
    }
    const unread = this.#held.slice(this.#taken).map(({ text }) => text);
    const text = (unread.join('') + before).replace(this.#followsReturn ? /^\n/ : /^/, '');
    const { encoding } = this.#pieces;
    const hasZero = isZero || head.includes(0);
    const choices = Object.entries(ENCODINGS)
      .filter(([other]) => other !== encoding && other.startsWith('utf-16') === hasZero)
      .map(([other, name]) => ({ label: `Read as ${name}`, options: { encoding: other } }));
    const problem = say`The input is not text in the encoding ${describe(encoding)}${hasZero ? ', since it has a zero character' : ''}; ${{ option: 'encoding' }} names another`;
    const line = this.reader.line + countLines(text);
    return binaryError(head) ?? inputError('syntax', problem, { line, choices });
  }
}
