import type { ManglerError } from '@mangler/core';
import { inputError } from '@mangler/formats/internal';
import type { Archive } from './archive.js';

const SAVE = 'Save it as an Excel workbook (.xlsx), or as CSV';

function refusal(kind: string, advice: string): ManglerError {
  return inputError('syntax', `This is ${kind}, which cannot be read. ${advice}`);
}

/** Whether the directory of a compound file, whose entries lie at multiples of 128, has a name. */
function hasStream(bytes: Uint8Array, name: string): boolean {
  const codes = [...`${name}\0`].map((letter) => letter.charCodeAt(0));
  for (let start = 0; start < bytes.length; start += 128)
    if (codes.every((code, at) => bytes[start + 2 * at] === code)) return true;
  return false;
}

/** Says what a file is that is no zip archive. */
export function notZipError(bytes: Uint8Array): ManglerError {
  if (bytes[0] !== 0xd0 || bytes[1] !== 0xcf) {
    const problem = bytes.length === 0 ? 'The file is empty' : 'This does not start as a workbook';
    return inputError('syntax', `${problem}, so it is no .xlsx. If it is text, rename it`);
  }
  if (hasStream(bytes, 'EncryptedPackage'))
    return refusal('a workbook with a password', 'Open it, and save a copy with no password');
  const isWorkbook = ['Workbook', 'WORKBOOK', 'Book'].some((name) => hasStream(bytes, name));
  return refusal(isWorkbook ? 'an old Excel workbook (.xls)' : 'an old Office file', SAVE);
}

/** Says what an archive is that holds no workbook in XML. `main` is its main part, if it has one. */
export function otherZipError(archive: Archive, main: string | undefined): ManglerError {
  if (main?.endsWith('.bin')) return refusal('a binary Excel workbook (.xlsb)', SAVE);
  if (main) return refusal('an Office document that is no workbook', 'Copy its table into one');
  if (archive.has('mimetype') && archive.has('content.xml'))
    return refusal('an OpenDocument file (.ods)', SAVE);
  if (archive.has('Index/Document.iwa') || archive.has('Index.zip'))
    return refusal('a file of Apple Numbers (.numbers)', 'Export it to Excel (.xlsx), or as CSV');
  return refusal('a zip archive that is no workbook', 'Unpack it first');
}
