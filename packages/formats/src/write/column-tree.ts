import { isArray, isObject } from '@mangler/core';
import { describe, eachSlot, isReference, say, spellStep } from '@mangler/core/internal';
import { enter, jsonValue } from './json-text.js';
import { collision, writeError } from './write-error.js';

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
  /** A parent that is asked for by name, with none of its children, is one cell. */
  readonly isWhole: boolean;
}

function newPlace(name: string, position: number, isWhole = false): Place {
  return { name, children: new Map(), hasValue: false, position, isWhole };
}

function hasEntries(value: unknown): value is object {
  return isArray(value) ? value.length > 0 : isObject(value) && Object.keys(value).length > 0;
}

/** Whether a value that is not opened stands for nothing. */
export function isNothing(value: unknown): boolean {
  if (isReference(value)) return isArray(value) || isObject(value);
  return value === null || value === undefined || value === '' || Number.isNaN(value);
}

/** Whether a sorted list has a name with this start. */
function hasStart(sorted: readonly string[], start: string): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < start) low = middle + 1;
    else high = middle;
  }
  return low < sorted.length && sorted[low]!.startsWith(start);
}

/** The places met in records. Each is named once, so that a row costs no spelling of names. */
export class ColumnTree {
  readonly #root = newPlace('', -1);
  /** Columns that were asked for. With them, the tree keeps no place that leads to none. */
  readonly #wanted: ReadonlyMap<string, number> | undefined;
  /** Those of them that may lie below another place, sorted. */
  readonly #nested: readonly string[];

  constructor(wanted?: readonly string[]) {
    this.#wanted = wanted && new Map(wanted.map((name, position) => [name, position]));
    this.#nested = (wanted ?? []).filter((name) => /[.[]/.test(name)).sort();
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
      const parts = say`the column ${describe(name)} has a name of over ${MAX_NAME_LENGTH} characters`;
      throw writeError('limit', parts, { field: name });
    }
    const position = this.#wanted?.get(name) ?? -1;
    const isWhole = this.#wanted !== undefined && !this.#leadsOn(name);
    if (isWhole && position < 0) return undefined;
    place = newPlace(name, position, isWhole);
    parent.children.set(key, place);
    return place;
  }

  #leadsOn(name: string): boolean {
    return hasStart(this.#nested, `${name}.`) || hasStart(this.#nested, `${name}[`);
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
      if (place.isWhole || !hasEntries(value)) take(place, value);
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
