// Shows that a streamed script's peak heap does not grow with its input. Each script and size
// runs in a process of its own, reading JSON Lines as examples/src/stream-report.ts does.
import { execFileSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { getHeapStatistics } from 'node:v8';
import { compilePipeline, compileReport } from '@mangler/mangler';
import { report } from './report.js';

const SIZES = [500_000, 5_000_000];
const MAX_GROWTH_MB = 20;
const LINES_PER_CHUNK = 1000;

interface StreamJob {
  readonly name: string;
  readonly stream: (records: AsyncIterable<unknown>) => AsyncIterable<unknown>;
  /** The field of the rows that is added up, and the sum that shows that every record was read. */
  readonly field: string;
  readonly expected: (size: number) => number;
}

const JOBS: readonly StreamJob[] = [
  {
    name: 'A pipeline with `mapReduce`',
    stream: (records) =>
      compilePipeline(`
        pick("$.delay >= {{least}}")
        select("{route: $.origin + '-' + $.destination, tags: $.tags}")
        unwind("tags")
        mapReduce("{key: $.route, value: 1}", "route, sum, next => sum + next")`).stream(records, {
        least: 50,
      }),
    field: 'values',
    // Half of the records are late, and each has two tags.
    expected: (size) => size,
  },
  {
    name: 'A report with `summarize`',
    stream: (records) =>
      compileReport(`
        pick($.delay >= {{least}})
        summarize({from: $.origin, to: $.destination, flights: count(), mean: avg($.delay)})`).stream(
        records,
        { least: 50 },
      ),
    field: 'flights',
    expected: (size) => size / 2,
  },
  {
    name: 'A report with `sort` and `limit`',
    // The ids rise, so every record enters the top ten and must be let go again.
    stream: (records) => compileReport('sort($.id, "desc") limit(10)').stream(records),
    field: 'id',
    expected: (size) => 10 * size - 55,
  },
];

async function peakHeap(job: StreamJob, size: number): Promise<number> {
  let peak = 0;
  function* chunks(): Generator<string> {
    for (let id = 0; id < size;) {
      let chunk = '';
      for (const end = id + LINES_PER_CHUNK; id < end; id++) {
        const route = { origin: `A${id % 31}`, destination: `B${id % 37}` };
        chunk += `${JSON.stringify({ id, ...route, delay: id % 100, tags: ['x', 'y'] })}\n`;
      }
      peak = Math.max(peak, getHeapStatistics().used_heap_size);
      yield chunk;
    }
  }
  async function* records(): AsyncGenerator<unknown> {
    const input = Readable.from(chunks(), { objectMode: false });
    for await (const line of createInterface({ input })) yield JSON.parse(line);
  }

  let total = 0;
  for await (const row of job.stream(records())) {
    total += (row as Record<string, number>)[job.field]!;
  }
  const expected = job.expected(size);
  if (total !== expected) throw new Error(`${job.name} gave ${total}, not ${expected}`);
  return peak / 2 ** 20;
}

const size = Number(process.argv[2]);
if (size) {
  process.stdout.write(String(await peakHeap(JOBS[Number(process.argv[3])]!, size)));
} else {
  const program = [...process.execArgv, fileURLToPath(import.meta.url)];
  const results = JOBS.map(({ name }, at) => ({
    name,
    peaks: SIZES.map((records) => {
      const args = [...program, String(records), String(at)];
      return Number(execFileSync(process.execPath, args, { encoding: 'utf8' }));
    }),
  }));
  report(
    'stream',
    ['Peak heap, MB', ...SIZES.map((records) => `${records.toLocaleString('en-US')} records`)],
    results.map(({ name, peaks }) => [name, ...peaks.map((peak) => peak.toFixed(1))]),
  );
  for (const { name, peaks } of results) {
    if (peaks[1]! - peaks[0]! <= MAX_GROWTH_MB) continue;
    console.error(`${name}: the peak grew by over ${MAX_GROWTH_MB} MB`);
    process.exitCode = 1;
  }
}
