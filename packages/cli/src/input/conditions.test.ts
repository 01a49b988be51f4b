import { PassThrough } from 'node:stream';
import { find, parseCondition } from '@mangler/query';
import { expect, it } from 'vitest';
import { mangler } from '../../../../tooling/config/test-command.js';

const TABLE = 'zip,Unit Price,geo.lat\n20,5,7\n';
const LOG = '{"level":"info"}\n{"level":"error","user":{"name":"a"}}\n';

it.each([
  ['Zip', 'zip', 20],
  ['unit_price', '"Unit Price"', 5],
  ['geo.lat', String.raw`"[\"geo.lat\"]"`, 7],
])('refuses %s, which a header lacks, and names %s', async (written, key, value) => {
  const refused = await mangler(['find', `${written}: {$ne: 0}`], { stdin: TABLE });
  expect(refused).toEqual({
    status: 5,
    out: '',
    err: expect.stringContaining(`did you mean ${key}?`),
  });
  expect((await mangler(['find', '-e', `${key}: ${value}`], { stdin: TABLE })).status).toBe(0);
});

it('lists the columns if none is near', async () => {
  const { err } = await mangler(['run', 'count()', '--where', 'town: 1'], { stdin: TABLE });
  expect(err).toMatch(/no column "town": the columns are zip, "Unit Price", /);
  const stdin = `${[...'abcdefghijklmnopqrstuvwxyz'].join()}\n${Array(26).fill(1).join()}\n`;
  expect((await mangler(['find', 'town: 1'], { stdin })).err).toMatch(/s, t, …\n$/);
});

it.each([
  'find levle:{$ne:1}',
  'find levle:{$ne:1} --limit 1',
  'convert --where user.nmae:"a"',
  'run count() --where Level:"info"',
  'extract user --where Name:{$exists:false}',
])('gives no record in "%s", where the data has a near name', async (call) => {
  const result = await mangler(call.split(' '), { stdin: LOG });
  expect(result).toEqual({
    status: 5,
    out: '',
    err: expect.stringMatching(/^error: No record has.*did you mean/m),
  });
});

it('gives all the records that were held back once the name has come', async () => {
  const lines = ['{"errors":1}\n', '{"errors":2}\n', '{"error":3}\n'];
  const stdin = PassThrough.from(lines.map((line) => Buffer.from(line)));
  const result = await mangler(['find', 'error: {$exists: false}', '--from', 'jsonl'], { stdin });
  expect(result).toEqual({ status: 0, out: lines[0] + lines[1], err: '' });
});

it('does not hold up a source that pauses', async () => {
  const stdin = new PassThrough();
  stdin.write('{"errors":1}\n');
  const onWrite = () => void stdin.end('{"error":3}\n');
  const argv = ['find', 'error: {$exists: false}', '--from', 'jsonl'];
  expect(await mangler(argv, { stdin, onWrite })).toEqual({
    status: 0,
    out: '{"errors":1}\n',
    err: '',
  });
});

const RECORDS = [
  { n: 1, tags: ['a'], user: { id: 7 } },
  { n: 2, length: 3, 0: 'x' },
  { n: '3', user: [{ id: 7 }], extra: null },
  { n: null, tags: [] },
  {},
];

it.each([
  'n: {$gt: 1}',
  'n: {$ne: 2}',
  'n: {$exists: false}',
  '"user.id": 7, tags: "a"',
  '$or: [{n: 1}, {extra: null}]',
  '$not: {n: 1}',
  'n: 2, $eq: {n: 2, length: 3, "0": "x"}',
  '$or: [{n: 1}, 5]',
  'length: 3',
  '"[0]": "x"',
  '"0": "x"',
])('finds in JSON Lines what the library does for %s', async (condition) => {
  // The second half is read by the condition's fields alone, now that each has been seen.
  for (const others of [[], [5, 'xyz', ['x', 'y', 'z'], [{ n: 2 }]]]) {
    const lines = [...RECORDS, ...others].map((record) => `${JSON.stringify(record)}\n`).join('');
    const stdin = new PassThrough();
    stdin.write(lines);
    setTimeout(() => stdin.end(lines), 20);
    const { out } = await mangler(['find', '--from', 'jsonl', condition], { stdin });
    const found = find([...RECORDS, ...others], parseCondition(condition));
    expect(out).toBe([...found, ...found].map((record) => `${JSON.stringify(record)}\n`).join(''));
  }
});

it('finds by the column that names the file', async () => {
  const stdin = LOG.repeat(5000);
  const flags = ['--name', 'a.jsonl', '--source-column', 'file', '--where', 'file: "a.jsonl"'];
  expect((await mangler(['run', 'count()', ...flags], { stdin })).out).toBe('10000\n');
});
