import fs from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { batchOf, type Batch, type Scan, type SharedWork, type Want } from '@mangler/core/internal';
import { withFile } from '../file-error.js';
import { checkNotShrunk, CHUNK_BYTES } from '../read/chunks.js';
import { startClaims } from './claims.js';
import { Sections, type SharedFile } from './sections.js';
import { threadStarter, type StartThread } from './start-thread.js';
import { Team } from './team.js';

/** Starting a thread takes as long as reading about this many sections does. */
const SECTIONS_PER_THREAD = 12;
/** More threads than this wait for the disk and for the merge, and each takes memory. */
const MOST_THREADS = 8;

/** How a file is split. */
export interface Splitter {
  readonly sectionBytes: number;
  readonly starter: (count: number, signal: AbortSignal) => Promise<StartThread>;
}

const SPLITTER: Splitter = { sectionBytes: 4 * CHUNK_BYTES, starter: threadStarter };

/** How many threads read a file of some size, the main one included. */
export function threadsFor(
  size: number,
  wanted?: number,
  { sectionBytes }: Splitter = SPLITTER,
): number {
  const most = Math.floor(size / sectionBytes / SECTIONS_PER_THREAD);
  return most < 2 ? 1 : Math.min(most, wanted ?? Math.min(availableParallelism(), MOST_THREADS));
}

/**
 * The scan of a stored file, whose reader is given the sections in their order. Where another thread
 * has read some ahead, and the reader finds that they fit, what came of them is given in their place.
 */
export function splitScan(
  {
    path,
    onRead,
  }: { readonly path: string; readonly onRead?: ((position: number) => void) | undefined },
  threads: number,
  scanOf: (bytes: AsyncIterable<Uint8Array>) => Scan,
  { sectionBytes, starter }: Splitter = SPLITTER,
): Scan {
  let want: Want | undefined;
  let work: SharedWork | undefined;
  let team: Team | undefined;
  let starting: Promise<StartThread | undefined> | undefined;
  const ending = new AbortController();
  const outcomes: Batch[] = [];

  // Threads that cannot be started only leave more to this one.
  const startThreads = (): Promise<StartThread | undefined> =>
    (starting ??= starter(threads - 1, ending.signal).catch(() => undefined));

  async function startTeam(file: SharedFile, next: number, count: number): Promise<void> {
    work = want?.work;
    const recipe = work && scan.splitting?.recipe();
    if (!recipe) return;
    want = undefined;
    const job = work!.job();
    const startThread = job ? await startThreads() : undefined;
    if (!startThread || ending.signal.aborted) return ending.abort();
    team = new Team({ file, claims: startClaims(count).fill(1, 0, next), recipe, job }, () =>
      work!.start(),
    );
    try {
      for (let others = 1; others < threads; others++) team.add(startThread);
    } catch {
      // So does one that cannot be sent its job.
    }
  }

  async function* bytes(): AsyncGenerator<Uint8Array> {
    const descriptor = withFile('open', path, () => fs.openSync(path, 'r'));
    try {
      const before = fs.fstatSync(descriptor);
      const file = { descriptor, name: path, sectionBytes };
      const sections = new Sections(file);
      // The last section is always read here, since the end of a file has rules of its own.
      const count = Math.ceil(before.size / sectionBytes) - 1;
      for (let next = 0; next < count;) {
        if (want && threads > 1) await startTeam(file, next, count);
        const { end = next + 1, result } = (await team?.partAt(next)) ?? {};
        if (result && work!.takes(result.outcome) && scan.splitting!.pass(result.summary)) {
          outcomes.push({ ...batchOf([]), outcome: result.outcome });
          [next, sections.position] = [end, result.position];
        }
        for (; next < end; next++) {
          yield* sections.read(next);
          await setImmediate();
        }
        onRead?.(sections.position);
      }
      yield* sections.read(Infinity);
      checkNotShrunk(descriptor, before, path);
    } finally {
      // Not waited for, since a thread takes a while to end, and the rows need not wait for that.
      void Promise.resolve(team?.stop()).finally(() => fs.closeSync(descriptor));
    }
  }

  const scan: Scan = scanOf(bytes());
  return {
    ...scan,
    expectWork: () => void startThreads(),
    async *read(given) {
      const batches = scan.read((want = given));
      for (;;) {
        let next;
        try {
          next = await batches.next();
        } finally {
          // These records came before those of the batch, and before a fault.
          yield* outcomes.splice(0);
        }
        if (next.done) return;
        yield next.value;
      }
    },
    close() {
      ending.abort();
      void team?.stop();
      return scan.close();
    },
  };
}
