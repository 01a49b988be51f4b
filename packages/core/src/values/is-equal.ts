import { eachElement } from '../containers/arrays.js';
import { checkDepth } from '../errors/depth.js';
import type { Meter } from '../walk/meter.js';
import { isArray, isObject, timeOf, type PlainObject } from './kinds.js';
import { standsFor } from './stands-for.js';

/** Work on up to this many entries is done again sooner than remembered. */
export const SMALL = 64;

/** What comparisons learn of large values. It may serve many, while the data is unchanged. */
export interface Comparison {
  readonly meter?: Meter | undefined;
  /** Whether `5n` equals `5`. */
  readonly byValue?: boolean | undefined;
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

type Container = PlainObject & unknown[];

/** The number that is exactly a BigInt, if there is one. Else the value. */
export function narrowed(value: unknown): unknown {
  // `==` compares a BigInt with a number exactly.
  return typeof value === 'bigint' && value == (Number(value) as unknown) ? Number(value) : value;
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
  comparison.meter?.charge(typeof a === 'string' ? 2 + (a.length >> 4) : 2);
  if (a === b) return true;
  const arrays = isArray(a) && isArray(b);
  if (!arrays && !(isObject(a) && isObject(b))) {
    a = standsFor(a);
    b = standsFor(b);
    if (comparison.byValue) [a, b] = [narrowed(a), narrowed(b)];
    const time = timeOf(a);
    return a === b || (time === undefined ? Object.is(a, b) : Object.is(time, timeOf(b)));
  }
  const first = a as Container;
  const second = b as Container;
  const left = representative(comparison, first);
  const right = representative(comparison, second);
  if (left === right) return true;
  checkDepth(depth);

  const keys = arrays ? undefined : Object.keys(second);
  const { length } = keys ?? second;
  if (keys) comparison.meter?.charge(length);
  if ((comparison.entries! += length + 1) > SMALL) {
    (comparison.links ??= new WeakMap()).set(left, right);
  }
  let equal = true;
  const compareAt = (key: string | number): boolean =>
    (equal = compare(first[key], second[key], comparison, depth + 1));
  if (keys) {
    // Counting the keys of `a` comes last, as it may have far more.
    return (
      keys.every((key) => Object.prototype.propertyIsEnumerable.call(a, key) && compareAt(key)) &&
      widthOf(comparison, first) === length
    );
  }
  if (first.length !== length) return false;
  comparison.meter?.chargeHoles?.(first);
  eachElement(first, compareAt);
  if (equal) eachElement(second, (at) => first[at] !== undefined || compareAt(at));
  return equal;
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
    // New links were assumptions, and only an equal outcome proves them. A small comparison made none.
    if (!equal && comparison.entries > SMALL) comparison.links = undefined;
  }
}
