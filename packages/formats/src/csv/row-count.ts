import type { NoteCode, Notes } from '../notes.js';
import { counted } from './wording.js';

/** Returns a function that counts a row of some kind, under one note that tells how many there are. */
export function countInNote(
  notes: Notes,
  code: NoteCode,
  kind: string,
  word: (rows: string, first: string) => string,
): (line: number, cause?: string) => void {
  let count = 0;
  return (line, cause = '') => {
    if (count++ > 0) return;
    const message = (): string => word(counted(count, kind), `the first on line ${line}${cause}`);
    notes.add(code, message, { line, key: kind });
  };
}
