import type { ManglerError, Note } from '@mangler/core';
import type { Remark, Session } from '../session.js';
import { asFlags, type Voice } from './as-flags.js';

/** What a reader says of a file, with the file's name if `isNamed`. */
export function ofInput(
  session: Session,
  said: Note | ManglerError,
  voice: Voice,
  isNamed: boolean,
): string {
  const { file, message, parts } = said;
  const hasLines = session.inputs.get(file)?.hasOwnLines ?? true;
  const name = isNamed && parts && file !== undefined ? `${JSON.stringify(file)}: ` : '';
  return name + asFlags(hasLines ? said : { message, parts }, voice);
}

/** A reader's note. It names its file where there are several. */
export function remarkOn(session: Session, note: Note, voice: Voice = session.voice): Remark {
  return { message: ofInput(session, note, voice, session.inputs.size > 1) };
}
