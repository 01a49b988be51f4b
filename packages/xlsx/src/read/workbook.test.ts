import { readFileSync } from 'node:fs';
import { readRecords } from '@mangler/formats';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { linksOf, partsOf, workbookOf, zipOf, type Parts } from '../../fixtures/make-workbook.js';
import { xlsx } from '../xlsx.js';

const read = (bytes: Uint8Array) => readRecords(bytes, { format: xlsx }).toArray();
const SHEETS = { Data: [['n'], [12345]] };
const withParts = (parts: Parts) => workbookOf(SHEETS, { parts });

/** A compound file, as far as its directory names one stream. */
function compound(stream: string) {
  const bytes = Buffer.alloc(1024);
  bytes.write('d0cf11e0a1b11ae1', 'hex');
  bytes.write(stream, 640, 'utf16le');
  return bytes;
}

/** An archive whose first part says that it unpacks to `size` bytes. */
function claiming(zip: Uint8Array, size: number) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

describe('a package', () => {
  it('is read in any prefix, encoding and case, and with no styles', async () => {
    const { 'book/s0.xml': sheet, ...parts } = partsOf(SHEETS);
    const prefixed = (sheet as string).replace(/<(\/?)/g, '<$1x:');
    const bytes = await zipOf({
      ...parts,
      'book/looks.xml': undefined,
      'BOOK\\S0.xml': Buffer.from(`\uFEFF${prefixed}`, 'utf16le'),
    });
    expect(await read(bytes)).toEqual([{ n: 12345 }]);
  });

  it.each([{ zip64: true }, { level: 0 }, { dataDescriptor: false }])(
    'is read from a zip with %j',
    async (options) => {
      expect(await read(await zipOf(partsOf(SHEETS), options))).toEqual([{ n: 12345 }]);
    },
  );

  it('is known by its first bytes', async () => {
    const blob = new Blob([(await workbookOf(SHEETS)) as Uint8Array<ArrayBuffer>]);
    expect(await readRecords(blob, { formats: [xlsx] }).toArray()).toEqual([{ n: 12345 }]);
  });
});

describe('another kind of file is named', () => {
  const main = (path: string, part = '') =>
    zipOf({ '_rels/.rels': linksOf(['officeDocument', path]), [path]: part });
  it.each<[string, () => Uint8Array | Promise<Uint8Array>]>([
    ['with a password', () => compound('EncryptedPackage')],
    ['(.xls)', () => readFileSync(new URL('../../fixtures/shifts.xls', import.meta.url))],
    ['an old Office file', () => compound('WordDocument')],
    ['(.xlsb)', () => main('xl/workbook.bin')],
    ['document that is no workbook', () => main('word/document.xml', '<document/>')],
    ['(.ods)', () => zipOf({ mimetype: 'x', 'content.xml': '' })],
    ['(.numbers)', () => zipOf({ 'Index/Document.iwa': '' })],
    ['Unpack it first', () => zipOf({ 'a.csv': 'n' })],
    ['does not start as a workbook', () => Buffer.from('a,b\n')],
    ['The file is empty', () => new Uint8Array()],
  ])('%s', async (text, make) => {
    await expect(read(await make())).rejects.toThrow(refusal('syntax', text));
  });
});

describe('a damaged workbook', () => {
  it.each<[string, () => Promise<Uint8Array>]>([
    ['cut short', async () => (await workbookOf(SHEETS)).subarray(0, 500)],
    ['"book/s0.xml": there is no such part', () => withParts({ 'book/s0.xml': undefined })],
    ['"book/s0.xml": unclosed tag', () => withParts({ 'book/s0.xml': '<worksheet><sheetData>' })],
    ['cut short', async () => Buffer.concat([await workbookOf(SHEETS), Buffer.alloc(70_000)])],
    ['"Data" has no part', () => withParts({ 'book/_rels/index.xml.rels': undefined })],
    [
      '"1" is no style',
      () =>
        workbookOf({ Data: [['day'], [[45000, 14]]] }, { parts: { 'book/looks.xml': undefined } }),
    ],
    ['encrypted', () => zipOf(partsOf(SHEETS), { password: 'x', zipCrypto: true })],
    [
      '"book/s0.xml": invalid',
      async () => (await workbookOf(SHEETS)).fill(255, 30 + 'book/s0.xml'.length, 120),
    ],
    [
      'undefined entity',
      () => withParts({ 'book/texts.xml': '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>' }),
    ],
  ])('says %s', async (text, make) => {
    await expect(read(await make())).rejects.toThrow(refusal('syntax', text));
  });

  it('gives no number that was changed on its way', async () => {
    const bytes = Buffer.from(await zipOf(partsOf(SHEETS), { level: 0 }));
    bytes.write('9', bytes.indexOf('12345'));
    await expect(read(bytes)).rejects.toThrow(
      refusal('syntax', 'damaged in its part "book/s0.xml"'),
    );
  });
});

describe('a part that unpacks without end', () => {
  it.each([
    ['limit', 4.1e9, 'unpacks to over 4000 MB'],
    ['limit', 4e7, 'over 200 times its size'],
    ['limit', 1000, 'past the size that it states'],
  ])('is a %s error if it claims %i bytes', async (code, size, text) => {
    const zip = await withParts({
      'book/s0.xml': `<worksheet>${'<a/>'.repeat(50_000)}</worksheet>`,
    });
    await expect(read(claiming(zip, size))).rejects.toThrow(refusal(code, text));
  });

  it('is refused if many sheets are the same part', async () => {
    const many = Array.from({ length: 50 }, (_, at) => `<sheet name="s${at}" id="id0"/>`).join('');
    const bytes = await withParts({
      'book/index.xml': `<workbook><sheets>${many}</sheets></workbook>`,
      'book/s0.xml': `<worksheet><sheetData><row><c><v>1</v></c></row></sheetData>${' '.repeat(4e6)}</worksheet>`,
    });
    await expect(
      readRecords(bytes, { format: xlsx, sheet: '*', headerLine: 0 }).toArray(),
    ).rejects.toThrow(refusal('limit', 'unpacked too often'));
  });
});
