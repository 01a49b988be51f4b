import { isArray } from '@mangler/core';
import { intern, isMap, type Meter } from '@mangler/core/internal';
import { nodesAfter, type FilterNode } from './filter-nodes.js';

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
  /** `meter` is charged for a transition that has to be worked out: a step for each waiting node. */
  next(key: unknown, container: object, meter?: Meter): MatchState;
}

/** The options that change what a filter matches, as bits. */
export const IGNORE_CASE = 1;
export const THROUGH_ARRAYS = 2;
/** Indexes may be left out only before a name, as in a path. */
export const NAMES_THROUGH_ARRAYS = 4;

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

/** A name in the one case in which names are compared. */
export function fold(name: string): string {
  // Upper case comes last because lowering a final sigma depends on its neighbours.
  return name.toLowerCase().toUpperCase();
}

/** An array's index as a filter writes it from the end. Other keys have no such spelling. */
function fromEnd(key: unknown, container: object): number {
  return isArray(container) ? (key as number) - container.length : NaN;
}

/** The set of nodes that are waiting for the next key. */
class State implements MatchState {
  declare readonly id: string;
  declare readonly accepts: boolean;
  declare readonly dead: boolean;
  declare readonly only: string | number | undefined;
  declare readonly names: readonly string[] | undefined;
  readonly #nodes: readonly FilterNode[];
  /** Those that may take an index. The others have passed over one, and wait for a name. */
  readonly #direct: readonly FilterNode[];
  readonly #flags: number;
  /** The indexes that a step spells out, if any, and whether one of them counts from the end. */
  readonly #indexes: Set<number> | undefined;
  readonly #hasLast: boolean;
  /** The exact names of a lone node, which spare the state from remembering each of the others. */
  readonly #manyNames: FilterNode['named'] | undefined;
  #onOnlyName: State | undefined;
  #onOtherName: State | undefined;
  #onOtherIndex: State | undefined;
  #onKey: Map<unknown, State> | undefined;

  constructor(
    id: string,
    accepts: boolean,
    nodes: readonly FilterNode[],
    direct: readonly FilterNode[],
    flags: number,
  ) {
    const keys = [...new Set(nodes.flatMap((node) => [...node.named.keys()]))];
    const names = keys.filter((key) => typeof key === 'string');
    const indexes = keys.filter((key) => typeof key === 'number');
    const wild = nodes.flatMap((node) => node.wild);
    const exact = !(flags & IGNORE_CASE && names.length) && wild.every((node) => node.any);
    makeRoom(10 + nodes.length + indexes.length);
    this.#nodes = nodes;
    this.#direct = direct;
    this.#flags = flags;
    this.#indexes = indexes.length ? new Set(indexes) : undefined;
    this.#hasLast = indexes.some((index) => index < 0);
    const open = flags || this.#hasLast || wild.length || nodes.some((node) => node.repeats);
    if (exact && !nodes[1]) this.#manyNames = nodes[0]?.named;
    this.id = id;
    this.accepts = accepts;
    this.dead = !nodes.length && !(accepts && flags & THROUGH_ARRAYS);
    this.only = names.length === 1 && !open ? (indexes[0] ?? names[0]) : undefined;
    this.names = exact && names.length <= FEW_NAMES ? names : undefined;
  }

  next(key: unknown, container: object, meter?: Meter): State {
    if (typeof key === 'string') {
      const { names } = this;
      if (names === undefined) {
        if (this.#manyNames?.has(key) !== false) return this.#lookUp(key, container, meter);
      } else {
        for (let at = 0; at < names.length; at++) {
          if (names[at] !== key) continue;
          if (this.only !== key) return this.#lookUp(key, container, meter);
          return (this.#onOnlyName ??= this.#step(key, container, meter));
        }
      }
      return (this.#onOtherName ??= this.#step(key, container, meter));
    }
    if (typeof key !== 'number') return this.#step(key, container, meter);
    if (this.#indexes?.has(key) || (this.#hasLast && this.#indexes!.has(fromEnd(key, container)))) {
      return this.#lookUp(key, container, meter);
    }
    return (this.#onOtherIndex ??= this.#step(key, container, meter));
  }

  forget(): void {
    this.#onOnlyName = this.#onOtherName = this.#onOtherIndex = this.#onKey = undefined;
  }

  #lookUp(key: string | number, container: object, meter?: Meter): State {
    // In these cases the container has a say, so the key alone does not decide.
    if (this.#indexes && (isArray(container) ? this.#hasLast : isMap(container))) {
      return this.#step(key, container, meter);
    }
    let next = this.#onKey?.get(key);
    if (!next) {
      makeRoom(1 + (`${key}`.length >> 5));
      next = this.#step(key, container, meter);
      // The key may be a slice of a far longer text, which must not be kept.
      (this.#onKey ??= new Map()).set(typeof key === 'string' ? intern(key) : key, next);
    }
    return next;
  }

  #step(key: unknown, container: object, meter?: Meter): State {
    meter?.charge(this.#nodes.length);
    const isIndex = typeof key === 'number';
    const leftOut = isIndex && this.#flags & THROUGH_ARRAYS;
    if (this.#flags & IGNORE_CASE && typeof key === 'string') key = fold(key);
    const reached = (isIndex ? this.#direct : this.#nodes).flatMap((node) =>
      nodesAfter(node, key, container, fromEnd(key, container)),
    );
    const next = stateOf(
      [...reached, ...this.#nodes.filter((node) => leftOut || node.repeats)],
      (leftOut && this.accepts) || reached.some((node) => node.ends),
      this.#flags,
      isIndex && this.#flags & NAMES_THROUGH_ARRAYS ? this.#nodes : [],
    ) as State;
    holders.add(this);
    return next;
  }
}

/** The state in which these nodes wait, and those that have `passed` an index wait for a name. */
export function stateOf(
  reached: readonly FilterNode[],
  accepts: boolean,
  flags: number,
  passed: readonly FilterNode[] = [],
): MatchState {
  const waiting = new Set(reached);
  // A `*` may match no step, so what follows it waits too.
  for (const node of waiting) if (node.star) waiting.add(node.star);
  const nodes = [...new Set([...waiting, ...passed])]
    .filter((node) => node.named.size + node.wild.length)
    .sort((a, b) => a.id - b.id);
  const direct = nodes.filter((node) => waiting.has(node));
  const id = [accepts, flags, nodes.map((node) => (waiting.has(node) ? node.id : ~node.id))].join();
  let state = statesById.get(id);
  if (!state) statesById.set(id, (state = new State(id, accepts, nodes, direct, flags)));
  return state;
}
