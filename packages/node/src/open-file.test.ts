import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { takeScan } from '@mangler/core/internal';
import { describe, expect, it } from 'vitest';
import { useScratchFolder } from '../../../tooling/config/scratch-folder.js';
import { openFile } from './open-file.js';
import { fileAt } from './read/input-file.js';
import { gunzip } from './read/gunzip.js';

const { write } = useScratchFolder();
const LONG = '{"text":"enough of it to need several chunks"}\n'.repeat(30_000);
const openDescriptors = () => fs.readdirSync('/dev/fd').length;

describe('a file', () => {
  it('is read by its name, with the options of a reader', async () => {
    write({ 'a.csv': 'n;m\n1,5;x\n', 'a.json': '{"data":[1,2,3]}' });
    const stream = openFile('a.csv');
    expect([await stream.toArray(), stream.columns]).toEqual([[{ n: 1.5, m: 'x' }], ['n', 'm']]);
    expect(await openFile(['a.json'], { at: 'data', limit: 2 }).toArray()).toEqual([1, 2]);
    expect(takeScan(openFile('a.csv'))).toBeDefined();
  });

  it.each([
    [['none.csv'], 'Cannot open "none.csv": no such file or directory'],
    [['.'], 'Cannot open ".": it is a folder'],
    [[[]], 'the path must be a string, or a list of one or more'],
    [['a.csv', { name: 'b' }], 'openFile: unknown option "name"'],
    [['a.csv', { numbers: 1 }], 'openFile: the option "numbers" must be'],
    [[['a.csv', 'a.csv'], { at: 'a[' }], 'Expected'],
  ])('refuses %j at once', (call, message) => {
    write({ 'a.csv': '' });
    expect(() => openFile(...call)).toThrow(message);
  });

  it('names the file of a fault, and of one that has gone', async () => {
    write({ 'a.jsonl': '1\n{x\n' });
    await expect(openFile('a.jsonl').toArray()).rejects.toMatchObject({ file: 'a.jsonl', line: 2 });
    const stream = openFile('a.jsonl');
    fs.rmSync('a.jsonl');
    await expect(stream.toArray()).rejects.toMatchObject({ cause: { code: 'ENOENT' } });
  });

  it('is refused if it shrinks while it is read', async () => {
    write({ 'a.jsonl': LONG });
    async function read() {
      for await (const batch of openFile('a.jsonl').batches())
        fs.truncateSync('a.jsonl', batch.length);
    }
    await expect(read()).rejects.toThrow('Cannot read "a.jsonl": it became shorter');
  });

  it('is refused if the system cannot read it', async () => {
    write({ 'a.jsonl': '' });
    const { chunks } = fileAt('a.jsonl');
    fs.rmSync('a.jsonl');
    fs.mkdirSync('a.jsonl');
    await expect(chunks()[Symbol.asyncIterator]().next()).rejects.toThrow('Cannot read "a.jsonl"');
  });

  it.each(['a.jsonl', 'a.jsonl.gz', 'a.jsonl a.jsonl.gz'])(
    '%s is closed when the loop is left',
    async (paths) => {
      write({ 'a.jsonl': LONG, 'a.jsonl.gz': gzipSync(LONG, { level: 0 }) });
      const before = openDescriptors();
      for await (const record of openFile(paths.split(' '))) if (record) break;
      await expect.poll(openDescriptors).toBe(before);
    },
  );

  it('may be a pipe, whose reading ends though the writer stays', async () => {
    execFileSync('mkfifo', ['pipe']);
    const reading = openFile('pipe', { format: 'jsonl', limit: 2 }).toArray();
    const writer = await fs.promises.open('pipe', 'w');
    await writer.write('1\n2\n');
    expect(await reading).toEqual([1, 2]);
    await writer.close();
  });
});

describe('gzip', () => {
  const [one, two, zeros] = [gzipSync('1\n'), gzipSync('2\n'), Buffer.alloc(5)];
  async function unpack(parts, size) {
    const bytes = Buffer.concat(parts);
    // eslint-disable-next-line @typescript-eslint/require-await
    async function* chunks() {
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    }
    let text = '';
    for await (const chunk of gunzip(chunks(), 'a.gz')) text += String(chunk);
    return text;
  }
  const SIZES = [1, 3, one.length, one.length + 2, 1000];

  it('gives all of a long file', async () => {
    write({ 'a.JSONL.GZ': gzipSync(LONG), 'b.jsonl.gz': gzipSync(LONG, { level: 0 }) });
    expect(await openFile(['a.JSONL.GZ', 'b.jsonl.gz']).toArray()).toHaveLength(60_000);
  });

  it.each(SIZES)('takes several members and padding, in chunks of %i', async (size) => {
    expect(await unpack([one, two, zeros], size)).toBe('1\n2\n');
  });

  it.each(SIZES)('refuses what would be lost, in chunks of %i', async (size) => {
    const fault = { code: 'syntax', file: 'a.gz', source: 'input' };
    await expect(unpack([one, zeros, two], size)).rejects.toThrow('more data after its padding');
    for (const parts of [
      [one, Buffer.from('text')],
      [one, two.subarray(0, 12)],
      [Buffer.from('text')],
    ]) {
      await expect(unpack(parts, size)).rejects.toMatchObject(fault);
    }
  });
});
