import { isArray } from '@mangler/core';
import { describe, eachElement, isReference } from '@mangler/core/internal';
import { keysOf, readMember, suggest, type Place } from '@mangler/expr/internal';
import { spellField } from '../formulas/spell-field.js';
import type { ReportRun } from '../report-run.js';

/** The way from a record to a name. `undefined` goes to each element of a list. */
export type Keys = readonly (string | number | undefined)[];

/** The names of this many objects, and this many in all, are kept to suggest one from. */
const OBJECTS_TO_SAMPLE = 100;
const MAX_NAMES = 1000;

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Looks out for one name that a formula reads, until something has it. */
export class FieldWatch {
  isKnown = false;
  /** The first thing that the name was looked for in. With none, nothing can be said. */
  #holder: unknown;
  #declared: (() => readonly string[]) | undefined;
  #sampled = 0;
  readonly #names = new Set<string>();

  constructor(
    private readonly run: ReportRun,
    private readonly keys: Keys,
    private readonly place: Place,
  ) {
    run.notes.atEnd(() => {
      const columns = this.#declared?.() ?? [];
      if (!this.isKnown && columns.length > 0) this.lookAmong(columns);
      if (this.isKnown || this.#holder === undefined) return;
      run.notes.add('unknown-field', place, this.#problem());
    });
  }

  /** Looks in a record, in which the name lies at `keys`. */
  look(value: unknown, keys: Keys, at = 0): void {
    this.run.charge(2);
    if (this.run.isMissing(value)) return;
    const key = keys[at];
    if (at === keys.length - 1) return this.#lookAt(value, key!);
    if (key !== undefined) return this.look(readMember(this.run, value, key), keys, at + 1);
    if (!isArray(value)) return this.look(value, keys, at + 1);
    this.run.chargeHoles(value);
    eachElement(value, (_, element) => {
      this.look(element, keys, at + 1);
      return !this.isKnown;
    });
  }

  /** For records that are known to have these names and no others. */
  lookAmong(names: readonly string[]): void {
    this.#holder ??= {};
    this.run.charge(names.length);
    for (const name of names.slice(0, MAX_NAMES)) this.#names.add(name.slice(0, 200));
    this.isKnown ||= names.includes(String(this.keys.at(-1)));
  }

  /** For a source that names its columns, though it may have no record. They are whole at the end. */
  lookAtEnd(columns: () => readonly string[]): void {
    this.#declared = columns;
  }

  #lookAt(holder: unknown, key: string | number): void {
    const isIndexed = typeof holder === 'string' || isArray(holder);
    this.isKnown =
      (isIndexed && typeof key === 'number') ||
      (isReference(holder) && Object.hasOwn(holder, key)) ||
      readMember(this.run, holder, key) !== undefined;
    if (this.isKnown) return;
    this.#holder ??= holder;
    if (isIndexed || !isReference(holder) || this.#sampled++ >= OBJECTS_TO_SAMPLE) return;
    for (const name of keysOf(this.run, holder)) {
      if (this.#names.size < MAX_NAMES && name.length <= 200) this.#names.add(name);
    }
  }

  #problem(): string {
    const name = String(this.keys.at(-1));
    const isTop = this.keys.length === 1;
    const holder = this.#holder;
    if (isArray(holder)) {
      return `${describe(name)} is read from a list, which has no fields: give each item a record with unwind(…) first, or write .map(item => ${spellField(name, 'item')})`;
    }
    const subject = isTop ? 'No record has' : 'Nothing here has';
    const optional = isTop
      ? `If it may be absent from every record, write ${spellField(name, '$?')}`
      : 'A name that may be absent everywhere needs ?. after it';
    return `${subject} the field ${describe(name)}${this.#advice(name, isTop)} ${optional}`;
  }

  #advice(name: string, isTop: boolean): string {
    const names = [...this.#names];
    if (names.length === 0) {
      return isReference(this.#holder) ? '.' : `: it is read from ${describe(this.#holder)}.`;
    }
    const spell = (one: string): string => (isTop ? spellField(one) : describe(one));
    this.run.charge(names.join().length * 10);
    const alike = names.filter((other) => lettersOf(other) === lettersOf(name));
    // A dot or a minus sign in a name ends it, unless the name is in brackets.
    const longer = names.filter(
      (other) => /^[.-]/.test(other.slice(name.length)) && other.startsWith(name),
    );
    const { source, offset } = this.place;
    const written = longer.filter((other) => source.startsWith(other, offset));
    const meant = [written, alike, longer].find((list) => list.length > 0);
    if (meant) return `: did you mean ${meant.slice(0, 3).map(spell).join(' or ')}?`;
    const all = names.length <= 12 ? ` The fields here are ${names.map(describe).join(', ')}.` : '';
    return `: ${suggest(name, names, {}, spell)}${all}`;
  }
}
