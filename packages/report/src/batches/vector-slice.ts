import {
  getOwn,
  setOwn,
  valueAt,
  type Batch,
  type FieldPath,
  type PlainObject,
  type Vector,
} from '@mangler/core/internal';
import { pickValues, type Slice } from './slice.js';

function pickVector(vector: Vector, indexes: Int32Array, count: number): Vector {
  if (vector.kind === 'values') {
    return { kind: 'values', values: pickValues(vector.values, indexes, count) };
  }
  if (vector.kind === 'codes') {
    const [all, codes] = [vector.codes, new Int32Array(count)];
    for (let at = 0; at < count; at++) codes[at] = all[indexes[at]!]!;
    return { kind: 'codes', codes, dictionary: vector.dictionary };
  }
  const [all, floats] = [vector.floats, new Float64Array(count)];
  for (let at = 0; at < count; at++) floats[at] = all[indexes[at]!]!;
  return { kind: 'floats', floats, gap: vector.gap };
}

/** The object in which a path's last key lies, made if need be. */
function holderOf(row: PlainObject, path: FieldPath): PlainObject {
  let holder = row;
  for (let at = 0; at < path.length - 1; at++) {
    let inner = getOwn(holder, path[at]!);
    if (inner === undefined) setOwn(holder, path[at]!, (inner = {}));
    holder = inner as PlainObject;
  }
  return holder;
}

/** The wanted fields of a scan's batch. Records are built only when asked for, and have no others. */
export class VectorSlice implements Slice {
  readonly hasDictionaries = true;
  readonly #picked: (Vector | undefined)[] = [];
  #rows: unknown[] | undefined;

  /** `indexes` are those of its records in the vectors, unless it has them all. */
  private constructor(
    private readonly paths: readonly FieldPath[],
    private readonly vectors: readonly Vector[],
    readonly length: number,
    private readonly indexes?: Int32Array,
  ) {}

  /** The slice of a batch that has a vector for each of these paths. */
  static of(batch: Batch, paths: readonly FieldPath[]): VectorSlice | undefined {
    const vectors = paths.map((path) => batch.column(path));
    if (vectors.includes(undefined)) return undefined;
    return new VectorSlice(paths, vectors as Vector[], batch.length);
  }

  column(path: FieldPath): Vector | undefined {
    const at = this.paths.findIndex(
      (own) => own.length === path.length && own.every((key, step) => key === path[step]),
    );
    const vector = this.vectors[at];
    if (!vector || !this.indexes) return vector;
    return (this.#picked[at] ??= pickVector(vector, this.indexes, this.length));
  }

  rows(): readonly unknown[] {
    if (this.#rows) return this.#rows;
    const rows = new Array<unknown>(this.length);
    for (let at = 0; at < rows.length; at++) rows[at] = this.rowAt(at);
    return (this.#rows = rows);
  }

  rowAt(index: number): unknown {
    const { paths, vectors, indexes } = this;
    const at = indexes ? indexes[index]! : index;
    const row: PlainObject = {};
    for (let field = 0; field < paths.length; field++) {
      const value = valueAt(vectors[field]!, at);
      if (value === undefined) continue;
      const path = paths[field]!;
      setOwn(path.length === 1 ? row : holderOf(row, path), path[path.length - 1]!, value);
    }
    return row;
  }

  pick(indexes: Int32Array, count: number): Slice {
    if (count === this.length) return this;
    const own = this.indexes;
    const picked = indexes.slice(0, count);
    if (own) for (let at = 0; at < count; at++) picked[at] = own[picked[at]!]!;
    return new VectorSlice(this.paths, this.vectors, count, picked);
  }
}
