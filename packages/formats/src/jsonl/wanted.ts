import { getOwn, spellsIndex, type FieldPath } from '@mangler/core/internal';
import { VectorBuilder } from '../vectors/vector-builder.js';
import { unescape } from './tokens.js';

/** A place in the records that is wanted, or that lies on the way to some that are. */
export class Wanted {
  /** Where it is wanted whole. */
  column: VectorBuilder | undefined;
  readonly inner: Map<string, Wanted> = new Map();
  /** The names in `inner` that a list or a text may have too, `length` aside. */
  readonly indexes: Map<number, string> = new Map();
  lastIndex = -1;
  /** Whether `inner` has a name that no list has. */
  hasNames = false;

  /**
   * `misfits` is shared by all places. A vector has the same gap for a name that is absent as for one
   * that was sought in a list, or in a record that is no object, and a report must tell those apart.
   */
  constructor(readonly misfits: { areAny: boolean } = { areAny: false }) {}

  /** Wants a path from here, and gives the builder of its vector. */
  add(path: FieldPath, capacity: number): VectorBuilder {
    const [name] = path;
    if (name === undefined) return (this.column ??= new VectorBuilder(capacity, unescape));
    if (!this.inner.has(name)) this.inner.set(name, new Wanted(this.misfits));
    this.hasNames ||= name !== 'length' && !spellsIndex(name);
    if (spellsIndex(name)) {
      this.indexes.set(Number(name), name);
      this.lastIndex = Math.max(this.lastIndex, Number(name));
    }
    return this.inner.get(name)!.add(path.slice(1), capacity);
  }

  find(path: FieldPath): Wanted | undefined {
    return path.reduce<Wanted | undefined>((wanted, name) => wanted?.inner.get(name), this);
  }

  /** Gives a row all that is wanted of a value that has been built. */
  put(row: number, value: unknown): void {
    this.column?.set(row, value);
    if (this.hasNames && Array.isArray(value) && value.length > 0) this.misfits.areAny = true;
    for (const [name, inner] of this.inner) inner.put(row, getOwn(Object(value) as object, name));
  }
}
