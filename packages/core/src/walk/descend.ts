import { eachSlot } from '../containers/arrays.js';
import { eachProperty } from '../each.js';
import type { EachHandler } from '../registry/handler-types.js';
import { isArray } from '../values/kinds.js';
import type { Trail } from './trail.js';

interface DescendOptions {
  /** By default an array gives the indexes that it has, and anything else its own properties. */
  readonly iterator?: EachHandler<never>;
  /** For a caller that ends cycles in its own way. */
  readonly reenters?: boolean;
}

/**
 * Visits each entry of the container at `key`, under the trail's guards. Returns `false`, having
 * visited none, if the walk is inside that container already. Hot walks have loops of their own.
 */
export function descend(
  trail: Trail,
  container: object,
  key: unknown,
  visit: (key: string | number, item: unknown) => void,
  { iterator = isArray(container) ? eachSlot : eachProperty, reenters }: DescendOptions = {},
): boolean {
  if (!reenters && trail.isAncestor(container)) return false;
  const mark = trail.enter(container, key);
  iterator(container as never, (at, item) => {
    trail.entries++;
    visit(at as string | number, item);
  });
  trail.leave(mark);
  return true;
}
