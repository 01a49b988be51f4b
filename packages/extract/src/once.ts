/**
 * Whether something is done to an object for the first time. From nearer the root it is new again,
 * as it reaches further under `maxDepth`.
 */
export type IsNew = (container: object, what: unknown, depth: number) => boolean;

/** Remembers what a search with `once` has done so far. */
export function trackVisits(): IsNew {
  const done = new Map<object, Map<unknown, number>>();
  return (container, what, depth) => {
    const depths = done.get(container) ?? new Map<unknown, number>();
    if ((depths.get(what) ?? Infinity) <= depth) return false;
    done.set(container, depths.set(what, depth));
    return true;
  };
}
