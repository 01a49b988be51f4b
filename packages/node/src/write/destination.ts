import * as fs from 'node:fs';
import path from 'node:path';
import { awaitFile, FileError, withFile } from '../file-error.js';
import { isPacked } from '../packed.js';
import { statsAt } from '../stats.js';
import { followLinks } from './links.js';
import { Spool, unusedPath } from './spool.js';

/** Text is gathered to this length before it is packed and put by. */
const GATHERED = 256 * 1024;

/** Text, or bytes. One file gets only the one or the other. */
export type Chunk = string | Uint8Array;

/** Where text goes. */
export interface Destination {
  /** Resolves when the text has been taken, which is what holds a fast source back. */
  write(text: Chunk): Promise<void>;
  /** All went well. */
  commit(): Promise<void>;
  /** Called at the end in any case. */
  close(): void;
}

/** Sees to it that `cleanUp` runs if the process is stopped before the returned function is called. */
export type Guard = (cleanUp: () => void) => () => void;

/** Members of gzip may follow one another, so each chunk can be packed by itself. */
async function bytesFor(name: string, text: Chunk): Promise<Uint8Array> {
  return isPacked(name) ? (await import('node:zlib')).gzipSync(text) : Buffer.from(text);
}

function writeAll(name: string, descriptor: number, bytes: Uint8Array): Promise<void> {
  return awaitFile('write', name, (done) => fs.writeFile(descriptor, bytes, done));
}

/** A device, a pipe or an open descriptor, which cannot be replaced. */
function straightTo(name: string, given?: number): Destination {
  let own: number | undefined;
  async function write(text: Chunk): Promise<void> {
    const descriptor =
      given ?? (own ??= await awaitFile<number>('write', name, (done) => fs.open(name, 'w', done)));
    await writeAll(name, descriptor, await bytesFor(name, text));
  }
  return {
    write,
    // Whoever reads a pipe waits until it has been opened and closed.
    commit: () => write(''),
    close: () => void (own !== undefined && fs.closeSync(own)),
  };
}

function takeOver(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  fs.fchmodSync(descriptor, mode & 0o7777);
}

/**
 * A file that is replaced at the end. Until then the text lies in a file with no name, so a signal
 * needs no handler, which would have to wait for whatever is being worked out.
 */
function replacing(name: string, target: string, old?: fs.Stats, guard?: Guard): Destination {
  const folder = path.dirname(target);
  const spool = new Spool(folder);
  let gathered = '';
  async function putBy(chunk: Chunk = gathered): Promise<void> {
    const bytes = await bytesFor(name, chunk);
    gathered = '';
    withFile('write', name, () => spool.add(bytes));
  }
  async function fill(draft: string): Promise<void> {
    const descriptor = fs.openSync(draft, 'wx', old ? 0o600 : 0o666);
    try {
      if (old) takeOver(descriptor, old);
      for (const chunk of spool.chunks()) await writeAll(name, descriptor, chunk);
      await awaitFile('write', name, (done) => fs.fsync(descriptor, done));
    } finally {
      fs.closeSync(descriptor);
    }
  }
  return {
    async write(text) {
      if (typeof text !== 'string') await putBy(text);
      else if ((gathered += text).length >= GATHERED) await putBy();
    },
    async commit() {
      await putBy();
      const draft = unusedPath(folder);
      const remove = (): void => fs.rmSync(draft, { force: true });
      const release = guard?.(remove);
      try {
        await fill(draft);
        fs.renameSync(draft, target);
      } catch (error) {
        remove();
        throw error instanceof FileError ? error : new FileError('write', name, error);
      } finally {
        release?.();
      }
    },
    close: () => spool.close(),
  };
}

/** Checks that a file can be written, but touches nothing yet. */
export function destinationAt(name: string, guard?: Guard): Destination {
  return withFile('write', name, () => {
    const old = fs.statSync(name, { throwIfNoEntry: false }) && statsAt(name);
    if (old?.isDirectory() || name.endsWith('/'))
      throw new FileError('write', name, 'it is a folder');
    if (old && !old.isFile()) return straightTo(name);
    const target = followLinks(name);
    if (typeof target === 'number') return straightTo(name, target);
    if (old) fs.accessSync(target, fs.constants.W_OK);
    fs.accessSync(path.dirname(target), fs.constants.W_OK);
    return replacing(name, target, old, guard);
  });
}

/** Writes all of the text, or else leaves a file as it was. */
export async function pour(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  destination: Destination,
): Promise<void> {
  try {
    for await (const chunk of chunks) await destination.write(chunk);
    await destination.commit();
  } finally {
    destination.close();
  }
}
