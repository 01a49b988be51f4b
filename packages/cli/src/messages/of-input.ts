import type { ManglerError, Note } from '@mangler/core';
import type { Remark, Session } from '../session.js';
import { asFlags, type Voice } from './as-flags.js';

/** What a reader says of a file, with the file's name if `isNamed`. */
export function ofInput(said: Note | ManglerError, voice: Voice, isNamed: boolean): string {
  const { file, parts } = said;
  const name = isNamed && parts && file !== undefined ? `${JSON.stringify(file)}: ` : '';
  return name + asFlags(said, voice);
}

/** A reader's note. It names its file where there are several. */
export function remarkOn(session: Session, note: Note, voice: Voice = session.voice): Remark {
  return { message: ofInput(note, voice, session.inputs.size > 1) };
}
