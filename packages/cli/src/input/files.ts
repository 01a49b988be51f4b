import * as fs from 'node:fs';
import { Failure, fileFailure, STATUS, withFile } from '../failure.js';
import type { Session } from '../session.js';

const CHUNK_BYTES = 512 * 1024;
const UNPACKED_BYTES = 64 * 1024;

/** A file or standard input, not yet opened. */
export interface InputFile {
  /** Standard input has none, unless `--name` gives it one. */
  readonly name: string | undefined;
  /** What messages call it. */
  readonly label: string;
  /** Whether it is a file on a disk, which can be read twice. */
  readonly isStored: boolean;
  /** A chunk is overwritten when the next is asked for. */
  readonly bytes: () => AsyncIterable<Uint8Array>;
}

/**
 * A stored file is read one chunk ahead, which another thread does. A pipe is not, since the read
 * would be left waiting when we have had enough.
 */
async function* chunksOfFile(path: string, isStored: boolean): AsyncGenerator<Uint8Array> {
  const descriptor = withFile('open', path, () => fs.openSync(path, 'r'));
  const buffers = [0, 1].map(() => Buffer.allocUnsafeSlow(CHUNK_BYTES));
  // It never rejects, since nobody may be waiting for it yet.
  const read = (): Promise<Buffer | Error> =>
    new Promise((resolve) => {
      const buffer = buffers.reverse()[0]!;
      fs.read(descriptor, buffer, 0, buffer.length, null, (error, length) =>
        resolve(error ?? buffer.subarray(0, length)),
      );
    });
  let ahead: ReturnType<typeof read> | undefined;
  try {
    for (;;) {
      const chunk = await (ahead ?? read());
      if (chunk instanceof Error) throw fileFailure('read', path, chunk);
      if (chunk.length === 0) return;
      if (isStored) ahead = read();
      yield chunk;
    }
  } finally {
    await ahead;
    fs.closeSync(descriptor);
  }
}

async function* unpack(chunks: AsyncIterable<Uint8Array>, name: string): AsyncGenerator<Buffer> {
  const [{ createGunzip }, { pipeline }] = [await import('node:zlib'), await import('node:stream')];
  async function* copies(): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) yield Buffer.from(chunk);
  }
  try {
    // An error of any part comes out of the last.
    yield* pipeline(copies, createGunzip({ chunkSize: UNPACKED_BYTES }), () => {});
  } catch (error) {
    if (error instanceof Failure) throw error;
    const problem = `${JSON.stringify(name)} cannot be unpacked as gzip: ${(error as Error).message}`;
    throw new Failure(STATUS.failed, problem);
  }
}

function sizeOf(path: string): number {
  return withFile('open', path, () => {
    const stats = fs.statSync(path);
    if (stats.isDirectory()) throw new Error('it is a folder');
    fs.accessSync(path, fs.constants.R_OK);
    return stats.isFile() ? stats.size : NaN;
  });
}

/** Checks that a file can be opened, so that a wrong name is met before any result is written. */
export function inputFile(session: Session, path: string): InputFile {
  const { io, flags, progress } = session;
  const isStandard = path === '-';
  if (isStandard && io.stdin().isTTY) {
    const problem = 'There is no input: name a file, or pipe one in';
    io.stderr.write(`${session.help()}\n\n`);
    throw new Failure(STATUS.usage, problem);
  }
  const size = isStandard ? NaN : sizeOf(path);
  const isStored = size >= 0;
  progress.total += size;
  async function* counted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of isStandard ? io.stdin() : chunksOfFile(path, isStored)) {
      progress.read += (chunk as Uint8Array).length;
      yield chunk;
    }
  }
  const name = isStandard ? flags.name : path;
  return {
    name,
    label: name ?? 'standard input',
    isStored,
    bytes: () => (name && /\.gz$/i.test(name) ? unpack(counted(), name) : counted()),
  };
}

/** The files that a command was given, or standard input. */
export function inputFiles(session: Session, paths: readonly string[]): InputFile[] {
  if (paths.indexOf('-') !== paths.lastIndexOf('-')) {
    throw new Failure(STATUS.usage, 'Standard input can be read only once');
  }
  return (paths.length > 0 ? paths : ['-']).map((path) => inputFile(session, path));
}

/** All of a file as text. */
export async function wholeText(file: InputFile, encoding = 'utf-8'): Promise<string> {
  const chunks: Buffer[] = [];
  for await (const chunk of file.bytes()) chunks.push(Buffer.from(chunk));
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Node 20 gets Windows-1252 right only in a stream.
    return decoder.decode(Buffer.concat(chunks), { stream: true }) + decoder.decode();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const problem = `The input is not text in the encoding "${encoding}"; --encoding names another`;
    throw new Failure(STATUS.failed, `${JSON.stringify(file.label)}: ${problem}`);
  }
}
