import { eachElement } from '../containers/arrays.js';
import { checkDepth } from '../errors/depth.js';
import type { Meter } from '../walk/meter.js';
import { isArray, isObject, isReference, timeOf, type PlainObject } from './kinds.js';
import { standsFor } from './stands-for.js';

/** Work on up to this many entries is done again sooner than remembered. */
export const SMALL = 64;

/** What comparisons learn of large values. It may serve many, while the data is unchanged. */
export interface Comparison {
  readonly meter?: Meter | undefined;
  /** The entries met since the comparison began. */
  entries?: number;
  /**
   * Containers taken as equal, as a union-find forest. Any difference ends the whole comparison, so
   * a pair that was met before need not be looked at again. That ends cycles and tames sharing.
   */
  links?: WeakMap<object, object> | undefined;
  /** How many keys each wide object has. */
  widths?: WeakMap<object, number>;
}

function representative({ links }: Comparison, member: object): object {
  let root = member;
  for (let next; (next = links?.get(root));) root = next;
  if (root !== member) links!.set(member, root);
  return root;
}

function widthOf(comparison: Comparison, object: object): number {
  const width = comparison.widths?.get(object) ?? Object.keys(object).length;
  if (width > SMALL) (comparison.widths ??= new WeakMap()).set(object, width);
  return width;
}

function compare(a: unknown, b: unknown, comparison: Comparison, depth: number): boolean {
  if (typeof a === 'string') comparison.meter?.charge(a.length >> 8);
  if (a === b) return true;
  const arrays = isArray(a) && isArray(b);
  if (!arrays && !(isObject(a) && isObject(b))) {
    a = standsFor(a);
    b = standsFor(b);
    return a === b || Object.is(a, b) || (isReference(a) && isSameTime(a, b));
  }
  const left = representative(comparison, a as object);
  const right = representative(comparison, b as object);
  if (left === right) return true;
  checkDepth(depth);

  const keys = arrays ? undefined : Object.keys(b as object);
  const { length } = keys ?? (b as unknown[]);
  let equal = length === (keys ? widthOf(comparison, a as object) : (a as unknown[]).length);
  comparison.meter?.charge(2 + 2 * (keys?.length ?? 0));
  if (!equal) return false;
  if ((comparison.entries! += length + 1) > SMALL) {
    (comparison.links ??= new WeakMap()).set(left, right);
  }
  const compareAt = (key: string | number): boolean => {
    comparison.meter?.charge(1);
    return (equal = compare(
      (a as PlainObject)[key],
      (b as PlainObject)[key],
      comparison,
      depth + 1,
    ));
  };
  if (keys) {
    return keys.every(
      (key) => Object.prototype.propertyIsEnumerable.call(a, key) && compareAt(key),
    );
  }
  eachElement(a as unknown[], compareAt);
  if (equal)
    eachElement(b as unknown[], (at) => (a as unknown[])[at] !== undefined || compareAt(at));
  return equal;
}

function isSameTime(a: object, b: unknown): boolean {
  const time = timeOf(a);
  return time !== undefined && Object.is(time, timeOf(b));
}

/**
 * Equality by content: strict, but `NaN` equals `NaN`, Dates compare by instant, instances by what
 * they stand for, and arrays and plain objects by their entries, in any key order. A hole equals
 * `undefined`. The work follows the size of `b`.
 */
export function isEqual(a: unknown, b: unknown, comparison: Comparison = {}): boolean {
  let equal = false;
  comparison.entries = 0;
  try {
    return (equal = compare(a, b, comparison, 0));
  } finally {
    // The links were assumptions, and only an equal outcome proves them.
    if (!equal) comparison.links = undefined;
  }
}
