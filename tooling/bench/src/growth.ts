// Runs every public function at one size and at ten times that, and fails if time or memory grows
// much faster than the input. Needs --expose-gc. Options: --write (to the docs).
import { spawnSync } from 'node:child_process';
import * as library from '@mangler/mangler';
import { flatJobs, growthJobs } from './growth-jobs.js';
import type { GrowthJob } from './growth/inputs.js';
import { median } from './median.js';
import { hardware, report } from './report.js';

const SIZE = 10_000;
const CALLS = 3;
/** Linear work gives 10, and more once it outgrows the processor's caches; quadratic gives 100. */
const MOST_GROWTH = 40;
const MOST_HELD_MB = 20;

// With a young generation this large nothing is collected during a call, so the heap's growth is
// all that the call allocated, and its time is free of pauses.
const FLAGS = ['--expose-gc', '--min-semi-space-size=1024', '--max-semi-space-size=1024'];
const { gc } = globalThis;
if (!gc) {
  const args = [...FLAGS, ...process.execArgv, ...process.argv.slice(1)];
  process.exit(spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1);
}

const heap = (): number => process.memoryUsage().heapUsed;

async function measure(job: GrowthJob, size: number): Promise<{ ms: number; bytes: number }> {
  const samples: { ms: number; bytes: number }[] = [];
  while (samples.length < CALLS) {
    const [warmUp, call] = [job(SIZE), job(size)];
    gc!();
    // A full collection discards optimized code, and making it again would flatter the ratio.
    await warmUp();
    const [before, start] = [heap(), performance.now()];
    await call();
    samples.push({ ms: performance.now() - start, bytes: heap() - before });
  }
  return {
    ms: median(samples.map(({ ms }) => ms)),
    bytes: median(samples.map(({ bytes }) => bytes)),
  };
}

/** The megabytes still held as the source gives its last item. */
function heldAtEnd(job: (source: Iterable<{ n: number }>) => unknown, count: number): number {
  let held = 0;
  job(
    (function* () {
      for (let n = 0; n < count; n++) yield { n };
      gc!();
      held = heap();
    })(),
  );
  return held / 2 ** 20;
}

function judged(figure: number, most: number): string {
  if (figure <= most) return figure.toFixed(1);
  process.exitCode = 1;
  return `${figure.toFixed(1)}, too much`;
}

const covered = Object.keys(growthJobs).flatMap((name) => name.split(', '));
const missing = Object.entries(library)
  .filter(([name, value]) => typeof value === 'function' && !covered.includes(name))
  .map(([name]) => name)
  .filter((name) => name !== 'default' && name !== 'ManglerError');
if (missing.length > 0) throw new Error(`No growth job runs ${missing.join(', ')}`);

const results: { name: string; time: number; allocation: number }[] = [];
for (const [name, job] of Object.entries(growthJobs)) {
  await job(SIZE)();
  const [small, large] = [await measure(job, SIZE), await measure(job, SIZE * 10)];
  // Below a megabyte, what is counted is the engine's own bookkeeping.
  const [time, allocation] = [
    large.ms / small.ms,
    large.bytes < 1e6 ? 1 : large.bytes / small.bytes,
  ];
  console.log(
    `${name}: time ${judged(time, MOST_GROWTH)}, allocation ${judged(allocation, MOST_GROWTH)}`,
  );
  results.push({ name: name.replaceAll('*', '\\*'), time, allocation });
}

report(
  'growth',
  ['For ten times the input', 'Median', 'Most', 'In the job'],
  (['time', 'allocation'] as const).map((what) => {
    const worst = results.reduce((a, b) => (b[what] > a[what] ? b : a));
    const usual = median(results.map((result) => result[what]));
    return [`Times the ${what}`, usual.toFixed(1), worst[what].toFixed(1), worst.name];
  }),
  `${results.length} jobs, each the median of ${CALLS} calls, on ${hardware()}.`,
);

report(
  'held',
  ['Job', 'MB more held after 1,000,000 items than after 100,000'],
  Object.entries(flatJobs).map(([name, job]) => {
    const few = heldAtEnd(job, 100_000);
    return [name, judged(Math.max(0, heldAtEnd(job, 1_000_000) - few), MOST_HELD_MB)];
  }),
);
