import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { CheckedBytes } from '@mangler/formats/internal';
import { withFile } from '../file-error.js';
import { CHUNK_BYTES } from '../read/chunks.js';

const LINE_FEED = 10;
/** Most lines end within this many bytes. */
const LOOK_AHEAD = 4096;

/** An open file that threads share. It is plain data. */
export interface SharedFile {
  readonly descriptor: number;
  readonly name: string;
  /** The bytes of a section, before its end is moved on to the end of a line. */
  readonly sectionBytes: number;
}

function checked(chunk: Buffer): Uint8Array {
  if (!isUtf8(chunk) || chunk.includes(0)) return chunk;
  return new CheckedBytes(chunk.buffer as ArrayBuffer, chunk.byteOffset, chunk.length);
}

/** Reads a file in numbered sections, each of which ends with a line. Any thread finds the same ones. */
export class Sections {
  /** Where the next section starts. */
  position = 0;
  readonly #buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES + LOOK_AHEAD);

  constructor(private readonly file: SharedFile) {}

  /** Goes to the start of a section, unless a line runs right through that section. */
  seek(section: number): boolean {
    const { sectionBytes } = this.file;
    for (
      this.position = section * sectionBytes - 1;
      this.position < (section + 1) * sectionBytes;
    ) {
      const bytes = this.#read(LOOK_AHEAD);
      const feed = bytes.indexOf(LINE_FEED);
      this.position += feed < 0 ? bytes.length : feed + 1;
      if (feed >= 0 || bytes.length === 0) return feed >= 0;
    }
    return false;
  }

  /** The bytes up to the end of a section, in chunks of which each is overwritten by the next. */
  *read(section: number): Generator<Uint8Array> {
    const last = (section + 1) * this.file.sectionBytes - 1;
    for (let isOver = this.position > last; !isOver;) {
      const left = last - this.position;
      const bytes = this.#read(left > 0 ? Math.min(left, CHUNK_BYTES) + LOOK_AHEAD : CHUNK_BYTES);
      // Chunks end with a line too, where one ends soon.
      const feed = bytes.indexOf(LINE_FEED, Math.min(Math.max(left, 0), CHUNK_BYTES));
      const chunk = feed < 0 ? bytes : bytes.subarray(0, feed + 1);
      this.position += chunk.length;
      isOver = (feed >= 0 && feed >= left) || chunk.length === 0;
      if (chunk.length > 0) yield checked(chunk);
    }
  }

  #read(length: number): Buffer {
    const { descriptor, name } = this.file;
    const read = (): number => fs.readSync(descriptor, this.#buffer, 0, length, this.position);
    return this.#buffer.subarray(0, withFile('read', name, read));
  }
}
