import type { ExtractOptions } from '@mangler/extract';
import type { Matcher } from '@mangler/extract/internal';
import type { Filter } from '@mangler/path';
import type { MatchState } from '@mangler/path/internal';
import { RUN_DEPTH } from '../json/runs.js';
import type { Interest } from '../level.js';

type Scope = Matcher['scope'];

/** The options of a search that bear on what it can pass over. */
type Narrowing = Pick<ExtractOptions, 'skip' | 'maxDepth'>;

/** Each costs a RegExp, and a filter can have very many states. */
const MAX_INTERESTS = 100;
const MAX_LINES = 20;
const LONGEST_LINE = 3;
/** With no index from the end, a state asks nothing of the container. */
const CONTAINER = {};

/** Whether a filter might tell one index from another. A number that ends a name cannot. */
function maySpellIndex(filter: Filter = []): boolean {
  return [filter].flat().some((one) => typeof one !== 'string' || /(?<![a-z_\d])\d/i.test(one));
}

function afterOtherName(state: MatchState, names: readonly string[]): MatchState {
  return state.next(`${names.join('')}_`, CONTAINER);
}

function lineBelow(array: MatchState): string[] | undefined {
  const line: string[] = [];
  for (let state = array.next(0, CONTAINER); !state.accepts;) {
    const { names } = state;
    if (names?.length !== 1 || !afterOtherName(state, names).dead) return undefined;
    if (line.push(names[0]!) > LONGEST_LINE) return undefined;
    state = state.next(names[0]!, CONTAINER);
  }
  return line.length > 0 ? line : undefined;
}

/** Works out, once for each state of a filter, which entries cannot hold a match. */
export class Interests {
  readonly #matcher: Matcher;
  readonly #spellsIndex: boolean;
  readonly #needsIndexes: boolean;
  readonly #inObjects = new Map<MatchState, Interest | undefined>();
  readonly #inArrays = new Map<MatchState, Interest | undefined>();
  readonly #hasLines: boolean;
  readonly #lines = new Map<MatchState, readonly string[] | undefined>();

  constructor(matcher: Matcher, filter: Filter, { skip, maxDepth }: Narrowing, isLocated: boolean) {
    this.#matcher = matcher;
    this.#spellsIndex = maySpellIndex(filter);
    this.#needsIndexes = isLocated || this.#spellsIndex || maySpellIndex(skip);
    this.#hasLines = !this.#needsIndexes && (skip ?? maxDepth ?? matcher.test) === undefined;
  }

  /** The names that lead from each element of an array to its only match, if the filter is so plain. */
  lineOf({ state, role }: Scope): readonly string[] | undefined {
    if (!this.#hasLines || role !== 'entries' || !state.names) return undefined;
    const lines = this.#lines;
    if (!lines.has(state) && lines.size < MAX_LINES) lines.set(state, lineBelow(state));
    return lines.get(state);
  }

  of(scope: Scope, isArray: boolean): Interest | undefined {
    const { state, role } = scope;
    if (role !== 'entries' || !state.names || (isArray && this.#needsIndexes)) return undefined;
    const known = isArray ? this.#inArrays : this.#inObjects;
    const interest = known.get(state);
    if (interest || known.has(state) || known.size >= MAX_INTERESTS) return interest;
    known.set(state, isArray ? this.#inArray(state) : this.#inObject(scope));
    return known.get(state);
  }

  #inObject(scope: Scope): Interest | undefined {
    const names = this.#matcher.members(scope)?.names;
    return names && this.#below(afterOtherName(scope.state, names), names);
  }

  #inArray(state: MatchState): Interest | undefined {
    const element = state.next(0, CONTAINER);
    // Where an index leads on, most elements are of interest, and trying to pass them is a waste.
    const leadsOn = element.accepts || !(element.dead || element.id === state.id);
    return leadsOn ? undefined : this.#below(element, []);
  }

  /** Goes down from the state of the other entries, as far as only a few names can lead to a match. */
  #below(other: MatchState, names: readonly string[]): Interest {
    const innerNames = new Set<string>();
    let depth = 0;
    for (let states = [other]; depth < RUN_DEPTH; depth++) {
      const live = states.filter((state) => !state.dead);
      if (live.some((state) => this.#spellsIndex || !state.names)) break;
      states = live.flatMap((state) => [
        afterOtherName(state, state.names!),
        state.next(0, CONTAINER),
      ]);
      if (states.some((state) => state.accepts)) break;
      for (const name of live.flatMap((state) => state.names!)) innerNames.add(name);
    }
    return { names, depth, innerNames: [...innerNames] };
  }
}
