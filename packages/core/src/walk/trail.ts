import { checkDepth } from '../errors/depth.js';
import { ManglerError } from '../errors/mangler-error.js';
import type { EachHandler } from '../registry/handler-types.js';

/** Going through a container of up to this many entries again is never counted against a walk. */
const SMALL_CONTAINER = 4096;

/** Repeated entries allowed in a walk that only looks, and in one that builds something for each. */
const REPEATS = { looking: 20_000_000, building: 1_000_000 };

const LISTING_DEPTH = 50;

/**
 * Guards one walk along every path against cycles, depth, and paths that explode.
 *
 * The walk raises `entries` for each entry. A container that took many is remembered when it is
 * left; leaving it a second time shows that its entries were repeated work. So a tree pays only for
 * the counting, and is never refused.
 */
export class Trail {
  readonly ancestors: object[] = [];
  entries = 0;
  repeatsLeft: number;
  readonly #advice: string;
  #large: WeakSet<object> | undefined;

  /** `advice` is what the error for exploding paths suggests. */
  constructor(repeats: 'looking' | 'building' | number, advice = '') {
    this.#advice = advice;
    this.repeatsLeft = typeof repeats === 'number' ? repeats : REPEATS[repeats];
  }

  /** Whether the walk is inside this container now. */
  isAncestor(container: object): boolean {
    const { ancestors } = this;
    const depth = ancestors.length;
    if (depth > 32) {
      if (!ancestors.includes(container)) return false;
      // A dense graph spends its time on these long scans, so they count as work.
      this.entries += depth >> 5;
      return true;
    }
    for (let index = 0; index < depth; index++) if (ancestors[index] === container) return true;
    return false;
  }

  /** Whether a container of this many entries may be read without being entered. */
  isSmall(entries: number): boolean {
    return entries < SMALL_CONTAINER;
  }

  /** Steps into the container at `key`, and returns the mark that `leave` needs. */
  enter(container: object, key?: unknown): number {
    const { ancestors } = this;
    checkDepth(ancestors.length, key);
    // The engine does not inline `push` here, and the call shows in every walk.
    ancestors[ancestors.length] = container;
    return this.entries;
  }

  /** Steps out of the container that was entered last. */
  leave(mark: number): void {
    const container = this.ancestors.pop()!;
    if (this.entries - mark > SMALL_CONTAINER) this.#leaveLarge(container, mark);
  }

  /**
   * Deep in the data, what an iterator gives, as keys and items in turn. Recursing from inside the
   * handlers there would pile up their calls, and overflow the stack short of the depth limit.
   */
  listIfDeep(iterator: EachHandler, container: object): unknown[] | undefined {
    if (this.ancestors.length < LISTING_DEPTH) return undefined;
    const entries: unknown[] = [];
    iterator(container, (key, item) => entries.push(key, item));
    return entries;
  }

  #leaveLarge(container: object, mark: number): void {
    this.#large ??= new WeakSet();
    if (!this.#large.has(container)) {
      this.#large.add(container);
      return;
    }
    this.repeatsLeft -= this.entries - mark;
    // Taken off, so that no container above counts the same entries again.
    this.entries = mark;
    // Large data may be repeated once over, whatever the allowance.
    if (this.repeatsLeft + this.entries < 0) {
      throw new ManglerError(
        'limit',
        `The data is shared or linked so densely that it has too many paths to follow${this.#advice}`,
      );
    }
  }
}
