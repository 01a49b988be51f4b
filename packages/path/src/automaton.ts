import { isArray } from '@mangler/core';
import { intern, isMap, type Meter } from '@mangler/core/internal';
import { fold, fromEnd, nodesAfter, type FilterNode } from './filter-nodes.js';

/** How far a filter has matched on the way to one place in the data. */
export interface MatchState {
  /** Whether this place is a match. */
  readonly accepts: boolean;
  /** Whether nothing below can match. */
  readonly dead: boolean;
  /** The one key of an array or plain object that can lead on, if there is just one. */
  readonly only: string | number | undefined;
  /** All names but these lead to one and the same state. Not known with wildcards, or for many. */
  readonly names: readonly string[] | undefined;
  /** The same for two states of a filter with the same remaining steps. */
  readonly id: string;
  /** `meter` is charged for a transition that has to be worked out. */
  next(key: unknown, container: object, meter?: Meter): MatchState;
}

/** The options that change what a filter matches. */
export interface FilterOptions {
  readonly ignoreCase?: boolean | undefined;
  readonly throughArrays?: boolean | undefined;
}

/** Beyond this many exact names, a lookup beats comparing with each. */
const FEW_NAMES = 6;

/**
 * A filter can have exponentially many states, and data any number of keys. So states and their
 * transitions are made on demand, and all are dropped together at this size, in units of about
 * 64 bytes.
 */
const MAX_REMEMBERED = 100_000;

const statesById = /* @__PURE__ */ new Map<string, State>();
const holders = /* @__PURE__ */ new Set<State>();
let remembered = 0;

/** Counts something that states are about to keep alive. */
export function makeRoom(size: number): void {
  if ((remembered += size) <= MAX_REMEMBERED) return;
  for (const state of holders) state.forget();
  holders.clear();
  statesById.clear();
  remembered = 0;
}

/** The set of nodes that are waiting for the next key. */
class State implements MatchState {
  readonly dead: boolean;
  readonly only: string | number | undefined;
  readonly names: readonly string[] | undefined;
  /** Whether a step spells out an index, and whether one counts from the end. */
  private readonly hasIndex: boolean;
  private readonly hasLast: boolean;
  private onOtherName: State | undefined;
  private onOtherIndex: State | undefined;
  private onKey: Map<unknown, State> | undefined;

  constructor(
    readonly id: string,
    readonly accepts: boolean,
    private readonly nodes: readonly FilterNode[],
    private readonly options: FilterOptions,
  ) {
    const { ignoreCase, throughArrays } = options;
    const exact = nodes.every(
      ({ named, wild }) =>
        named.size <= (ignoreCase ? 0 : 2 * FEW_NAMES) && !wild.some(({ globs }) => globs),
    );
    const keys = exact ? [...new Set(nodes.flatMap(({ named }) => [...named.keys()]))] : [];
    const names = keys.filter((key) => typeof key === 'string');
    this.hasIndex = nodes.some((node) => node.lowest < Infinity);
    this.hasLast = nodes.some((node) => node.lowest < 0);
    this.dead = nodes.length === 0 && !(accepts && throughArrays);
    this.names = exact && names.length <= FEW_NAMES ? names : undefined;
    const open =
      throughArrays || this.hasLast || nodes.some((node) => node.repeats ?? node.wild[0]);
    this.only = names.length === 1 && !open ? keys.at(-1) : undefined;
  }

  next(key: unknown, container: object, meter?: Meter): State {
    if (typeof key === 'string') {
      const { names } = this;
      if (names === undefined) return this.lookUp(key, container, meter);
      for (let at = 0; at < names.length; at++) {
        if (names[at] === key) return this.lookUp(key, container, meter);
      }
      return (this.onOtherName ??= this.step(key, container, meter));
    }
    if (typeof key !== 'number') return this.step(key, container, meter);
    if (this.hasIndex) {
      for (const { named } of this.nodes) {
        if (named.has(key) || (this.hasLast && named.has(fromEnd(key, container)))) {
          return this.lookUp(key, container, meter);
        }
      }
    }
    return (this.onOtherIndex ??= this.step(key, container, meter));
  }

  forget(): void {
    this.onOtherName = this.onOtherIndex = this.onKey = undefined;
  }

  private lookUp(key: string | number, container: object, meter?: Meter): State {
    // In these cases the container has a say, so the key alone does not decide.
    if (this.hasIndex && (isArray(container) ? this.hasLast : isMap(container))) {
      return this.step(key, container, meter);
    }
    let next = this.onKey?.get(key);
    if (!next) {
      makeRoom(1 + (`${key}`.length >> 5));
      next = this.step(key, container, meter);
      // The key may be a slice of a far longer text, which must not be kept.
      (this.onKey ??= new Map()).set(typeof key === 'string' ? intern(key) : key, next);
    }
    return next;
  }

  private step(key: unknown, container: object, meter?: Meter): State {
    const { nodes, options } = this;
    const isName = typeof key === 'string';
    const leftOut = options.throughArrays && typeof key === 'number';
    const name = isName && options.ignoreCase ? fold(key) : key;
    const reached = nodes.flatMap((node) => {
      meter?.charge(node.weight * (isName ? 1 + (key.length >> 5) : 1));
      return nodesAfter(node, name, container);
    });
    const next = stateOf(
      [...reached, ...nodes.filter((node) => leftOut || node.repeats)],
      (leftOut && this.accepts) || reached.some((node) => node.ends),
      options,
    ) as State;
    holders.add(this);
    return next;
  }
}

/** The state in which these nodes wait. */
export function stateOf(
  reached: readonly FilterNode[],
  accepts: boolean,
  options: FilterOptions,
): MatchState {
  const waiting = new Set(reached);
  // A `*` may match no step, so what follows it waits too.
  for (const { star } of waiting) if (star) waiting.add(star);
  const nodes = [...waiting]
    .filter((node) => node.named.size + node.wild.length)
    .sort((a, b) => a.id - b.id);
  const id = [accepts, options.throughArrays, nodes.map((node) => node.id)].join();
  let state = statesById.get(id);
  if (!state) {
    makeRoom(10 + nodes.length);
    statesById.set(id, (state = new State(id, accepts, nodes, options)));
  }
  return state;
}
