import { Notes as NoteKeeper, say } from '@mangler/core/internal';
import { inputError, locate, type About } from './input-error.js';

/** The kinds of judgement that reading a file reports. */
export const NOTE_CODES = [
  'no-match',
  'wrapped',
  'precision',
  'layout',
  'numbers',
  'kept-as-text',
  'total-row',
  'bad-lines',
] as const;

/** A kind of judgement that reading a file reports. */
export type NoteCode = (typeof NOTE_CODES)[number];

/** The notes of one reading. */
export type Notes = NoteKeeper<NoteCode, About>;

/** Whatever takes notes for a reading, as one sheet of it does. */
export type NoteTaker = Pick<Notes, 'add'>;

export function inputNotes(strict: boolean | readonly string[] = false, file?: string): Notes {
  return new NoteKeeper(strict, {
    locate: (about) => ({ ...locate(about), ...(file && { file }) }),
    refuse: (parts, about) =>
      inputError('argument', say`${{ option: 'strict' }} refuses this note: ${parts}`, about),
  });
}
