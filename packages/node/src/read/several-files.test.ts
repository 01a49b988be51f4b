import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { takeScan } from '@mangler/core/internal';
import { expect, it } from 'vitest';
import { useScratchFolder } from '../../../../tooling/config/scratch-folder.js';
import { openFile } from '../open-file.js';

const { write } = useScratchFolder();

function open(files, options?) {
  write(files);
  return openFile(Object.keys(files), options);
}

async function project(stream, ...names) {
  const scan = takeScan(stream)!;
  const batches = scan.read({ fields: names.map((name) => [name]) });
  const rows: unknown[] = [];
  for (let next; !(next = await batches.next()).done;) rows.push(...next.value.rows());
  return { rows, notes: scan.notes() };
}

it('has the union of the headers as its schema, with a file that lacks a column', async () => {
  const files = {
    'a.csv': 'id,x,n,e\n1,$5,2,\n',
    'none.csv': '',
    'b.csv': 'id,x,y,n,e\n2,6,p,q,3\n',
  };
  expect((await takeScan(open(files))!.schema()).fields).toEqual([
    { name: 'id', type: 'number' },
    { name: 'x', type: 'number' },
    { name: 'n', type: 'text' },
    { name: 'e', type: 'number' },
    { name: 'y', type: 'text', absentFrom: 'a.csv' },
  ]);
});

it.each([
  [['a.csv', 'b.csv'], {}, true],
  [['a.csv', 'c.json'], {}, false],
  [['a.csv', 'b.csv'], { at: 'id' }, false],
])('knows whether %j with %j can have other fields', async (paths, options, isClosed) => {
  write({ 'a.csv': 'id\n1\n', 'b.csv': 'id\n2\n', 'c.json': '[]' });
  expect(await takeScan(openFile(paths, options))!.schema()).toMatchObject({ isClosed });
});

it('gives whole records with all their columns, and a note on those that differ', async () => {
  const stream = open({
    'a.csv': 'id,a,b,c,d,e,f\n1,,,,,,\n',
    'b.csv': 'id,y\n2,x\n',
    'c.json': '[{"z":3},4]',
  });
  expect((await stream.toArray()).slice(1)).toEqual([{ id: 2, y: 'x' }, { z: 3 }, 4]);
  expect(stream.columns.join()).toBe('id,a,b,c,d,e,f,y,z');
  const message =
    'The columns are not those of "a.csv": it lacks "a", "b", "c", "d", "e", … and adds "y"';
  expect(stream.notes).toMatchObject([{ code: 'columns', file: 'b.csv', message }]);
});

it('gives only the wanted fields, and says nothing of the others', async () => {
  const stream = open({ 'a.csv': 'id,zip,x\n1,12345,1\n', 'b.csv': 'id,zip\n2,01234\n' });
  expect(await project(stream, 'id')).toEqual({ rows: [{ id: 1 }, { id: 2 }], notes: [] });
});

it('refuses a column with two types, and takes the cure that it names', async () => {
  const files = { 'a.csv': 'zip\n12345\n', 'b.csv': 'zip\n01234\n', 'c.csv': 'n\n1\n' };
  const error = await open(files)
    .toArray()
    .catch((thrown) => thrown);
  expect(error).toMatchObject({
    field: 'zip',
    message: expect.stringMatching(/numbers in "a.csv", but text in "b.csv"/),
  });
  const { option, value } = error.parts.find((part) => part.option);
  expect(await open(files, { [option]: value }).toArray()).toEqual([
    { zip: '12345' },
    { zip: '01234' },
    { n: 1 },
  ]);
  expect(await open(files, { types: { '*': 'text' } }).toArray()).toContainEqual({ n: '1' });
  await expect(open(files, { types: { zip: 'text', zap: 'text' } }).toArray()).rejects.toThrow(
    '"zap"',
  );
});

it('lets each file settle the dates and the decimal mark of the others', async () => {
  const files = { 'a.csv': 'day;n\n3/5/2024;1.200\n', 'b.csv': 'day;n\n13/5/2024;2,5\n' };
  expect(await open(files).toArray()).toEqual([
    { day: '2024-05-03', n: 1200 },
    { day: '2024-05-13', n: 2.5 },
  ]);
});

it('counts the limit over all files, and names the file of a fault', async () => {
  const files = { 'a.jsonl': '1\n2\n', 'b.jsonl': '3\n{x\n', 'c.jsonl': '{y' };
  expect(await open(files, { limit: 3 }).toArray()).toEqual([1, 2, 3]);
  expect(await open(files, { limit: 0 }).toArray()).toEqual([]);
  await expect(open(files).toArray()).rejects.toMatchObject({ file: 'b.jsonl', line: 2 });
});

it('loses nothing of a pipe by looking at its start', async () => {
  execFileSync('mkfifo', ['pipe']);
  write({ 'b.csv': 'id,day\n0,13/5/2024\n' });
  const ids = Array.from({ length: 60_000 }, (_, at) => at + 1);
  const writing = writeFile('pipe', `id,day\n${ids.map((id) => `${id},3/5/2024\n`).join('')}`);
  const records = await openFile<{ id; day }>(['pipe', 'b.csv'], { sample: 100 }).toArray();
  expect(records.map(({ id }) => id)).toEqual([...ids, 0]);
  expect(records.at(-2)!.day).toBe('2024-05-03');
  await writing;
});
