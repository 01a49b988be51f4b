import { MAX_DEPTH, tooDeep } from './depth.js';
import { ManglerError } from './mangler-error.js';

/** Going through a container of up to this many entries again is never counted against a walk. */
export const SMALL_CONTAINER = 4096;

/** Repeated entries allowed in a walk that only looks. */
export const REPEATS_WHEN_LOOKING = 20_000_000;

/** Repeated entries allowed in a walk that builds something for each. */
export const REPEATS_WHEN_BUILDING = 1_000_000;

/**
 * Guards a walk along every path against cycles, depth, and paths that explode.
 *
 * The walk raises `entries` for each entry. A container that took many is remembered when it is
 * left; leaving it a second time shows that its entries were repeated work. So a tree pays only for
 * the counting, and is never refused.
 */
export interface Trail {
  readonly ancestors: object[];
  entries: number;
  repeatsLeft: number;
  large: WeakSet<object> | undefined;
  /** What the error for exploding paths suggests. */
  readonly advice: string;
}

/** A trail for one walk. */
export function startTrail(repeats: number, advice = ''): Trail {
  return { ancestors: [], entries: 0, repeatsLeft: repeats, large: undefined, advice };
}

/** Whether the walk is inside this container now. */
export function isAncestor(trail: Trail, container: object): boolean {
  const { ancestors } = trail;
  const depth = ancestors.length;
  if (depth > 32) {
    if (!ancestors.includes(container)) return false;
    // A dense graph spends its time on these long scans, so they count as work.
    trail.entries += depth >> 5;
    return true;
  }
  for (let index = 0; index < depth; index++) if (ancestors[index] === container) return true;
  return false;
}

/** Steps into the container at `key`, and returns the mark that {@link leave} needs. */
export function enter(trail: Trail, container: object, key?: unknown): number {
  const { ancestors } = trail;
  if (ancestors.length > MAX_DEPTH) throw tooDeep(key);
  // The engine does not inline `push` here, and the call shows in every walk.
  ancestors[ancestors.length] = container;
  return trail.entries;
}

/** Steps out of the container that was entered last. */
export function leave(trail: Trail, mark: number): void {
  const container = trail.ancestors.pop()!;
  if (trail.entries - mark > SMALL_CONTAINER) leaveLarge(trail, container, mark);
}

function leaveLarge(trail: Trail, container: object, mark: number): void {
  trail.large ??= new WeakSet();
  if (!trail.large.has(container)) {
    trail.large.add(container);
    return;
  }
  trail.repeatsLeft -= trail.entries - mark;
  // Taken off, so that no container above counts the same entries again.
  trail.entries = mark;
  // Large data may be repeated once over, whatever the allowance.
  if (trail.repeatsLeft + trail.entries < 0) {
    throw new ManglerError(
      'limit',
      `The data is shared or linked so densely that it has too many paths to follow${trail.advice}`,
    );
  }
}
