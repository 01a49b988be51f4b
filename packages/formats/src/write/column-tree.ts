import { isArray, isObject, ManglerError } from '@mangler/core';
import { describe, eachSlot, isReference, spellStep } from '@mangler/core/internal';
import { enter, jsonValue } from './json-text.js';

const MAX_NAME_LENGTH = 10_000;

/** A place in the records, which may be a column. */
export interface Place {
  readonly name: string;
  /** The places below it, as first seen. */
  readonly children: Map<string | number, Place>;
  /** Whether a record had a value here that is neither missing nor opened. */
  hasValue: boolean;
  /** Its position in a row, once the header is settled; -1 if it has none. */
  position: number;
}

function newPlace(name: string, position: number): Place {
  return { name, children: new Map(), hasValue: false, position };
}

function hasEntries(value: unknown): value is object {
  return isArray(value) ? value.length > 0 : isObject(value) && Object.keys(value).length > 0;
}

/** Whether a value that is not opened stands for nothing. */
export function isNothing(value: unknown): boolean {
  if (isReference(value)) return isArray(value) || isObject(value);
  return value === null || value === undefined || value === '' || Number.isNaN(value);
}

export function collision(name: string): ManglerError {
  return new ManglerError(
    'collision',
    `writeRecords: two columns would be called ${describe(name)}`,
  );
}

/** The places met in records. Each is named once, so that a row costs no spelling of names. */
export class ColumnTree {
  readonly #root = newPlace('', -1);
  /** Columns that were asked for. With them, the tree keeps no place that leads to none. */
  readonly #wanted: ReadonlyMap<string, number> | undefined;
  readonly #leads = new Set<string>();

  constructor(wanted?: readonly string[]) {
    this.#wanted = wanted && new Map(wanted.map((name, position) => [name, position]));
    for (const name of wanted ?? []) {
      for (const { index } of name.matchAll(/[.[]/g)) this.#leads.add(name.slice(0, index));
    }
  }

  /** Gives each value of a record that may be a cell. */
  eachCell(given: unknown, take: (place: Place, value: unknown) => void): void {
    const record = isObject(given) ? given : jsonValue(given);
    const fields = isReference(record) && !isArray(record) ? record : { value: record };
    this.#open(this.#root, fields, [], take);
  }

  /** Settles the header: `known` names first, and the places below one name side by side. */
  settle(known: readonly string[]): string[] {
    const root = this.#root;
    const names = new Set<string>();
    const list = (place: Place): void => {
      if (place.hasValue || place.children.size === 0) {
        if (names.has(place.name)) throw collision(place.name);
        place.position = names.size;
        names.add(place.name);
      }
      place.children.forEach(list);
    };
    for (const key of new Set([...known, ...root.children.keys()])) list(this.#child(root, key)!);
    return [...names];
  }

  #child(parent: Place, key: string | number): Place | undefined {
    let place = parent.children.get(key);
    if (place) return place;
    const name = parent === this.#root ? String(key) : parent.name + spellStep(key);
    if (parent !== this.#root && name.length > MAX_NAME_LENGTH) {
      const message = `writeRecords: the column ${describe(name)} has a name of over ${MAX_NAME_LENGTH} characters`;
      throw new ManglerError('limit', message);
    }
    place = newPlace(name, this.#wanted?.get(name) ?? -1);
    if (this.#wanted && place.position < 0 && !this.#leads.has(name)) return undefined;
    parent.children.set(key, place);
    return place;
  }

  #open(
    parent: Place,
    container: object,
    ancestors: unknown[],
    take: (place: Place, value: unknown) => void,
  ): void {
    const visit = (key: string | number, value: unknown): void => {
      const place = this.#child(parent, key);
      if (!place) return;
      if (!hasEntries(value)) return take(place, value);
      // A parent that is asked for by name, with none of its children, is one cell.
      if (this.#wanted && !this.#leads.has(place.name)) take(place, value);
      else this.#open(place, value, ancestors, take);
    };
    enter(ancestors, container);
    if (isArray(container)) eachSlot(container, (index, item) => visit(index, item));
    else
      for (const key of Object.keys(container))
        visit(key, (container as Record<string, unknown>)[key]);
    ancestors.pop();
  }
}
