// Zip libraries hold a whole part, guess where it ends, or in Node 20 unpack it faster than it is read.
// So parts are looked up here, in the directory at the end of the file, and the platform unpacks them.
import { damaged } from './faults.js';

declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const ENTRY = 0x02014b50;
/** In place of a size or an offset that is given in 64 bits elsewhere. */
const ELSEWHERE = 0xffffffff;
const LONGEST_COMMENT = 0xffff;

/** A file in a zip archive. */
export interface ZipEntry {
  readonly name: string;
  readonly packed: Uint8Array;
  /** 0 if it is stored as it is, and 8 if it is deflated. */
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly size: number;
  readonly checksum: number;
}

function entriesOf(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => Number(view.getBigUint64(at, true));
  const decoder = new TextDecoder();

  let end = bytes.length - 22;
  while (word(end) !== END) if (bytes.length - --end > 22 + LONGEST_COMMENT) return [];
  const isLarge = word(end - 20) === END_64_LOCATOR;
  const entries: ZipEntry[] = [];
  for (let at = isLarge ? long(long(end - 12) + 48) : word(end + 16); word(at) === ENTRY;) {
    const extras = at + 46 + short(at + 28);
    const comment = extras + short(at + 30);
    let wide = extras;
    while (wide < comment && short(wide) !== 1) wide += 4 + short(wide + 2);
    wide -= 4;
    const [size, length, header] = [24, 20, 42].map((field) =>
      word(at + field) === ELSEWHERE ? long((wide += 8)) : word(at + field),
    ) as [number, number, number];
    const start = header + 30 + short(header + 26) + short(header + 28);
    entries.push({
      name: decoder.decode(bytes.subarray(at + 46, extras)),
      packed: bytes.subarray(start, start + length),
      method: short(at + 10),
      isEncrypted: (short(at + 8) & 1) === 1,
      size,
      checksum: word(at + 16),
    });
    at = comment + short(at + 32);
  }
  return entries;
}

export function zipDirectory(bytes: Uint8Array): ZipEntry[] {
  try {
    const entries = entriesOf(bytes);
    if (entries.length > 0) return entries;
  } catch {
    // An offset lies outside the file.
  }
  throw damaged('its list of parts cannot be read. It may have been cut short');
}
