import { isArray } from '@mangler/core';
import { eachElement, isReference, standsFor, timeOf } from '@mangler/core/internal';
import type { Run } from '@mangler/expr/internal';

const ARRAY = 3;
const OTHER = 4;
const MISSING = 5;

/** The pairs of nested arrays met in one comparison. Any difference ends it, so these are ties. */
type Met = Map<unknown, Set<unknown>>;

/** A key as it is compared: an instance by what it stands for, and a Date by its instant. */
export function toSortKey(key: unknown): unknown {
  if (!isReference(key) || isArray(key)) return key;
  const value = standsFor(key);
  return timeOf(value) ?? value;
}

function rankOf(key: unknown): number {
  if (key === null || key === undefined || Number.isNaN(key)) return MISSING;
  if (typeof key === 'number' || typeof key === 'bigint') return 0;
  if (typeof key === 'string') return 1;
  return typeof key === 'boolean' ? 2 : isArray(key) ? ARRAY : OTHER;
}

/** The indexes below `length` at which either array has an element, in order. */
function sparseIndexes(run: Run, arrays: unknown[][], length: number): number[] {
  const indexes: number[] = [];
  for (const array of arrays) {
    run.chargeHoles(array);
    eachElement(array, (index) => {
      run.charge(4);
      return index < length && indexes.push(index);
    });
  }
  return indexes.sort((a, b) => a - b);
}

/** Makes the comparator for keys from {@link toSortKey}. `sign` is -1 for the greatest first. */
export function keyComparator(run: Run, sign: number): (a: unknown, b: unknown) => number {
  function compareArrays(a: unknown[], b: unknown[], depth: number, met?: Met): number {
    run.chargeDepth(depth);
    if (depth > 0) {
      met ??= new Map();
      const partners = met.get(a) ?? new Set();
      if (partners.has(b)) return 0;
      run.charge(8);
      met.set(a, partners.add(b));
    }
    const length = Math.min(a.length, b.length);
    const compareAt = (index: number): number =>
      compare(toSortKey(a[index]), toSortKey(b[index]), depth + 1, met);
    let order = 0;
    let index = 0;
    // A long run of ties may be the holes of a huge sparse array, which must cost only its elements.
    while (!order && index < length && (index < 1000 || index in a)) order = compareAt(index++);
    if (!order && index < length) {
      sparseIndexes(run, [a, b], length).some((at) => at >= index && (order = compareAt(at)));
    }
    return order || sign * (a.length - b.length);
  }

  function compare(a: unknown, b: unknown, depth = 0, met?: Met): number {
    const rank = rankOf(a);
    const other = rankOf(b);
    run.charge(
      rank === 1 && other === 1 ? 2 + (((a as string).length + (b as string).length) >> 4) : 2,
    );
    if (rank !== other) return (rank === MISSING || other === MISSING ? 1 : sign) * (rank - other);
    if (rank === ARRAY) return compareArrays(a as unknown[], b as unknown[], depth, met);
    if (rank > ARRAY) return 0;
    return (a as number) < (b as number) ? -sign : (a as number) > (b as number) ? sign : 0;
  }

  return compare;
}
