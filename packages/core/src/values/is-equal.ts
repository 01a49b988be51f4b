import { eachElement } from '../containers/arrays.js';
import { checkDepth } from '../errors/depth.js';
import { isArray, isObject, isReference, timeOf, type PlainObject } from './kinds.js';

/** Small values are compared with no bookkeeping. */
const CONTAINERS_BEFORE_LINKING = 32;

interface Comparison {
  containers: number;
  /**
   * Containers taken as equal, as a union-find forest. Any difference ends the whole comparison, so
   * a pair that was met before need not be looked at again. That ends cycles and tames sharing.
   */
  links?: Map<object, object>;
}

function representative(links: Map<object, object>, member: object): object {
  let root = member;
  for (let next; (next = links.get(root));) root = next;
  if (root !== member) links.set(member, root);
  return root;
}

function wereMet(comparison: Comparison, a: object, b: object): boolean {
  if (++comparison.containers < CONTAINERS_BEFORE_LINKING) return false;
  const links = (comparison.links ??= new Map<object, object>());
  const left = representative(links, a);
  const right = representative(links, b);
  if (left !== right) links.set(left, right);
  return left === right;
}

function compare(a: unknown, b: unknown, comparison: Comparison, depth: number): boolean {
  if (a === b) return true;
  if (!isReference(a) || !isReference(b)) return Object.is(a, b);
  const arrays = isArray(a) && isArray(b);
  if (!arrays && !(isObject(a) && isObject(b))) {
    const time = timeOf(a);
    return time !== undefined && Object.is(time, timeOf(b));
  }
  if (wereMet(comparison, a, b)) return true;
  checkDepth(depth);

  if (arrays) {
    let equal = a.length === b.length;
    if (equal) eachElement(a, (at, item) => (equal = compare(item, b[at], comparison, depth + 1)));
    if (equal) eachElement(b, (at) => (equal = a[at] !== undefined));
    return equal;
  }
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) =>
        Object.prototype.propertyIsEnumerable.call(b, key) &&
        compare((a as PlainObject)[key], (b as PlainObject)[key], comparison, depth + 1),
    )
  );
}

/**
 * Equality by content: strict, but `NaN` equals `NaN`, Dates compare by instant, and arrays and
 * plain objects by their entries, in any key order. A hole equals `undefined`.
 */
export function isEqual(a: unknown, b: unknown): boolean {
  return compare(a, b, { containers: 0 }, 0);
}
