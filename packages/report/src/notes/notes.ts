import type { MessagePart, Note } from '@mangler/core';
import { Notes, positionAt, spellParts } from '@mangler/core/internal';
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

interface About {
  readonly place: Place;
  readonly field?: string | undefined;
}

function locate({ place, field }: About): Omit<Note, 'code' | 'message'> {
  const { line, column } = positionAt(place.source, place.offset);
  return { source: 'script', line, column, ...(field !== undefined && { field }) };
}

function refuse(parts: readonly MessagePart[], { place, field }: About): Fault {
  return new Fault('argument', spellParts(parts), place).about(
    field === undefined ? {} : { field },
  );
}

/** The notes of one run: one of a code for each place in the script. */
export class ScriptNotes {
  readonly #unjudged: { codes: readonly NoteCode[]; from: number; to: number }[] = [];
  readonly #errors: readonly NoteCode[];
  readonly #notes: Notes<NoteCode, About>;
  /** Each that was added, for another run to add too. */
  readonly #added = new Map<string, Parameters<ScriptNotes['add']>>();
  readonly #lastChecks: (() => void)[] = [];

  constructor(strict: boolean | readonly NoteCode[] = STRICT_BY_DEFAULT) {
    this.#errors = strict === true ? NOTE_CODES : strict || [];
    this.#notes = new Notes(this.#errors, { locate, refuse });
  }

  isError(code: NoteCode): boolean {
    return this.#errors.includes(code);
  }

  /** Keeps the first note of a code for a place, or throws it if it is an error in this run. */
  add(code: NoteCode, place: Place, message: string, field?: string): void {
    const { offset } = place;
    if (
      this.#unjudged.some(
        ({ codes, from, to }) => codes.includes(code) && offset >= from && offset < to,
      )
    )
      return;
    this.#notes.add(code, message, { place, field, key: offset });
    if (!this.#added.has(code + offset))
      this.#added.set(code + offset, [code, place, message, field]);
  }

  /** Leaves some codes unsaid between two offsets of the script, where some records never came. */
  leaveUnjudged(codes: readonly NoteCode[], from = 0, to: number = Infinity): void {
    this.#unjudged.push({ codes, from, to });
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

  partial(): Parameters<ScriptNotes['add']>[] {
    return [...this.#added.values()];
  }

  merge(later: ReturnType<ScriptNotes['partial']>): void {
    for (const note of later) this.add(...note);
  }

  finish(): void {
    for (const check of this.#lastChecks) check();
  }

  /** In the order of the script, which does not depend on how a stream was cut. */
  list(): Note[] {
    return this.#notes
      .list()
      .sort((a, b) => a.line! - b.line! || a.column! - b.column! || (a.code < b.code ? -1 : 1));
  }
}
