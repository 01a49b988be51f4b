import type { ManglerError } from '@mangler/core';
import { readRecords, readValue } from '@mangler/formats';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { xml } from './index.js';

type Source = Parameters<typeof readValue>[0];

const valueOf = async (source: Source, options = {}) =>
  (await readValue(source, { format: xml, ...options })).value;
const recordsOf = (source: Source, options = {}) =>
  readRecords(source, { format: xml, at: 'row', ...options }).toArray();

describe('names', () => {
  it('drops prefixes, unless two names would then be one', async () => {
    const text =
      '<s:r xmlns:s="s" xmlns="d" xml:lang="en" s:id="1" id="2"><link>a</link><s:link>b</s:link></s:r>';
    expect(await valueOf(text)).toEqual({
      r: { lang: 'en', 's:id': '1', id: '2', link: 'a', 's:link': 'b' },
    });
  });

  it('takes two prefixes of one namespace for one name', async () => {
    expect(await valueOf('<r><p:a xmlns:p="u">1</p:a><q:a xmlns:q="u">2</q:a></r>')).toEqual({
      r: { a: ['1', '2'] },
    });
  });

  it('makes lists of what `lists` names, but never of the root', async () => {
    const text = '<r><row><tag>a</tag></row></r>';
    const want = { r: { row: [{ tag: ['a'] }] } };
    expect(await valueOf(text, { lists: ['r', 'row', '^r.row.tag'] })).toEqual(want);
    expect(await valueOf(text, { lists: ['row', 'row[].tag'] })).toEqual(want);
    await expect(valueOf(text, { lists: 5 })).rejects.toThrow(refusal('argument', 'lists'));
  });
});

describe('after the sample', () => {
  const start = '<r><row id="1"><a>1</a></row><row id="2"><a>2</a></row>';

  it.each([
    ['<row><a>3</a><a>4</a></row>', 'repeats here', 2],
    ['<row><a x="1">3</a></row>', 'only text in the sample', 1],
    ['<row><a><b/></a></row>', 'only text in the sample', 1],
    ['<row><id>3</id></row>', 'a name that another took', 1],
  ])('asks about %s, and each choice works', async (late, words, count) => {
    const text = `${start}\n${late}</r>`;
    const error = (await recordsOf(text, { sample: 5 }).catch(
      (thrown: unknown) => thrown,
    )) as ManglerError;
    expect(error.message).toContain(words);
    expect([error.line, error.choices!.length]).toEqual([2, count]);
    for (const { options } of error.choices!)
      expect(await recordsOf(text, { sample: 5, ...options })).toEqual(await recordsOf(text));
  });

  it('takes a new sample for a new name', async () => {
    const text = `${start}<row a="x"><b>1</b><b>2</b></row></r>`;
    expect((await recordsOf(text, { sample: 5 }))[2]).toEqual({ '@a': 'x', b: ['1', '2'] });
  });

  it('does not mind a misfit that is passed over', async () => {
    const text = `${start}<row><a>3</a><a>4</a></row><n>5</n></r>`;
    expect(await recordsOf(text, { sample: 5, at: '^r.n' })).toEqual(['5']);
  });

  it('searches inside a match that fails the test', async () => {
    const test = (row: { id: string }) => row.id === '2';
    expect(await recordsOf('<r><row id="1"><row id="2"/></row></r>', { test })).toEqual([
      { id: '2' },
    ]);
  });
});

describe('files as they are saved', () => {
  const declared = (label: string) => `<?xml version="1.0" encoding="${label}"?><a>é</a>`;

  it.each([
    ['Latin-1', Buffer.from(declared('ISO-8859-1'), 'latin1')],
    ['UTF-16LE', Buffer.from(`\uFEFF${declared('UTF-16')}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(declared('UTF-16'), 'utf16le').swap16()],
    ['UTF-8 that says UTF-16', Buffer.from(declared('utf-16'))],
    ['a mark and blank lines', Buffer.from(`\uFEFF\r\n\r\n${declared('UTF-8')}`)],
  ])('knows %s by its first bytes, and reads it', async (_, bytes) => {
    const single = Array.from(bytes, (byte) => Uint8Array.of(byte));
    for (const source of [bytes, single])
      expect((await readValue(source, { formats: [xml] })).value).toEqual({ a: 'é' });
  });

  it('lets `encoding` overrule the declaration', async () => {
    const bytes = Buffer.from(declared('bogus'));
    await expect(valueOf(bytes)).rejects.toThrow(refusal('syntax', '"bogus"'));
    expect(await valueOf(bytes, { encoding: 'utf-8' })).toEqual({ a: 'é' });
  });

  it('takes neither a table nor a page for XML', async () => {
    const read = (text: string) => readValue(text, { formats: [xml] });
    expect((await read('<TICKER>,<OPEN>\nAB,1\n')).format).toBe('csv');
    await expect(read('<html><body></body></html>')).rejects.toThrow('HTML page');
  });

  it('has no records in a blank file', async () => {
    expect(await recordsOf(' \n')).toEqual([]);
  });
});

describe('faults', () => {
  it('gives the records before a fault, and then its place', async () => {
    const seen: unknown[] = [];
    const read = async () => {
      const text = '\n<r><row>1</row>\n<row>2</rwo></r>';
      for await (const row of readRecords(text, { format: xml, at: 'row' })) seen.push(row);
    };
    await expect(read()).rejects.toThrow(refusal('syntax', 'not well-formed', { line: 3 }));
    expect(seen[0]).toBe('1');
  });

  it.each([
    ['<r><row>', {}, 'syntax', 'unclosed tag'],
    ['<!DOCTYPE a [<!ENTITY x SYSTEM "a.txt">]><a>&x;</a>', {}, 'syntax', 'DTD'],
    ['<a>'.repeat(501), {}, 'limit', '500 deep'],
    [`<a>${'x'.repeat(50)}`, { maxRecordLength: 20 }, 'limit', 'text or a tag'],
    [`<row>${'<a/>'.repeat(50)}</row>`, { maxRecordLength: 20 }, 'limit', 'A record is longer'],
  ])('refuses fault %#', async (text, options, code, words) => {
    await expect(recordsOf(text, options)).rejects.toThrow(refusal(code, words));
  });
});
