import { spellParts, type MessagePart } from '../errors/wording.js';
import type { Note } from './stream-types.js';

/** A message as plain text, or as parts where it speaks of an option. */
export type Wording = string | readonly MessagePart[];

/** What a reader and a report do differently with a note. `About` is how they tell its place. */
export interface NoteVoice<About> {
  /** Its source, place and subject. */
  readonly locate: (about: About) => Omit<Note, 'code' | 'message' | 'parts'>;
  /** The error that it is, where `strict` covers it. */
  readonly refuse: (parts: readonly MessagePart[], about: About) => Error;
}

type Message = Wording | (() => Wording);

function partsOf(message: Message): readonly MessagePart[] {
  const wording = typeof message === 'function' ? message() : message;
  return typeof wording === 'string' ? [wording] : wording;
}

/** The notes of one reading, or of one run of a report. */
export class Notes<Code extends string, About> {
  readonly #strict: boolean | readonly string[];
  readonly #voice: NoteVoice<About>;
  readonly #notes = new Map<string, { code: Code; message: Message; about: About }>();

  /** `strict` says which codes are errors: all, none, or those in a list. */
  constructor(strict: boolean | readonly string[], voice: NoteVoice<About>) {
    this.#strict = strict;
    this.#voice = voice;
  }

  /**
   * Keeps the first note of a code for each `key`, or throws it if `strict` covers it. A message that
   * is a function is called each time the notes are listed, for a count that still grows.
   */
  add(code: Code, message: Message, about: About & { readonly key?: string | number }): void {
    const key = `${code} ${about.key ?? ''}`;
    if (this.#notes.has(key)) return;
    const strict = this.#strict;
    if (typeof strict === 'boolean' ? strict : strict.includes(code))
      throw this.#voice.refuse(partsOf(message), about);
    this.#notes.set(key, { code, message, about });
  }

  /** In the order in which they were added. */
  list(): Note[] {
    return Array.from(this.#notes.values(), ({ code, message, about }) => {
      const parts = partsOf(message);
      return { code, message: spellParts(parts), ...this.#voice.locate(about), parts };
    });
  }
}
