// Searches of CSV that look at four bytes at a time. Each ends at a line end, at the latest.

const LF = 10;
const CR = 13;
const EACH_BYTE = 0x01010101;
const LOW_BITS = 0x7f7f7f7f;

export const PASSED_BITS = 6;
export const MOST_PASSED = 63;

/** Whether a byte is ASCII that shows, and starts neither a quoted cell nor a comment. */
export function isVisible(byte: number): boolean {
  return (byte - 36) >>> 0 < 91;
}

/** The place of the first byte from `from` on that is `byte`, or below 14, as line ends are. */
export function findByte(view: DataView, from: number, byte: number): number {
  const pattern = Math.imul(byte, EACH_BYTE);
  for (let at = from; ; at += 4) {
    const word = view.getInt32(at, true);
    const other = word ^ pattern;
    const found = (((other - EACH_BYTE) & ~other) | ((word - 0x0e0e0e0e) & ~word)) & ~LOW_BITS;
    // Only the lowest mark is sure, since a borrow may set those above it.
    if (found !== 0) return at + ((31 - Math.clz32(found & ~(found - 1))) >> 3);
  }
}

/**
 * Passes up to `most` cells, as far as they hold no quote and no control character. It gives how many
 * in the low `PASSED_BITS`, and in the others how far from `from` the last of them ends.
 */
export function passCells(view: DataView, from: number, separator: number, most: number): number {
  const pattern = Math.imul(separator, EACH_BYTE);
  let left = most;
  let at = from;
  let marks: number;
  let stops: number;
  for (; ; at += 4) {
    const word = view.getInt32(at, true);
    const low = word & LOW_BITS;
    // No sum carries into the next byte, so each has its high bit just where a byte differs.
    const unmarked = ((low ^ pattern) + LOW_BITS) | word;
    marks = ~(unmarked | LOW_BITS);
    // With that bit turned over, the quote comes right after the control characters.
    stops = ~(((low ^ 0x02020202) + 0x5f5f5f5f) | word | LOW_BITS) & unmarked;
    const count = Math.imul(marks >>> 7, EACH_BYTE) >>> 24;
    if (stops !== 0 || count >= left) break;
    left -= count;
  }
  const stop = stops & ~(stops - 1);
  for (marks &= stop - 1; marks !== 0; marks &= marks - 1) {
    if (--left > 0) continue;
    at += (31 - Math.clz32(marks & ~(marks - 1))) >> 3;
    return ((at - from) << PASSED_BITS) | most;
  }
  at += (31 - Math.clz32(stop)) >> 3;
  const byte = view.getUint8(at);
  if (byte === LF || byte === CR) left--;
  else while (at > from && view.getUint8(at) !== separator) at--;
  return ((at - from) << PASSED_BITS) | (most - left);
}
