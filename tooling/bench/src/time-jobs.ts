// One run of the speed benchmark, in a process of its own. It prints its times as JSON.
import { isDeepStrictEqual } from 'node:util';
import type { Contestant, Job } from './job.js';
import { median } from './median.js';
import { runOnOtherShapes } from './other-shapes.js';
import { reportJobs } from './report-jobs.js';
import { tableJobs } from './table-jobs.js';
import { treeJobs } from './tree-jobs.js';

/** A job, with each contestant's milliseconds. */
export interface Timing extends Pick<Job, 'name' | 'data' | 'isAgainstOurselves'> {
  readonly times: Record<string, number>;
}

const ROUNDS = 9;
const WARM_UP_MS = 150;
/** Long enough that a contestant pays for collecting its own garbage. */
const SAMPLE_MS = 40;

/** Milliseconds for one call, over as many calls as fill the time. */
async function sample(contestant: Contestant, duration: number): Promise<number> {
  const start = performance.now();
  let calls = 0;
  do {
    await contestant();
    calls++;
  } while (performance.now() - start < duration);
  return (performance.now() - start) / calls;
}

async function time({ prepare, normalize = (result) => result, ...job }: Job): Promise<Timing> {
  const { ours, loop, peers } = prepare();
  const contestants = Object.entries({ ours, loop, ...peers });
  const expected = normalize(loop() as never);
  for (const [name, contestant] of contestants) {
    if (!isDeepStrictEqual(normalize((await contestant()) as never), expected)) {
      throw new Error(`${job.name}: ${name} gives another result than the loop`);
    }
    await sample(contestant, WARM_UP_MS);
  }

  const samples = contestants.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < contestants.length; turn++) {
      const at = (round + turn) % contestants.length;
      samples[at]!.push(await sample(contestants[at]![1], SAMPLE_MS));
    }
  }
  return {
    ...job,
    times: Object.fromEntries(contestants.map(([name], at) => [name, median(samples[at]!)])),
  };
}

runOnOtherShapes();
const wanted = new RegExp(process.argv[2] ?? '');
const timings: Timing[] = [];
for (const job of [...treeJobs, ...tableJobs, ...reportJobs])
  if (wanted.test(job.name)) timings.push(await time(job));
console.log(JSON.stringify(timings));
