// Times each job against its peers. Options: --runs N, --only PATTERN, --write (to the docs).
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { drawLeads } from './chart.js';
import { median } from './median.js';
import { hardware, report, writeDoc } from './report.js';
import type { Timing } from './time-jobs.js';

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    only: { type: 'string', default: '' },
    write: { type: 'boolean' },
  },
});

const program = fileURLToPath(new URL('time-jobs.ts', import.meta.url));
const runs = Array.from({ length: Number(values.runs) }, (_, run) => {
  console.error(`Run ${run + 1} of ${values.runs}`);
  const output = execFileSync(process.execPath, ['--import', 'tsx', program, values.only], {
    encoding: 'utf8',
  });
  return JSON.parse(output) as Timing[];
});

// Each ratio is taken within a run, and the median over the runs.
const results = runs[0]!.map((job, at) => {
  const over = (ratio: (times: Timing['times']) => number): number =>
    median(runs.map((run) => ratio(run[at]!.times)));
  const names = Object.keys(job.times).filter((name) => name !== 'ours' && name !== 'loop');
  const peers = names
    .map((name) => ({ name, ratio: over((times) => times[name]! / times.ours!) }))
    .sort((a, b) => a.ratio - b.ratio);
  return {
    job,
    peers,
    ms: over((times) => times.ours!),
    lead: over((times) => Math.min(...names.map((name) => times[name]!)) / times.ours!),
    overLoop: over((times) => times.ours! / times.loop!),
  };
});

report(
  'speed',
  ['Job', 'Data', 'Ours, ms', 'Lead', 'Against the loop', "Each peer's time over ours"],
  results.map(({ job, peers, ms, lead, overLoop }) => [
    job.name,
    job.data,
    ms.toFixed(2),
    lead.toFixed(2),
    overLoop.toFixed(2),
    peers.map(({ name, ratio }) => `${name} ${ratio.toFixed(2)}`).join(', '),
  ]),
  `The median of ${values.runs} runs on ${hardware()}.`,
);

if (values.write) {
  writeDoc(
    'performance.svg',
    drawLeads(
      results
        .filter(({ job }) => !job.isAgainstOurselves)
        .map(({ job, peers, lead }) => ({ job: job.name, peer: peers[0]!.name, lead })),
    ),
  );
}
