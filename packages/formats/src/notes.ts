import type { Note } from '@mangler/core';
import { inputError, placeOf, type Place } from './input-error.js';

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

/** A function is called each time the notes are read, for a count that still grows. */
type Message = string | (() => string);

const spell = (message: Message): string => (typeof message === 'string' ? message : message());

/** The notes of one reading. */
export class Notes {
  readonly #strict: boolean | readonly string[];
  readonly #notes = new Map<string, { code: NoteCode; message: Message; place: Place }>();

  constructor(strict: boolean | readonly string[] = false) {
    this.#strict = strict;
  }

  /** Keeps the first note for each `key`, by default the code. Throws if `strict` covers it. */
  add(code: NoteCode, message: Message, details: Place & { readonly key?: string } = {}): void {
    const key = `${code} ${details.key ?? ''}`;
    if (this.#notes.has(key)) return;
    const place = placeOf(details);
    const strict = this.#strict;
    if (typeof strict === 'boolean' ? strict : strict.includes(code)) {
      throw inputError('argument', `\`strict\` refuses this note: ${spell(message)}`, place);
    }
    this.#notes.set(key, { code, message, place });
  }

  list(): Note[] {
    return Array.from(this.#notes.values(), ({ code, message, place }) => ({
      code,
      message: spell(message),
      source: 'input',
      ...placeOf(place),
    }));
  }
}
