import { childPath, Trail } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { hasRegExp, startFilter, type MatchState } from '@mangler/path/internal';
import { cycleError } from './cycle-error.js';

/** An entry's key. The root has none. */
export type Key = string | number | undefined;

/**
 * Where `diff` is in one of its two values. Paired elements may have different indexes, so each
 * value has its own path, and its own progress through `skip`.
 */
export class Side {
  readonly trail: Trail;
  /** For each depth: the container's key, its path once that was asked for, and the filter's state. */
  private readonly keys: Key[] = [];
  private readonly paths: (string | undefined)[] = [];
  private readonly states: (MatchState | undefined)[] = [];
  private readonly start: MatchState | undefined;

  constructor(
    private readonly name: string,
    root: unknown,
    skip: Filter | undefined,
  ) {
    this.trail = new Trail(hasRegExp(skip) ? 'building' : 'looking');
    this.start = skip === undefined ? undefined : startFilter('diff', skip, root);
  }

  /** Whether `skip` covers this entry of the present container. */
  skips(key: Key): boolean {
    return this.start !== undefined && this.stateOf(key) === undefined;
  }

  /** The path of this entry of the present container. */
  pathOf(key: Key): string {
    return this.spell(this.trail.ancestors.length, key);
  }

  /** Steps into an entry, and returns the mark for leaving the trail. */
  enter(container: object, key: Key): number {
    const { trail } = this;
    if (trail.isAncestor(container)) throw cycleError(`diff, in ${this.name}`, this.pathOf(key));
    const depth = trail.ancestors.length;
    this.keys[depth] = key;
    this.paths[depth] = undefined;
    if (this.start) this.states[depth] = this.stateOf(key);
    return trail.enter(container, key);
  }

  /** `undefined` at and below a match. */
  private stateOf(key: Key): MatchState | undefined {
    const { ancestors } = this.trail;
    const above = ancestors.length - 1;
    if (above < 0) return this.start;
    const state = this.states[above]?.next(key, ancestors[above]!);
    return state?.accepts ? undefined : state;
  }

  private spell(depth: number, key: Key): string {
    if (depth === 0) return '';
    return childPath((this.paths[depth - 1] ??= this.spell(depth - 1, this.keys[depth - 1])), key);
  }
}
