import type { Note } from '@mangler/core';
import { positionAt } from '@mangler/core/internal';
import { Fault, type Place } from '@mangler/expr/internal';

/** What a report can find wrong. */
export type NoteCode =
  | 'unknown-field'
  | 'date-as-text'
  | 'never-equal'
  | 'mixed-kinds'
  | 'no-match'
  | 'unmatched'
  | 'not-a-number'
  | 'missing-term';

// prettier-ignore
export const NOTE_CODES: readonly NoteCode[] = [
  'unknown-field', 'date-as-text', 'never-equal', 'mixed-kinds', 'no-match', 'unmatched',
  'not-a-number', 'missing-term',
];

/** These are errors unless the host says otherwise, since a host may read only the rows. */
const STRICT_BY_DEFAULT: readonly NoteCode[] = ['unknown-field', 'date-as-text'];

export function isNoteCode(value: unknown): boolean {
  return NOTE_CODES.includes(value as NoteCode);
}

/** The notes of one run. */
export class Notes {
  /** The codes that cannot be judged, since some records were never seen. */
  readonly unjudged: Set<NoteCode> = new Set();
  readonly #errors: readonly NoteCode[];
  readonly #byPlace = new Map<string, { code: NoteCode; place: Place; message: string }>();
  readonly #lastChecks: (() => void)[] = [];

  constructor(strict: boolean | readonly NoteCode[] = STRICT_BY_DEFAULT) {
    this.#errors = strict === true ? NOTE_CODES : strict || [];
  }

  /** Keeps the first note of a code for a place, or throws it if it is an error in this run. */
  add(code: NoteCode, place: Place, message: string): void {
    if (this.unjudged.has(code)) return;
    if (this.#errors.includes(code)) throw new Fault('argument', message, place);
    const key = code + place.offset;
    if (!this.#byPlace.has(key)) this.#byPlace.set(key, { code, place, message });
  }

  /** For a note that may be due for every record: only the first call costs anything. */
  once(code: NoteCode, place: Place): (message: string) => void {
    let isGiven = false;
    return (message) => {
      if (!isGiven) this.add(code, place, message);
      isGiven = true;
    };
  }

  /** Keeps a check for when every record has been seen. */
  atEnd(check: () => void): void {
    this.#lastChecks.push(check);
  }

  finish(): void {
    for (const check of this.#lastChecks) check();
  }

  /** In the order of the script, which does not depend on how a stream was cut. */
  list(): Note[] {
    return [...this.#byPlace.values()]
      .sort((a, b) => a.place.offset - b.place.offset || (a.code < b.code ? -1 : 1))
      .map(({ code, message, place }) => {
        const { line, column } = positionAt(place.source, place.offset);
        return { code, message, source: 'script', line, column };
      });
  }
}
