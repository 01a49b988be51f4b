// Shows that a streamed script's peak heap does not grow with its input. Each size runs in a
// process of its own, reading JSON Lines as examples/src/stream-report.ts does.
import { execFileSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { getHeapStatistics } from 'node:v8';
import { compilePipeline } from '@mangler/mangler';
import { report } from './report.js';

const SIZES = [500_000, 5_000_000];
const MAX_GROWTH_MB = 20;
const LINES_PER_CHUNK = 1000;

const SCRIPT = `
  pick("$.delay >= {{least}}")
  select("{route: $.origin + '-' + $.destination, tags: $.tags}")
  unwind("tags")
  mapReduce("{key: $.route, value: 1}", "route, sum, next => sum + next")`;

async function peakHeap(size: number): Promise<number> {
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
  for await (const row of compilePipeline(SCRIPT).stream(records(), { least: 50 })) {
    total += (row as { values: number }).values;
  }
  // Half of the records are late, and each has two tags.
  if (total !== size) throw new Error(`The script counted ${total} of ${size}`);
  return peak / 2 ** 20;
}

const size = Number(process.argv[2]);
if (size) {
  process.stdout.write(String(await peakHeap(size)));
} else {
  const peaks = SIZES.map((records) => {
    const args = [...process.execArgv, fileURLToPath(import.meta.url), String(records)];
    return Number(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  });
  report(
    'stream',
    ['Records streamed', 'Peak heap, MB'],
    SIZES.map((records, at) => [records.toLocaleString('en-US'), peaks[at]!.toFixed(1)]),
  );
  if (!(peaks[1]! - peaks[0]! <= MAX_GROWTH_MB)) {
    console.error(`The peak grew by over ${MAX_GROWTH_MB} MB`);
    process.exitCode = 1;
  }
}
