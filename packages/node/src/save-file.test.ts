import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { Readable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { readRecords, writeRecords } from '@mangler/formats';
import { xlsx } from '@mangler/xlsx';
import { describe, expect, it } from 'vitest';
import { useScratchFolder } from '../../../tooling/config/scratch-folder.js';
import { openFile } from './open-file.js';
import { saveFile } from './save-file.js';
import { destinationAt, pour } from './write/destination.js';

const { write, read, list } = useScratchFolder();
const ROWS = [{ a: 1, b: { c: 'x' } }, { a: 2 }];

function* many(count, last?) {
  for (let id = 0; id < count; id++) yield { id, text: 'some text to fill a line' };
  if (last instanceof Error) throw last;
  if (last) yield last;
}

describe('the format', () => {
  it.each([
    ['a.html', '>$4.50</td>'],
    ['a.svg', 'tea, price: $4.50'],
    ['a.md', '| tea  | $4.50 |'],
  ])("of %s is a document, in the reader's formats", async (name, part) => {
    await saveFile(name, readRecords('item,price\ntea,$4.50\n'));
    expect(read(name)).toContain(part);
  });

  it.each([
    ['a.csv', {}, 'a,b.c\n1,x\n2,\n'],
    ['a.TSV', {}, 'a\tb.c\n1\tx\n2\t\n'],
    ['a.csv', { separator: ';', columns: ['a'] }, 'a\n1\n2\n'],
    ['a.json', {}, `${JSON.stringify(ROWS)}\n`],
    ['a.ndjson', { format: 'jsonl' }, '{"a":1,"b":{"c":"x"}}\n{"a":2}\n'],
    ['a.txt', { format: 'csv' }, 'a,b.c\n1,x\n2,\n'],
  ])('of %s with %j is the same for an array and a stream', async (name, options, text) => {
    for (const records of [
      ROWS,
      { rows: ROWS },
      ROWS.values(),
      readRecords(JSON.stringify(ROWS)),
    ]) {
      await saveFile(name, records, options);
      expect(read(name)).toBe(text);
    }
  });

  it.each([
    ['a.txt', {}, 'tells no format'],
    ['a.csv', { format: 'json' }, "says csv, which `format: 'json'` contradicts"],
    ['a.csv', { sample: 5 }, 'unknown option "sample"'],
    [7, {}, 'the path must be a string'],
  ])('refuses %s with %j, and closes the source', async (name, options, message) => {
    const source = Readable.from(ROWS);
    await expect(saveFile(name, source, options)).rejects.toThrow(message);
    expect([source.destroyed, list()]).toEqual([true, []]);
  });

  it('packs a long stream', async () => {
    await saveFile('a.jsonl.gz', many(20_000));
    const text = String(gunzipSync(fs.readFileSync('a.jsonl.gz')));
    expect(text).toBe([...many(20_000)].map((row) => `${JSON.stringify(row)}\n`).join(''));
  });
});

describe('CSV of a stream', () => {
  it('has a column that only the last record has', async () => {
    await saveFile('a.csv', many(25_000, { late: 1 }));
    const lines = read('a.csv').split('\n');
    expect([lines[0], lines.at(-2), lines.length]).toEqual(['id,text,late', ',,1', 25_003]);
  });

  it('has the cells that the writer makes of any value, though they wait on disk', async () => {
    class Money {
      constructor(readonly cents) {}
      toJSON = () => this.cents / 100;
    }
    class Row {
      own = new Money(5);
    }
    const odd = [
      { id: new Money(150), text: [new Map([['k', 1]]), () => 1, 'x'], at: new Date(0), n: 5n },
      new Row(),
      new Money(7),
      [new Set([1])],
    ];
    const records = [...odd, ...many(2500)];
    await saveFile('a.csv', records.values());
    let expected = '';
    for await (const chunk of writeRecords(records, { format: 'csv' })) expected += chunk;
    expect(read('a.csv')).toBe(expected);
  });

  it('refuses bytes for records', async () => {
    await expect(saveFile('a.csv', new Blob(['a']).stream())).rejects.toThrow('gives bytes');
  });
});

describe('the file', () => {
  it('stays as it was after a failure, with nothing beside it at any time', async () => {
    write({ 'a.jsonl': 'old' });
    function* records() {
      yield* many(30_000);
      throw new Error(list().join());
    }
    await expect(saveFile('a.jsonl', records())).rejects.toThrow(/^a.jsonl$/);
    expect([read('a.jsonl'), list()]).toEqual(['old', ['a.jsonl']]);
  });

  it('is replaced through a link, and keeps its mode', async () => {
    write({ 'a.jsonl': 'old' });
    fs.chmodSync('a.jsonl', 0o640);
    fs.symlinkSync('a.jsonl', 'link.jsonl');
    await saveFile('link.jsonl', [1]);
    expect([read('a.jsonl'), fs.statSync('a.jsonl').mode & 0o777]).toEqual(['1\n', 0o640]);
    expect(fs.lstatSync('link.jsonl').isSymbolicLink()).toBe(true);
  });

  it.each([
    ['none/a.json', 'no such file or directory', 'ENOENT'],
    ['.', 'it is a folder', undefined],
    ['new/', 'it is a folder', undefined],
  ])('cannot be %s', async (file, reason, code) => {
    const error = await saveFile(file, [], { format: 'json' }).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: 'ManglerError', code: 'argument', file });
    expect([error.message, error.cause?.code]).toEqual([`Cannot write "${file}": ${reason}`, code]);
  });

  it('leaves no draft if its place is taken meanwhile', async () => {
    function* records() {
      fs.mkdirSync('a.json');
      yield 1;
    }
    await expect(saveFile('a.json', records())).rejects.toThrow('Cannot write "a.json"');
    expect(list()).toEqual(['a.json']);
  });

  it('guards its draft for as long as that has a name', async () => {
    const seen: string[][] = [];
    const guard = () => (seen.push(list()), () => void seen.push(list()));
    await pour(['a', 'b'], destinationAt('a.txt', guard));
    expect([seen, read('a.txt')]).toEqual([[[], ['a.txt']], 'ab']);
  });

  it('is written straight where it is a pipe', async () => {
    execFileSync('mkfifo', ['pipe']);
    const saving = saveFile('pipe', [1, 2], { format: 'jsonl' });
    expect(await fs.promises.readFile('pipe', 'utf8')).toBe('1\n2\n');
    await saving;
  });

  it('is added to where it is an open descriptor', async () => {
    write({ log: 'old\n' });
    const descriptor = fs.openSync('log', 'a');
    await saveFile(`/dev/fd/${descriptor}`, [1], { format: 'jsonl' });
    fs.closeSync(descriptor);
    expect(read('log')).toBe('old\n1\n');
  });
});

it('writes a workbook by its name or its format, and opens it again', async () => {
  await saveFile('a.xlsx', [{ day: '2024-01-31', n: 1 }]);
  expect(await openFile('a.xlsx').toArray()).toEqual([{ day: '2024-01-31', n: 1 }]);
  await saveFile('a.bin', [{ n: 2 }], { format: xlsx });
  expect(await openFile('a.bin').toArray()).toEqual([{ n: 2 }]);
  await expect(saveFile('a.csv', [], { format: xlsx })).rejects.toThrow('contradicts');
});

it('writes YAML by its name, with its own option, and refuses a format that is only read', async () => {
  await saveFile('a.yml', [{ a: 1 }, { a: 2 }], { documents: true });
  expect(read('a.yml')).toBe('a: 1\n---\na: 2\n');
  await expect(saveFile('a.parquet', [])).rejects.toThrow('no format that can be written');
});
