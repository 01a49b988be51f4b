import { CommanderError } from 'commander';
import { STATUS } from './failure.js';
import { parseCall } from './flags/program.js';
import type { Io } from './io.js';
import { Session } from './session.js';

/** Each is loaded only when it is called, with the packages that it needs. */
const COMMANDS = {
  shape: async () => (await import('./commands/shape.js')).shape,
  extract: async () => (await import('./commands/extract.js')).extract,
  find: async () => (await import('./commands/find.js')).find,
  run: async () => (await import('./commands/run.js')).run,
  convert: async () => (await import('./commands/convert.js')).convert,
  diff: async () => (await import('./commands/diff.js')).diff,
};

function ignore(): void {}

/** Runs the command with these arguments, and gives its exit status. */
export async function main(argv: readonly string[], io: Io): Promise<number> {
  // A failed write is met in its callback; with no listener it would also end the process.
  io.stdout.on('error', ignore);
  io.stderr.on('error', ignore);
  let session: Session;
  let name: keyof typeof COMMANDS;
  let operands: string[];
  try {
    const call = parseCall(argv, io);
    session = new Session(io, call.flags, call.help);
    ({ name, operands } = call);
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? STATUS.done : STATUS.usage;
  }

  try {
    const command = await COMMANDS[name]();
    const status = await command(session, operands);
    session.end();
    return status;
  } catch (error) {
    const { failureOf, isReaderGone } = await import('./messages/failure-of.js');
    if (isReaderGone(error)) {
      session.end();
      return STATUS.done;
    }
    const failure = failureOf(session, error);
    session.end(failure);
    return failure.status;
  }
}
