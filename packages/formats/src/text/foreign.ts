import type { ManglerError } from '@mangler/core';
import { inputError } from '../input-error.js';

/** How much of a file's start tells what it is. */
export const SIGNATURE_LENGTH = 300;

const SAVE = 'Save it as CSV';
const UNPACK = 'Unpack it first';

/* eslint-disable no-control-regex -- These match bytes. */
const BINARY: readonly [signature: RegExp, kind: string, advice?: string][] = [
  [
    /^PK\x03\x04/,
    'a zip archive, or a workbook',
    'Unpack it, or read a workbook with the format xlsx of @mangler/xlsx',
  ],
  [/^\xd0\xcf\x11\xe0/, 'an old Office file, or a workbook with a password', SAVE],
  [/^\x1f\x8b/, 'a gzip archive', UNPACK],
  [
    /^(?:BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd|[^]{257}ustar)/,
    'an archive',
    UNPACK,
  ],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP|II\*\0|MM\0\*|BM[^]{4}\0{4})/, 'a picture'],
  [/^%PDF-/, 'a PDF document'],
  [/^PAR1/, 'a Parquet file', SAVE],
  [/^SQLite format 3/, 'an SQLite database', 'Export a table as CSV'],
];
/* eslint-enable no-control-regex */

const TEXTS: readonly [signature: RegExp, kind: string, advice?: string][] = [
  [
    /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*)?<(?:!doctype html|html|head|body|table|meta)[\s>]/i,
    'an HTML page',
    'If it was downloaded, the address gave a page and not the file',
  ],
  [/^\s*(?:<\?xml\s|<[\w:.-]+\s+xmlns[:=])/, 'XML'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the file itself with "git lfs pull"'],
  [/^%PDF-\d/, 'a PDF document'],
];

function errorFor(kinds: typeof TEXTS, start: string): ManglerError | undefined {
  const [, kind, advice] = kinds.find(([signature]) => signature.test(start)) ?? [];
  const problem = `This is ${kind}, not JSON or CSV${advice ? `. ${advice}` : ''}`;
  return kind ? inputError('syntax', problem, { line: 1 }) : undefined;
}

/** The error that says what a file is that is not text, if its first bytes tell. */
export function binaryError(head: readonly number[]): ManglerError | undefined {
  return errorFor(BINARY, String.fromCharCode(...head));
}

interface Peekable {
  peek(at: number): Promise<{ readonly text: string } | undefined>;
}

/** Refuses text of another kind, which would else be read as a table of one column. */
export async function refuseForeign(input: Peekable): Promise<void> {
  let start = '';
  // Other text is not waited for, since its source may be live.
  const mayBeForeign = (): boolean =>
    /^(?:\s*(?:<|$)|%|P$|P?K?(?!\s)\p{Cc}|PK$|version )/u.test(start) ||
    'version '.startsWith(start);
  for (let at = 0, piece; mayBeForeign() && start.length < SIGNATURE_LENGTH; at++) {
    if (!(piece = await input.peek(at))) break;
    start += piece.text.slice(0, SIGNATURE_LENGTH - start.length);
  }
  const error = errorFor(TEXTS, start);
  if (error) throw error;
}
