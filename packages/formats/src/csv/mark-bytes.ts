const EACH_BYTE = 0x01010101;
const LOW_BITS = 0x7f7f7f7f;
const HIGH_BITS = ~LOW_BITS;

/** How many bytes are looked at together. The words must reach this far behind the end. */
export const MARKED_TOGETHER = 32;

/** Has the high bit of each byte that is no separator, quote or control character. */
function unmarked(word: number, separators: number): number {
  // No sum carries into the next byte. With one bit turned over, the quote follows the control characters.
  const low = word & LOW_BITS;
  return ((((low ^ separators) + LOW_BITS) & ((low ^ 0x02020202) + 0x5f5f5f5f)) | word) & HIGH_BITS;
}

/**
 * Lists the places of all separators, quotes and control characters in the first `length` bytes and
 * a few behind them, and gives their number. It has few branches, and so beats a search for each cell.
 */
export function markBytes(
  view: DataView,
  length: number,
  separator: number,
  marks: Int32Array,
): number {
  const separators = Math.imul(separator, EACH_BYTE);
  let count = 0;
  for (let at = 0; at < length; at += MARKED_TOGETHER) {
    let bits = 0;
    for (let byte = 0; byte < MARKED_TOGETHER; byte += 8) {
      const first = unmarked(view.getInt32(at + byte, true), separators);
      const second = unmarked(view.getInt32(at + byte + 4, true), separators);
      // The product gathers the eight bits in its top byte, the first of them highest.
      bits = (bits << 8) | (Math.imul((first >>> 3) | (second >>> 7), 0x08040201) >>> 24);
    }
    for (bits = ~bits; bits !== 0;) {
      const skipped = Math.clz32(bits);
      marks[count++] = at + skipped;
      bits &= 0x7fffffff >>> skipped;
    }
  }
  return count;
}
