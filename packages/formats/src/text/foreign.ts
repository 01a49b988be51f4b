import type { ManglerError } from '@mangler/core';
import { inputError } from '../input-error.js';

/** How much of a file's start tells what it is. */
export const SIGNATURE_LENGTH = 300;

const SAVE = 'Save it as CSV';
const UNPACK = 'Unpack it first';

/** The advice for a file whose format was not given. */
export function readWith(format: string): string {
  return `Read it with the format ${format} of @mangler/${format}`;
}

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
  [/^PAR[1E]/, 'a Parquet file', /* @__PURE__ */ readWith('parquet')],
  [/^SQLite format 3/, 'an SQLite database', 'Export a table as CSV'],
];
/* eslint-enable no-control-regex */

const HTML =
  /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*)?<(?:!doctype html|html|head|body|table|meta)[\s>]/i;
/** `<TICKER>,<DATE>` heads a table, and `<ann> hello` a log, so a bare tag must have another after it. */
const XML =
  /^\s*<(?:\?xml\s|!--|!DOCTYPE\s|[A-Za-z_][\w:.-]*(?:\s+[\w:.-]+\s*=\s*["']|\s*\/>|>(?: *|\s*\n\s*)<|>[^<]*<\/))/;

const TEXTS: readonly [signature: RegExp, kind: string, advice?: string][] = [
  [HTML, 'an HTML page', 'If it was downloaded, the address gave a page and not the file'],
  [XML, 'XML', /* @__PURE__ */ readWith('xml')],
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

/** First bytes as far as they are ASCII, whether in UTF-8 or in UTF-16. */
export function markupIn(head: Uint8Array): string {
  return String.fromCharCode(...head).replace(/^(?:\xef\xbb?\xbf?|\xff\xfe|\xfe\xff)|\0/g, '');
}

export function startsAsXml(head: Uint8Array): boolean {
  const start = markupIn(head);
  return XML.test(start) && !HTML.test(start);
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
