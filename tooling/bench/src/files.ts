// Times whole processes on large files: the command beside jq, jaq, Miller and DuckDB, where those are
// on PATH. Options: --runs N, --only PATTERN, --quick (no files of ten times the size), --write.
import { spawnSync } from 'node:child_process';
import {
  closeSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeInput } from './files/inputs.js';
import { fileJobs, type Command, type FileJob } from './files/jobs.js';
import { median } from './median.js';
import { hardware, report } from './report.js';

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    quick: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});

const here = (file: string): string => fileURLToPath(new URL(file, import.meta.url));
const command = here('../../../packages/cli/dist/bin.cjs');
const folder = mkdtempSync(path.join(tmpdir(), 'mangler-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
process.on('SIGINT', () => process.exit(130));
const output = path.join(folder, 'output');

/** Runs a command with its output in a file, and gives its time and what it wrote to standard error. */
function run([program, ...args]: Command): { seconds: number; stderr: string } {
  const handle = openSync(output, 'w');
  const start = performance.now();
  const { status, stderr } = spawnSync(program!, args, {
    stdio: ['ignore', handle, 'pipe'],
    encoding: 'utf8',
    // Node reads these certificates before it runs anything.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(handle);
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return { seconds, stderr };
}

/** The cells of the last output, in an order that is the same for every right result. */
function lastResult(): unknown[] {
  const lines = readFileSync(output, 'utf8').split('\n').filter(Boolean);
  const rows = lines.map((line) => {
    const value: unknown = JSON.parse(line);
    const cells: unknown[] = typeof value === 'object' && value ? Object.values(value) : [value];
    return { cells, text: cells.join() };
  });
  return rows
    .sort((a, b) => (a.text < b.text ? -1 : +(a.text > b.text)))
    .flatMap(({ cells }) => cells);
}

/** Whether two results are the same, but for a mean's last digits. */
function agree(ours: readonly unknown[], theirs: readonly unknown[]): boolean {
  const isClose = (a: unknown, b: unknown): boolean =>
    a === b ||
    (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= Math.abs(a) * 1e-9);
  return ours.length === theirs.length && ours.every((cell, at) => isClose(cell, theirs[at]));
}

function peakMegabytes(job: FileJob, file: string): string {
  const { stderr } = run([
    process.execPath,
    '-r',
    here('files/peak-memory.cjs'),
    command,
    ...job.ours,
    file,
  ]);
  return (Number(/^peak (\d+)/m.exec(stderr)![1]) / 1024).toFixed(0);
}

function isOnPath([program]: Command): boolean {
  return spawnSync(program!, ['--version']).status === 0;
}

function measure(job: FileJob): string[] {
  console.error(job.name);
  const input = job.input();
  const file = path.join(folder, input.name);
  if ('write' in input) input.write(file);
  else writeInput(file, input);
  const megabytes = (statSync(file).size / 1e6).toFixed(0);
  const contestants: [string, Command][] = [
    ['ours', [process.execPath, command, ...job.ours, file]],
    ...Object.entries(job.peers(file)).filter(([, other]) => isOnPath(other)),
  ];

  let expected: unknown[] | undefined;
  const samples = contestants.map((): number[] => []);
  for (let round = 0; round < Number(values.runs); round++) {
    contestants.forEach(([name, contestant], at) => {
      // One run is enough to place a program that is far behind.
      if (round > 0 && samples[at]![0]! > 3 * samples[0]![0]!) return;
      samples[at]!.push(run(contestant).seconds);
      if (round === 0 && !agree((expected ??= lastResult()), lastResult())) {
        throw new Error(`${job.name}: ${name} gives another result than ours`);
      }
    });
  }
  const [ours, ...rest] = contestants.map(([name], at) => ({
    name,
    seconds: median(samples[at]!),
  }));
  const peers = rest.sort((a, b) => a.seconds - b.seconds);
  const peaks = [peakMegabytes(job, file)];
  if (!values.quick && !('write' in input)) {
    writeInput(file, input, 10);
    peaks.push(peakMegabytes(job, file));
  }
  rmSync(file);
  return [
    job.name,
    megabytes,
    ours!.seconds.toFixed(2),
    peers[0] ? (peers[0].seconds / ours!.seconds).toFixed(2) : '',
    peers.map(({ name, seconds }) => `${name} ${seconds.toFixed(2)}`).join(', '),
    peaks.join(', '),
  ];
}

function startUp(): string[][] {
  const [json, csv] = [path.join(folder, 'tiny.json'), path.join(folder, 'tiny.csv')];
  writeFileSync(json, '[{"shop":"a","n":1}]');
  writeFileSync(csv, 'shop,n\na,1\n');
  const commands: Record<string, Command> = {
    '`node -e 1`': ['-e', '1'],
    '`extract`, JSON': [command, 'extract', 'n', json],
    '`run`, CSV': [command, 'run', 'summarize({shop: $.shop, n: sum($.n)})', csv],
  };
  const rounds = Array.from({ length: 21 }, () =>
    Object.values(commands).map((args) => run([process.execPath, ...args]).seconds),
  );
  return Object.keys(commands).map((name, at) => [
    name,
    (1000 * median(rounds.map((times) => times[at]!))).toFixed(0),
    median(rounds.map((times) => times[at]! / times[0]!)).toFixed(2),
  ]);
}

const versions = ['jq', 'jaq', 'mlr', 'duckdb'].flatMap((name) => {
  const version = /\d+\.\d+[.\d]*/.exec(
    spawnSync(name, ['--version'], { encoding: 'utf8' }).stdout ?? '',
  );
  return version ? `${name} ${version[0]}` : [];
});
report(
  'files',
  ['Job', 'MB', 'Ours, s', 'Lead', 'Peers, s', 'Our peak MB; at 10× the size'],
  fileJobs.filter(({ name }) => new RegExp(values.only).test(name)).map(measure),
  `The median of ${values.runs} runs on ${hardware()}, with ${versions.join(', ') || 'no other program'}.`,
);
report('start', ['On a file of one record', 'ms', 'Against `node -e 1`'], startUp());
