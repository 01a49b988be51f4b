import { lineAt, unifyBreaks } from './lines.js';
import { ReadError } from './reading.js';

const SAVE_AS_CSV = 'Save the sheet as CSV, and open that.';

const REFUSED: readonly [start: readonly number[], cause: string][] = [
  [[0x50, 0x4b, 3, 4], `This is a workbook or a zip archive, not text. ${SAVE_AS_CSV}`],
  [[0xd0, 0xcf, 0x11, 0xe0], `This is an Excel workbook, not text. ${SAVE_AS_CSV}`],
  [[0x1f, 0x8b], 'This file is compressed with gzip. Unpack it first.'],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], 'This is a PDF, not JSON, JSON Lines or CSV.'],
  [[0xff, 0xfe, 0, 0], 'This file is in UTF-32. Save it as UTF-8.'],
  [[0, 0, 0xfe, 0xff], 'This file is in UTF-32. Save it as UTF-8.'],
];

function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  return startsWith(bytes, [0xfe, 0xff]) ? 'utf-16be' : undefined;
}

/** Separators and digits have a zero byte in UTF-16, always on the same side. UTF-8 has none. */
function unmarkedEncoding(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, 4096);
  const zeros = (side: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) * 16 < sample.length || even === odd) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The text before the first bad byte, found by halving, since U+FFFD may be in the file itself. */
function readableStart(bytes: Uint8Array, encoding: string): string {
  let [good, bad, text] = [0, bytes.length, ''];
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    try {
      const decoder = new TextDecoder(encoding, { fatal: true });
      text = decoder.decode(bytes.subarray(0, middle), { stream: true });
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return unifyBreaks(text);
}

function badBytes(bytes: Uint8Array, encoding: string): ReadError {
  const start = readableStart(bytes, encoding);
  const line = lineAt(start, start.length);
  const cause = `a character is not valid ${encoding.toUpperCase()}`;
  if (markedEncoding(bytes)) return new ReadError(`${cause}. The file is damaged.`, line);
  return new ReadError(
    `${cause}, and the file does not say what its encoding is. Choose one, or save it as UTF-8.`,
    line,
    [{ label: 'Read as Western (Windows-1252)', options: { encoding: 'windows-1252' } }],
  );
}

/**
 * The text of a file, with line feeds for line ends. No bad byte is ever replaced.
 *
 * @throws ReadError for what is not text, or not in the encoding.
 */
export function decode(bytes: Uint8Array, chosen?: string): string {
  for (const [start, cause] of REFUSED) if (startsWith(bytes, start)) throw new ReadError(cause);
  const encoding = markedEncoding(bytes) ?? chosen ?? unmarkedEncoding(bytes);
  const decoder = new TextDecoder(encoding, { fatal: true });
  let text: string;
  try {
    text = decoder.decode(bytes);
  } catch {
    throw badBytes(bytes, encoding);
  }
  // Files that were joined end to end have a byte-order mark where each began.
  text = unifyBreaks(text).replace(/(^|\n)\uFEFF+/g, '$1');
  // DOS programs end a file with Ctrl-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  const zero = text.indexOf('\0');
  if (zero < 0) return text;
  throw new ReadError('there is a zero byte, so this is not a text file.', lineAt(text, zero));
}
