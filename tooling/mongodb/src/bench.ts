// A mean by group in the database, beside the same report through a cursor.
// `--documents=N` sets the size, and `--write` updates the table in the docs.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { compileReport } from '@mangler/mangler';
import { streamReport } from '@mangler/mongodb';
import { MongoClient, type Collection } from 'mongodb';
import { hardware, report } from '../../bench/src/report.js';
import { flights } from './datasets.js';
import { Servers } from './servers.js';

interface Row {
  readonly from: string;
  readonly delay: number;
}

interface Measured {
  readonly seconds: number;
  /** How far the process's peak memory rose while the report ran. */
  readonly megabytes: number;
  readonly rows: Row[];
}

const LEAST_LEAD = 3;
const RUNS = 3;
const mean = compileReport<Row>('summarize({from: $.origin, delay: avg($.delay)})');
const WAYS: Record<string, (collection: Collection) => Promise<Row[]>> = {
  '`streamReport`': (collection) => streamReport(mean, collection).toArray(),
  '`report.stream` on a cursor': (collection) =>
    mean.stream(collection.find().sort({ _id: 1 })).toArray(),
};

async function using<Result>(
  address: string,
  work: (collection: Collection) => Promise<Result>,
): Promise<Result> {
  const client = await MongoClient.connect(`mongodb://${address}`);
  try {
    return await work(client.db('bench').collection('flights'));
  } finally {
    await client.close();
  }
}

async function measure(way: string, collection: Collection): Promise<Measured> {
  // Sampled, since the peak that the system reports starts at that of the parent process.
  const before = process.memoryUsage.rss();
  let peak = before;
  const sample = (): number => (peak = Math.max(peak, process.memoryUsage.rss()));
  const timer = setInterval(sample, 10);
  const start = performance.now();
  const rows = await WAYS[way]!(collection);
  const seconds = (performance.now() - start) / 1000;
  clearInterval(timer);
  return { seconds, megabytes: (sample() - before) / 2 ** 20, rows };
}

/** The median run, each in a process of its own so that it has its own peak of memory. */
function medianOf(way: string, address: string): Measured {
  const args = [
    ...process.execArgv,
    fileURLToPath(import.meta.url),
    '--way',
    way,
    '--address',
    address,
  ];
  const run = (): Measured =>
    JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Measured;
  return Array.from({ length: RUNS }, run).sort((a, b) => a.seconds - b.seconds)[RUNS >> 1]!;
}

async function compare(size: number): Promise<void> {
  const { address } = await new Servers().lone(1);
  const version = await using(address, async (collection) => {
    const some = flights();
    for (let stored = 0; stored < size; stored += some.length) {
      await collection.insertMany(some.slice(0, size - stored).map((flight) => ({ ...flight })));
    }
    return (await collection.db.admin().buildInfo()).version as string;
  });
  const ways = Object.keys(WAYS);
  const [there, here] = ways.map((way) => medianOf(way, address)) as [Measured, Measured];
  const spell = ({ rows }: Measured): string =>
    rows.map(({ from, delay }) => from + String(delay)).join();
  if (spell(there) !== spell(here)) throw new Error('The two ways gave different rows');

  const lead = here.seconds / there.seconds;
  report(
    'mongodb',
    ['Way', 'Time', 'Growth of peak memory'],
    [there, here].map(({ seconds, megabytes }, at) => [
      ways[at]!,
      `${seconds.toFixed(2)} s`,
      `${megabytes.toFixed(0)} MB`,
    ]),
    `A mean for each of ${there.rows.length} groups over ${size.toLocaleString('en')} documents is ${lead.toFixed(1)} times as fast in the database. The median of ${RUNS} runs; one mongod ${version} on the same machine; ${hardware()}.`,
  );
  if (lead >= LEAST_LEAD) return;
  console.error(`The database must be at least ${LEAST_LEAD} times as fast.`);
  process.exitCode = 1;
}

const text = { type: 'string' } as const;
const { way, address, documents } = parseArgs({
  options: { way: text, address: text, documents: text, write: { type: 'boolean' } },
}).values;
if (way && address)
  console.log(JSON.stringify(await using(address, (collection) => measure(way, collection))));
else await compare(Number(documents ?? 1_000_000));
