import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { useScratchFolder } from '../../../tooling/config/test-command.js';

const { write, read, list } = useScratchFolder();
const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const bin = `${import.meta.dirname}/../${manifest.bin.mangler}`;
const PATIENT = { timeout: 60_000 };

const run = (argv, input = '', ...forNode) =>
  spawnSync(process.execPath, [...forNode, bin, ...argv], { input, encoding: 'utf8' });

const shell = (line) =>
  spawnSync('sh', ['-c', `mangler() { "$NODE" "$BIN" "$@"; }; ${line}`], {
    env: { NODE: process.execPath, BIN: bin },
    encoding: 'utf8',
  });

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
  expect(loaded('count()')).not.toMatch(/yaml|jsonc-parser/);
  expect(loaded('select(month($))', '--to', 'yaml')).toMatch(/yaml/);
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

const MUCH = '{"a":"some text"}\n'.repeat(100_000);

it.each([
  ['a failure', (child) => child.stdin.end('{broken'), [5, null]],
  ['Ctrl-C', (child) => child.kill('SIGINT'), [null, 'SIGINT']],
  ['SIGKILL', (child) => child.kill('SIGKILL'), [null, 'SIGKILL']],
])('leaves the file of -o as it was, and nothing beside it, after %s', async (_, stop, ending) => {
  write({ 'out.jsonl': 'old' });
  const { child, end } = start('convert', '-o', 'out.jsonl');
  // A pipe holds far less, so most of this has been written when it is taken.
  await new Promise((taken) => child.stdin.write(MUCH, taken));
  stop(child);
  expect(await end).toEqual(ending);
  expect([list(), read('out.jsonl')]).toEqual([['out.jsonl'], 'old']);
});

it('ends at Ctrl-C in the middle of endless work', async () => {
  const { child, end } = start('find', 'a: /^(\\w+ ?)+$/', '-o', 'out.jsonl');
  const endless = `{"a":"${'x'.repeat(80)}!"}\n`;
  await new Promise((taken) => child.stdin.write(MUCH + endless, taken));
  await delay(500);
  child.kill('SIGINT');
  expect([await end, list()]).toEqual([[null, 'SIGINT'], []]);
});

it.each([
  ['mangler convert <.', 'it is a folder'],
  ['mangler convert a.jsonl >>a.jsonl', 'which is also an input'],
  [
    'mangler convert <a.jsonl -o /dev/fd/3 --to jsonl --in-place 3>>a.jsonl',
    'which is also an input',
  ],
  ['mangler convert -o a.jsonl <a.jsonl', 'add --in-place'],
  ['trap "" XFSZ; ulimit -f 1; mangler convert --limit 500 a.jsonl >b.jsonl', 'file too large'],
])('refuses %s', (line, message) => {
  write({ 'a.jsonl': MUCH });
  const { status, stderr } = shell(line);
  expect([status, stderr, read('a.jsonl') === MUCH]).toEqual([
    2,
    expect.stringContaining(message),
    true,
  ]);
});

it('adds to a log through /dev/stdout', () => {
  write({ log: 'old\n', 'a.json': '[1]' });
  shell('mangler convert -o /dev/stdout <a.json >>log');
  expect(read('log')).toBe('old\n1\n');
});

it.each([
  ['large.csv', `shop,qty\n${'north,3\n'.repeat(4_000_000)}`, '12000000'],
  ['large.jsonl', '{"shop":"north","qty":3}\n'.repeat(1_500_000), '4500000'],
])('has another thread read a part of %s', (name, text, sum) => {
  write({ [name]: text });
  const script = 'summarize({qty: sum($.qty)}) select($.qty)';
  const spy = `${import.meta.dirname}/../../../tooling/config/thread-spy.cjs`;
  const { stdout } = run(['run', script, name, '--threads', '2'], '', '-r', spy);
  expect(stdout).toBe(`A thread read a part: true\n${sum}\n`);
});
