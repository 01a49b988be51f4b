// Each of these checks one token in lines of JSON as bytes, and gives the place after it. None
// passes a line's end, though it may look a few bytes beyond.

/** In place of a place: the line is left to the general reader. */
export const ODD = -1;

/** How many bytes the memory must have after the last line. */
export const PADDING = 16;

const ESCAPES = '"\\/bfnrt';

/** Which byte of a word has the lowest of some bits. */
function firstByteOf(bits: number): number {
  return (31 - Math.clz32(bits & -bits)) >> 3;
}

function isHex(byte: number): boolean {
  return (byte >= 48 && byte <= 57) || ((byte | 32) >= 97 && (byte | 32) <= 102);
}

function afterEscape(view: DataView, at: number): number {
  const letter = view.getUint8(at + 1);
  if (letter !== 117) return ESCAPES.includes(String.fromCharCode(letter)) ? at + 2 : ODD;
  for (let digit = 2; digit < 6; digit++) if (!isHex(view.getUint8(at + digit))) return ODD;
  return at + 6;
}

/** `at` is just after the opening quote. */
export function afterString(view: DataView, at: number): number {
  for (;;) {
    const word = view.getInt32(at, true);
    // The first term borrows at a quote or a control character, and the second at a backslash.
    const stops =
      (((word ^ 0x02020202) - 0x21212121) | ((word ^ 0x5c5c5c5c) - 0x01010101)) &
      ~word &
      0x80808080;
    if (stops === 0) {
      at += 4;
      continue;
    }
    at += firstByteOf(stops);
    const byte = view.getUint8(at);
    if (byte === 34) return at + 1;
    if (byte !== 92 || (at = afterEscape(view, at)) === ODD) return ODD;
  }
}

export function afterDigits(view: DataView, at: number): number {
  for (; ; at += 4) {
    const word = view.getInt32(at, true);
    const others = (((word ^ 0x30303030) + 0x76767676) | word) & 0x80808080;
    if (others !== 0) return at + firstByteOf(others);
  }
}

/** Spaces and tabs only: a carriage return ends a line. */
export function afterSpace(view: DataView, at: number): number {
  for (let byte; (byte = view.getUint8(at)) === 32 || byte === 9;) at++;
  return at;
}

/** The string that has this between its quotes. */
export function unescape(body: string): string {
  return body.includes('\\') ? (JSON.parse(`"${body}"`) as string) : body;
}
