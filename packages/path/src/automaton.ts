import { isArray } from '@mangler/core';
import { intern, isMap } from '@mangler/core/internal';
import { isAt, matchesKey, type FilterNode } from './filter-nodes.js';

/** How far a filter has matched on the way to one place in the data. */
export interface MatchState {
  /** Whether this place is a match. */
  readonly accepts: boolean;
  /** Whether nothing below can match. */
  readonly dead: boolean;
  /** The one key of an array or plain object that can lead on, if there is just one. */
  readonly only: string | number | undefined;
  /** The same for two states of a filter with the same remaining steps. */
  readonly id: string;
  next(key: unknown, container: object): MatchState;
}

/** Beyond this many exact names, a lookup beats comparing with each. */
const FEW_NAMES = 6;

/**
 * A filter can have exponentially many states, and data any number of keys. So states and their
 * transitions are made on demand, and all are dropped together when there are this many.
 */
const MAX_REMEMBERED = 100_000;

const statesById = /* @__PURE__ */ new Map<string, State>();
const holders = /* @__PURE__ */ new Set<State>();
let remembered = 0;

function makeRoom(size: number): void {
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
  /** The names that differ from all others here; `undefined` where any name may. */
  private readonly names: readonly string[] | undefined;
  private readonly indexes: readonly number[];
  private onOtherName: State | undefined;
  private onOtherIndex: State | undefined;
  private onKey: Map<unknown, State> | undefined;

  constructor(
    readonly id: string,
    readonly accepts: boolean,
    private readonly nodes: readonly FilterNode[],
  ) {
    const names = [...new Set(nodes.flatMap((node) => node.names ?? []))].map(intern);
    const indexes = (this.indexes = nodes.flatMap((node) => node.indexes ?? []));
    const exact = !nodes.some((node) => node.globs?.length || (node.ignoreCase && node.names));
    const open = nodes.some((node) => node.repeats || node.anyKey || node.anyIndex);
    this.dead = nodes.length === 0;
    this.names = exact && names.length <= FEW_NAMES ? names : undefined;
    const single = exact && !open && names.length === 1 && indexes.every((index) => index >= 0);
    this.only = single ? (indexes[0] ?? names[0]) : undefined;
  }

  next(key: unknown, container: object): State {
    if (typeof key === 'string') {
      const { names } = this;
      if (names === undefined) return this.lookUp(key, container);
      for (let at = 0; at < names.length; at++) {
        if (names[at] === key) return this.lookUp(key, container);
      }
      return (this.onOtherName ??= this.step(key, container));
    }
    if (typeof key !== 'number') return this.step(key, container);
    const { indexes } = this;
    for (let at = 0; at < indexes.length; at++) {
      if (isAt(indexes[at]!, key, container)) return this.lookUp(key, container);
    }
    return (this.onOtherIndex ??= this.step(key, container));
  }

  forget(): void {
    this.onOtherName = this.onOtherIndex = this.onKey = undefined;
  }

  private lookUp(key: string | number, container: object): State {
    const { indexes } = this;
    // In these cases the container has a say, so the key alone does not decide.
    if (indexes.length > 0 && (isArray(container) ? indexes.some(isNegative) : isMap(container))) {
      return this.step(key, container);
    }
    let next = this.onKey?.get(key);
    if (!next) {
      makeRoom(1 + (`${key}`.length >> 5));
      next = this.step(key, container);
      (this.onKey ??= new Map()).set(key, next);
    }
    return next;
  }

  private step(key: unknown, container: object): State {
    const reached: (FilterNode | null)[] = [];
    for (const node of this.nodes) {
      if (node.repeats) reached.push(node);
      else if (matchesKey(node, key, container)) reached.push(node.next);
    }
    const next = stateOf(reached) as State;
    holders.add(this);
    return next;
  }
}

function isNegative(index: number): boolean {
  return index < 0;
}

/** The state in which these nodes wait. `null` stands for the end of a filter. */
export function stateOf(reached: readonly (FilterNode | null)[]): MatchState {
  const waiting = new Set<FilterNode>();
  for (let node of reached) {
    // A `*` may match no step, so what follows it waits too.
    for (; node && !waiting.has(node); node = node.repeats ? node.next : null) waiting.add(node);
  }
  const accepts = reached.includes(null);
  const nodes = [...waiting].sort((a, b) => a.id - b.id);
  const id = `${accepts}${nodes.map((node) => node.id).join()}`;
  let state = statesById.get(id);
  if (!state) {
    makeRoom(10 + nodes.length);
    statesById.set(id, (state = new State(id, accepts, nodes)));
  }
  return state;
}
