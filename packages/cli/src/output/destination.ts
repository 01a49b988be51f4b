import * as fs from 'node:fs';
import {
  destinationAt,
  FileError,
  followLinks,
  withFile,
  type Destination,
} from '@mangler/node/internal';
import { Failure, STATUS } from '../failure.js';
import type { Flags } from '../flags/flags.js';
import { statsOf } from '../io.js';
import type { Session } from '../session.js';

const STANDARD_OUTPUT = ['-', '/dev/stdout', '/dev/fd/1', '/proc/self/fd/1'];

/** The file that is written, unless that is standard output. */
export function outputPath({ output = '-' }: Flags): string | undefined {
  return STANDARD_OUTPUT.includes(output) ? undefined : output;
}

function standardOutput({ io: { stdout }, progress }: Session): Destination {
  const isFile = statsOf(stdout)?.isFile();
  return {
    write: (text) =>
      new Promise((resolve, reject) => {
        // Node's stream to a file does not notice when only a part was written.
        if (isFile)
          return resolve(withFile('write', 'stdout', () => fs.writeFileSync(stdout.fd!, text)));
        if (stdout.isTTY && typeof text === 'string') progress.makeWay(text);
        stdout.write(text, (error) =>
          error ? reject(new FileError('write', 'stdout', error)) : resolve(),
        );
      }),
    commit: () => Promise.resolve(),
    close() {},
  };
}

/** Checks that the output can be written, but touches nothing yet. */
export function destinationOf(session: Session): Destination {
  const path = outputPath(session.flags);
  return path === undefined ? standardOutput(session) : destinationAt(path, session.io.onInterrupt);
}

/** Refuses an input that writing would destroy by a slip, or make endless. */
export function checkIsNoOutput({ flags, io }: Session, name: string, input: fs.Stats): void {
  if (!input.isFile()) return;
  const path = outputPath(flags);
  const output =
    path === undefined
      ? statsOf(io.stdout)
      : withFile('write', path, () => fs.statSync(path, { throwIfNoEntry: false }));
  if (output?.ino !== input.ino || output.dev !== input.dev) return;
  const quoted = JSON.stringify(name);
  if (path === undefined || typeof followLinks(path) === 'number') {
    const problem = `The output goes into ${quoted}, which is also an input`;
    throw new Failure(STATUS.usage, `${problem}. Send it to another file`);
  }
  if (flags.inPlace) return;
  const problem = `-o would replace the input ${quoted}`;
  throw new Failure(STATUS.usage, `${problem}. Name another file, or add --in-place`);
}
