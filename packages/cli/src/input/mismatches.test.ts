import { gzipSync } from 'node:zlib';
import { beforeEach, expect, it } from 'vitest';
import { mangler, useScratchFolder } from '../../../../tooling/config/test-command.js';

const { write } = useScratchFolder();

beforeEach(() => {
  write({
    'a.csv': 'id,zip\n1,20\n',
    'b.csv': 'id,town\n2,Ulm\n',
    'a.json': '{"a":[1,2]}',
    'keys.yaml': '404: x\n"404": y\n',
    'merged.yaml': 'a: &a {x: 1}\nb: &b {y: 1}\nc: {<<: [*a, *b], ~: 1}\n',
  });
});

it.each([
  ['diff a.csv a.csv --pair-by ID', 'No element has the path "ID"'],
  ['diff a.csv a.csv --pair-by $.id', 'No element has the path "$.id"'],
  ['convert a.csv b.csv', 'it lacks "zip" and adds "town"'],
  ['find $or:[{a:1},{x.y:1}] a.json', 'No record that was read has the field "x"\n'],
  ['convert keys.yaml', 'The key "404" is repeated'],
  ['extract ^a[-1] a.json', 'count from the start'],
  ['convert a.csv b.csv --type zap=text', '--type names "zap"'],
  ['convert b.csv --to bars', 'after the first'],
])('explains %s', async (command, message) => {
  expect((await mangler(command.split(' '))).err).toContain(message);
});

it.each([
  'diff a.csv a.csv --pair-by id',
  'convert a.csv a.csv',
  'find zip:20 a.csv',
  'convert merged.yaml',
])('has nothing to say of %s', async (command) => {
  expect(await mangler(command.split(' '))).toMatchObject({ status: 0, err: '' });
});

it('gives a type to a column that only one file has', async () => {
  const { out } = await mangler(['convert', 'b.csv', 'a.csv', '--type', 'zip=text']);
  expect(out).toBe('{"id":2,"town":"Ulm"}\n{"id":1,"zip":"20"}\n');
});

it.each([
  [gzipSync('a\n1\n'), '--name data.csv.gz'],
  ['{"a":1}\n{oops\n{"a":2}\n', '--from jsonl'],
])('names the flag that standard input needs (%#)', async (stdin, flag) => {
  expect((await mangler(['convert', '--bad-lines', 'skip'], { stdin })).err).toContain(flag);
});
