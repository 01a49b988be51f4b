import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { readRecords, readValue } from '../index.js';

const latin = (text) => Buffer.from(text, 'latin1');
const byByte = (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte));

/** The error for some bytes, which must not depend on where they are cut. */
async function errorOf(bytes, options?) {
  const [whole, cut] = await Promise.all(
    [bytes, byByte(bytes)].map((source) => readValue(source, options).catch((error) => error)),
  );
  expect(cut).toEqual(whole);
  return whole;
}

describe('bytes that are not in the encoding', () => {
  it.each([
    ['a,b\r\nx,1\r\n"y\r\n\xe9",2\r\n', {}, 4],
    [`a,b\r\n${'x,1\r\n'.repeat(30)}\xe9,2`, { sample: 1 }, 32],
    ['{"a":"\xef\xbf\xbd"}\n{"a":1}\r\n{"a":"\xe9"}', {}, 3],
    ['1\n2\n"\xe2\x82', { format: 'jsonl', badLines: 'skip' }, 3],
  ])('are found by their line in %j', async (text, options, line) => {
    const error = await errorOf(latin(text), { ...options, name: 'f' });
    expect(error).toEqual(refusal('syntax', 'not text', { line, file: 'f', source: 'input' }));
    expect(error.choices.map((choice) => choice.options)).toEqual([{ encoding: 'windows-1252' }]);
  });

  it('are offered UTF-16 only for a zero byte, and never what failed', async () => {
    const offered = async (bytes, encoding?) =>
      (await errorOf(bytes, { encoding })).choices.map(({ options }) => options.encoding);
    expect(await offered(Buffer.from('\uFEFFa,b', 'utf16le'))).toEqual(['utf-16le', 'utf-16be']);
    expect(await offered(latin('a,b'), 'utf-16le')).toEqual(['utf-8', 'windows-1252']);
  });
});

describe('a file of another kind', () => {
  it.each([
    [latin('\n<!DOCTYPE html>\n<html>\n<body>502</body>'), 'an HTML page'],
    [latin('<?xml version="1.0"?>\n<a/>'), 'XML'],
    [latin('version https://git-lfs.github.com/spec/v1\nsize 12\n'), 'a Git LFS pointer'],
    [latin('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'), 'a picture'],
    [latin('PK\x03\x04\x14\0'), 'a zip archive'],
    [latin('%PDF-1.7\n%\xe2\xe3'), 'a PDF document'],
    [gzipSync('a,b\n1,2\n'), 'a gzip archive'],
  ])('is called what it is (%#)', async (bytes, kind) => {
    for (const name of ['', 'x.csv', 'x.json'])
      expect(await errorOf(bytes, { name })).toEqual(refusal('syntax', `This is ${kind}`));
  });

  it('is not seen in a table that starts alike, or in lines that are asked for', async () => {
    expect(await readRecords('<5,version\na,b').toArray()).toEqual([{ '<5': 'a', version: 'b' }]);
    expect(await readRecords('<html>\nx', { separator: 'none' }).toArray()).toHaveLength(1);
  });
});
