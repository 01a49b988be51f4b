import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { useScratchFolder } from '../../../tooling/config/test-command.js';

const { write, read, list } = useScratchFolder();
const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const bin = `${import.meta.dirname}/../${manifest.bin.mangler}`;
const PATIENT = { timeout: 60_000 };

const run = (argv, input = '', ...forNode) =>
  spawnSync(process.execPath, [...forNode, bin, ...argv], { input, encoding: 'utf8' });

function start(...argv) {
  const child = spawn(process.execPath, [bin, ...argv]);
  const seen = { out: '', err: '' };
  child.stdout.on('data', (chunk) => (seen.out += chunk));
  child.stderr.on('data', (chunk) => (seen.err += chunk));
  child.stdin.on('error', () => {});
  return { child, seen, end: once(child, 'close') };
}

it.each([
  [0, ['--version'], `${manifest.version}\n`],
  [0, ['run', 'summarize({m: month($.d)})'], '{"m":3}\n'],
  [1, ['find', '-e', 'd: 1'], ''],
  [2, ['convert', 'none.json'], ''],
  [3, ['run', 'pick('], ''],
  [5, ['run', 'select($.d * 2)'], ''],
])('exits with %i for %j, and shows no stack', (status, argv, stdout) => {
  const result = run(argv, '{"d":"2024-03-01"}');
  expect(result).toMatchObject({ status, stdout });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

it('loads only the libraries that a job needs', () => {
  write({
    'spy.cjs': `process.on('exit', () => console.error(Object.keys(require.cache).join()))`,
  });
  const loaded = (script, ...flags) =>
    run(['run', script, ...flags], '"2024-03-01"', '-r', './spy.cjs').stderr;
  expect(loaded('count()')).not.toMatch(/luxon|yaml|jsonc-parser/);
  expect(loaded('select(month($))', '--to', 'yaml')).toMatch(/luxon.*yaml|yaml.*luxon/);
});

it('passes all of a large output down a pipe', async () => {
  write({ 'a.jsonl': '{"a":"some text"}\n'.repeat(100_000) });
  const [first, second] = [start('convert', 'a.jsonl', '--to', 'csv'), start('run', 'count()')];
  first.child.stdout.pipe(second.child.stdin);
  await second.end;
  expect(second.seen).toEqual({ out: '100000\n', err: '' });
});

it('follows a live log, and ends quietly when its reader has gone', async () => {
  const { child, seen, end } = start('find', 'level: "error"');
  child.stdin.write('{"level":"info"}\n{"level":"error"}\n');
  await expect.poll(() => seen.out, PATIENT).toBe('{"level":"error"}\n');
  child.stdout.destroy();
  await once(child.stdout, 'close');
  child.stdin.write('{"level":"error"}\n');
  expect([await end, seen.err]).toEqual([[0, null], '']);
});

it('ends at its limit though the input stays open', async () => {
  const { child, seen, end } = start('extract', 'a', '--from', 'jsonl', '--limit', '1');
  child.stdin.write('{"a":1}\n');
  expect([await end, seen.out]).toEqual([[0, null], '1\n']);
});

it.each([
  ['a failure', (child) => child.stdin.end('{broken'), [5, null]],
  ['Ctrl-C', (child) => child.kill('SIGINT'), [null, 'SIGINT']],
  ['SIGTERM', (child) => child.kill('SIGTERM'), [null, 'SIGTERM']],
])('leaves the file of -o as it was, and nothing beside it, after %s', async (_, stop, ending) => {
  write({ 'out.jsonl': 'old' });
  const { child, end } = start('convert', '-o', 'out.jsonl');
  child.stdin.write('{"a":1}\n{"a":2}\n');
  await expect.poll(() => list().length, PATIENT).toBe(2);
  stop(child);
  expect(await end).toEqual(ending);
  expect([list(), read('out.jsonl')]).toEqual([['out.jsonl'], 'old']);
});
