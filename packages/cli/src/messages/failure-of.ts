import { ManglerError } from '@mangler/core';
import { FileError } from '@mangler/node/internal';
import { Failure, STATUS } from '../failure.js';
import type { Session } from '../session.js';
import { asFlags, spellFlags, type Voice } from './as-flags.js';
import { isMisuse } from './checked.js';
import { ofInput } from './of-input.js';

/** Whether an error says that the reader of the output has gone away, which is no fault. */
export function isReaderGone(error: unknown): boolean {
  const cause = error instanceof FileError ? (error.cause as NodeJS.ErrnoException) : undefined;
  return cause?.syscall !== 'read' && (cause?.code === 'EPIPE' || cause?.code === 'ECONNRESET');
}

/** Anything that was thrown, as the end that the user is told of. */
export function failureOf(session: Session, error: unknown, voice: Voice = session.voice): Failure {
  if (error instanceof Failure) return error;
  if (!(error instanceof ManglerError)) return new Failure(STATUS.failed, (error as Error).message);
  if (error instanceof FileError) return new Failure(STATUS.usage, error.message);
  if (isMisuse(error)) return new Failure(STATUS.usage, asFlags(error, voice));

  const others = session.inputs.get(error.file)?.waysPast(error) ?? [];
  const choices = [...(error.choices ?? []), ...others].map(({ label, options }) => ({
    label,
    flags: spellFlags(options, voice),
  }));
  const width = Math.max(...choices.map(({ flags }) => flags.length));
  const ways = choices.map(({ flags, label }) => `  ${flags.padEnd(width)}  ${label}`);
  return new Failure(STATUS.failed, ofInput(error, voice, true), ways);
}
