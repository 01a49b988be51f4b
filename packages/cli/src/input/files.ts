import type { Stats } from 'node:fs';
import { chunksAt, fileAt, FileError, type InputFile } from '@mangler/node/internal';
import { Failure, STATUS } from '../failure.js';
import { statsOf } from '../io.js';
import { checkMemory } from '../memory.js';
import { checkIsNoOutput } from '../output/destination.js';
import type { Session } from '../session.js';

const STANDARD_INPUT = 'standard input';

/** Refuses paths of which several stand for standard input. */
export function checkOneIsStandard(paths: readonly (string | undefined)[]): void {
  if (paths.indexOf('-') !== paths.lastIndexOf('-')) {
    throw new Failure(STATUS.usage, 'Standard input can be read only once');
  }
}

function standardInput({ io, help }: Session, name: string): InputFile & { stats?: Stats } {
  const stdin = io.stdin();
  if (stdin.isTTY) {
    io.stderr.write(`${help()}\n\n`);
    throw new Failure(STATUS.usage, 'There is no input: name a file, or pipe one in');
  }
  const stats = statsOf(stdin);
  if (stats?.isDirectory()) throw new FileError('read', STANDARD_INPUT, 'it is a folder');
  if (!stats?.isFile()) return { name, isStored: false, chunks: () => stdin };
  return { name, isStored: false, chunks: () => chunksAt(stdin.fd!, name), stats };
}

/**
 * A file, or for `-` standard input, which `name` may give a name. It is checked here, so that a wrong
 * one is met before any result is written, and its reading shows in the progress line.
 */
export function fileFor(session: Session, path: string, name: string = STANDARD_INPUT): InputFile {
  const { progress } = session;
  const file = path === '-' ? standardInput(session, name) : fileAt(path);
  const { stats } = file;
  if (stats) checkIsNoOutput(session, file.name, stats);
  progress.total += stats?.isFile() ? stats.size : NaN;
  // Its start may be read twice.
  let furthest = 0;
  function onRead(position: number): void {
    progress.read += Math.max(0, position - furthest);
    furthest = Math.max(furthest, position);
    checkMemory(session.holder ?? `reading ${JSON.stringify(file.name)}`);
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let position = 0;
    for await (const chunk of file.chunks()) {
      onRead((position += chunk.length));
      yield chunk;
    }
  }
  return { ...file, chunks, onRead };
}
