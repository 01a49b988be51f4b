import { decodeUtf8 } from '../vectors/decode-utf8.js';

/** A chunk that its source has found to be UTF-8 with no zero, which a platform may do far quicker than decode it. */
export class CheckedBytes extends Uint8Array {}

/** Whole characters of such a chunk. A reader that needs only the bytes never pays for the text. */
export class CheckedPiece {
  #text: string | undefined;

  constructor(
    readonly bytes: Uint8Array,
    readonly isFollowed: boolean,
  ) {}

  get text(): string {
    const { buffer, byteOffset, length } = this.bytes;
    return (this.#text ??= decodeUtf8(new DataView(buffer), byteOffset, byteOffset + length));
  }
}
