import type { ManglerError } from '@mangler/core';
import { describe, say, wrongKind, type Source } from '@mangler/core/internal';
import type { FileSlices } from '../format.js';
import { inputError } from '../input-error.js';
import { chunksOf, joinBytes } from './chunks.js';
import { binaryError, markupIn, SIGNATURE_LENGTH } from './foreign.js';
import { countLines } from './lines.js';
import { bytesOf, NotText, Pieces, type Piece } from './pieces.js';
import { slicesOf, slicesOfBytes } from './slices.js';

const SHORTEST_HEAD = 4;
const LINE_FEED = 10;
const RETURN = 13;

const ENCODINGS = {
  'utf-8': 'UTF-8',
  'windows-1252': 'Windows-1252',
  'utf-16le': 'UTF-16LE',
  'utf-16be': 'UTF-16BE',
};

function bytesIn(chunk: unknown): Uint8Array | undefined {
  if (!ArrayBuffer.isView(chunk)) return undefined;
  return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
}

/** Markup takes more than a signature to tell. */
function tellsEnough(head: Uint8Array): boolean {
  if (head.length >= SIGNATURE_LENGTH) return true;
  const hasSignature = head.length >= SHORTEST_HEAD || head.includes(LINE_FEED);
  return hasSignature && !/^\s*(?:<|$)/.test(markupIn(head));
}

/** A source as short pieces of checked text, each with its UTF-8. */
export class Input {
  /** Whoever takes the pieces. It knows the line that the next one starts in, for an error there. */
  reader: { readonly line: number } = { line: 1 };
  readonly #source: Source<unknown>;
  readonly #caller: string;
  readonly #given: unknown;
  #pieces: Pieces;
  #ofChunk: Iterator<Piece, void> | undefined;
  #isOver = false;
  /** The pieces that were looked at, of which the first `#taken` have been read since. */
  #held: Piece[] = [];
  #taken = 0;
  #followsReturn = false;
  /** The first bytes. */
  readonly #head: number[] = [];
  /** The chunks that `head` has taken from the source. */
  readonly #ahead: IteratorResult<unknown>[] = [];

  constructor(caller: string, source: unknown, encoding?: string) {
    this.#pieces = new Pieces(caller, encoding);
    this.#caller = caller;
    this.#given = source;
    this.#source = chunksOf(caller, source);
  }

  get encoding(): string {
    return this.#pieces.encoding;
  }

  /** The next piece, or `undefined` at the end. Its bytes hold until the next is asked for. */
  async read(): Promise<Piece | undefined> {
    const piece = this.#held[this.#taken] ?? (await this.#next());
    if (++this.#taken >= this.#held.length) [this.#held, this.#taken] = [[], 0];
    this.#followsReturn = (piece?.bytes?.at(-1) ?? piece?.text.at(-1)?.charCodeAt(0)) === RETURN;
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

  /** The first bytes, which stay unread. It waits for no more than it must, since a source may be live. */
  async head(): Promise<Uint8Array> {
    let head: Uint8Array = new Uint8Array(0);
    for (let at = 0; !tellsEnough(head); at++) {
      const chunk = (this.#ahead[at] ??= await this.#source.read());
      if (chunk.done) break;
      const { value } = chunk;
      const bytes =
        typeof value === 'string'
          ? bytesOf({ text: value.slice(0, SIGNATURE_LENGTH) })
          : bytesIn(value);
      if (!bytes) break;
      head = joinBytes([head, bytes.subarray(0, SIGNATURE_LENGTH - head.length)]);
      // A source may fill the same memory again.
      if (typeof value !== 'string' && !tellsEnough(head))
        this.#ahead[at] = { value: joinBytes([bytes]) };
    }
    return head;
  }

  /** Sets the encoding that the file declares, before any text is read. */
  decodeAs(encoding: string): void {
    this.#pieces = new Pieces(this.#caller, encoding);
  }

  /** The text, for a reader that does not count its lines. */
  async *text(): AsyncGenerator<string, void> {
    const reader = (this.reader = { line: 1 });
    for (let piece, followsReturn = false; (piece = await this.read());) {
      reader.line += countLines(piece.text) - Number(followsReturn && piece.text[0] === '\n');
      followsReturn = this.#followsReturn;
      yield piece.text;
    }
  }

  async slices(): Promise<FileSlices> {
    return slicesOf(this.#given) ?? slicesOfBytes(await this.bytes());
  }

  /** All of the input, for a format that is no text. */
  async bytes(): Promise<Uint8Array> {
    const chunks = [];
    for (let chunk; !(chunk = await this.#readChunk()).done;) {
      const bytes = bytesIn(chunk.value);
      if (!bytes) throw wrongKind('The content of a binary file', 'bytes', chunk.value);
      chunks.push(joinBytes([bytes]));
    }
    return chunks.length === 1 ? chunks[0]! : joinBytes(chunks);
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
    const chunk = this.#ahead.shift() ?? (await this.#source.read());
    this.#isOver = chunk.done === true;
    const room = SIGNATURE_LENGTH - this.#head.length;
    if (room > 0) this.#head.push(...(bytesIn(chunk.value)?.subarray(0, room) ?? []));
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
