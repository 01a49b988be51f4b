import { eachElement } from '../containers/arrays.js';
import { getOwn } from '../containers/properties.js';
import { nearNames } from '../text/near-names.js';
import { isArray, isReference } from '../values/kinds.js';
import { isMissing } from '../values/missing.js';
import type { Meter } from '../walk/meter.js';

/** The way from a record to a name. `undefined` goes to each element of a list. */
export type NameKeys = readonly (string | number | undefined)[];

/** How a watch reads records. By default it reads own properties, and pays nobody. */
export interface NameAccess {
  readonly read?: (holder: unknown, key: string | number) => unknown;
  readonly meter?: Meter;
  /** How many objects give their names, to suggest one from. */
  readonly sample?: number;
}

/** The names of this many objects, and this many in all, are kept to suggest one from. */
const OBJECTS_TO_SAMPLE = 100;
const MAX_NAMES = 1000;
const LONGEST_NAME = 200;

function readOwn(holder: unknown, key: string | number): unknown {
  return getOwn(Object(holder) as object, key);
}

/** Looks out for one name until something has it, and keeps what it needs to say what was meant. */
export class NameWatch {
  isSeen = false;
  /** The first thing that the name was looked for in. With none, nothing can be said. */
  holder: unknown;
  /** Some of the names that were there in its place. */
  readonly names: Set<string> = new Set();
  /** One of those, whose object has the name. */
  parent: string | undefined;
  /** How many more objects give their names. */
  toSample: number;
  readonly #read: NonNullable<NameAccess['read']>;
  readonly #meter: Meter | undefined;

  constructor(
    readonly name: string,
    { read = readOwn, meter, sample = OBJECTS_TO_SAMPLE }: NameAccess = {},
  ) {
    this.toSample = sample;
    this.#read = read;
    this.#meter = meter;
  }

  /** Looks in a record, in which the name is the last of `keys`. */
  look(value: unknown, keys: NameKeys, at = 0): void {
    this.#meter?.charge(typeof value === 'string' ? 2 + (value.length >> 5) : 2);
    if (this.isSeen || isMissing(value)) return;
    const key = keys[at];
    if (at === keys.length - 1) return this.#lookAt(value, key!);
    if (key !== undefined) return this.look(this.#read(value, key), keys, at + 1);
    if (!isArray(value)) return this.look(value, keys, at + 1);
    this.#meter?.chargeHoles?.(value);
    eachElement(value, (_, element) => {
      this.look(element, keys, at + 1);
      return !this.isSeen;
    });
  }

  /** For records that are known to have these names and no others. */
  lookAmong(names: readonly string[]): void {
    this.holder ??= {};
    this.#meter?.charge(names.length);
    for (const name of names.slice(0, MAX_NAMES)) this.#keep(name);
    this.isSeen ||= names.includes(this.name);
  }

  /** The names that this one is likely a slip for. */
  near(): string[] {
    this.#meter?.charge(10 * [...this.names].join().length);
    return nearNames(this.name, this.names);
  }

  #keep(name: string): void {
    if (this.names.size < MAX_NAMES && name.length <= LONGEST_NAME) this.names.add(name);
  }

  #lookAt(holder: unknown, key: string | number): void {
    const isIndexed = typeof holder === 'string' || isArray(holder);
    this.isSeen =
      (isIndexed && typeof key === 'number') ||
      (isReference(holder) && Object.hasOwn(holder, key)) ||
      this.#read(holder, key) !== undefined;
    if (this.isSeen) return;
    this.holder ??= holder;
    if (isIndexed || !isReference(holder) || ArrayBuffer.isView(holder)) return;
    if (this.toSample-- <= 0) return;
    const names = Object.keys(holder);
    this.#meter?.charge(4 + 12 * names.length);
    for (const name of names) {
      this.#keep(name);
      // Through the descriptor, since no getter may run for a field that nobody reads.
      const inner: unknown = Object.getOwnPropertyDescriptor(holder, name)?.value;
      if (isReference(inner) && !isArray(inner) && Object.hasOwn(inner, key)) this.parent ??= name;
    }
  }
}
