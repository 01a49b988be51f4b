import { ManglerError } from '@mangler/core';
import { checkNotAsync, RULES, type OptionRule } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { countsFromEnd, startFilter, type MatchState } from '@mangler/path/internal';
import { matchRules, type ExtractOptions } from './options.js';
import { roleInside, type Policy, type Role } from './roles.js';
import { startSearch } from './start-search.js';

/** What is looked for among the entries of one array or object. Name it `Matcher['scope']`. */
interface Scope {
  readonly state: MatchState;
  readonly skip: MatchState | undefined;
  readonly role: Role;
  /** How many steps below the root its entries lie. */
  readonly depth: number;
}

/** Which members of an object matter. One and the same object for each state of the filter. */
interface Members {
  /** No member with another name is a match. */
  readonly names: readonly string[];
  /** Whether a match may lie inside a member with another name. */
  readonly insideOthers: boolean;
}

type Options = Omit<ExtractOptions<never>, 'wholeArrays' | 'drilldown' | 'once' | 'key' | 'prop'>;

/** With no index from the end, and no Map, a state asks nothing of the container. */
const ANY_CONTAINER = {};

/**
 * The decisions of `extract`, for a reader that meets entries before they are built. For each entry,
 * ask `judge`. If it is no result and is an array or object, ask `enter`, and pass over all that it
 * holds when there is no scope. Stop at `limit` results.
 */
export class Matcher {
  /** Only a type: there is no such property. */
  declare readonly scope: Scope;
  readonly limit: number;
  readonly test: Policy['test'];
  readonly #caller: string;
  readonly #filter: Filter;
  readonly #options: Options;
  /** The policy with `test` left to the reader, which builds a value first. */
  readonly #policy: Policy;
  readonly #members = new WeakMap<MatchState, Members>();

  /** The rules for the options, to spread among the reader's own for `checkOptions`. */
  static rules(): Readonly<Record<string, OptionRule>> {
    const rules = { ...matchRules(), limit: RULES.count, method: RULES.oneOf('add', 'push') };
    return Object.fromEntries(Object.entries(rules).filter(([name]) => name !== 'wholeArrays'));
  }

  /** Takes options that have been checked. A bad filter is refused here, before any reading. */
  constructor(caller: string, filter: Filter, options: Options) {
    const { test, skip = [], method, limit = Infinity } = options;
    const spreads = method !== 'push';
    this.limit = limit;
    this.test = test && checkNotAsync(`${caller}: "test"`, test);
    this.#caller = caller;
    this.#filter = filter;
    this.#options = options;
    this.#policy = { test: undefined, testsElements: spreads && !!test, spreads };
    this.start(false);
    if (countsFromEnd(filter) || countsFromEnd(skip)) {
      throw new ManglerError(
        'argument',
        `${caller}: an index from the end, such as [-1], cannot be found while an array is being read; use readValue and extract`,
      );
    }
  }

  /** The scope of a root that is an array or an object, if anything in it can match. */
  start(isArray: boolean): Scope | undefined {
    const options = this.#options;
    const begin = (filter: Filter) => startSearch(this.#caller, filter, isArray && [], options);
    const skip = options.skip === undefined ? undefined : begin(options.skip);
    return this.#scope(begin(this.#filter), skip, 'entries', 0);
  }

  /**
   * What an entry is: a `'result'`; a `'candidate'`, which is a result if its value passes `test`;
   * or neither. An element's key is its index, as a number.
   */
  judge(scope: Scope, key: string | number, isArray: boolean): 'result' | 'candidate' | undefined {
    const { role } = scope;
    if (role === 'entries' && !scope.state.next(key, ANY_CONTAINER).accepts) return undefined;
    if (scope.skip?.next(key, ANY_CONTAINER).accepts) return undefined;
    if (role === 'results') return 'result';
    if (roleInside(this.#policy, isArray, undefined)) return undefined;
    return this.test ? 'candidate' : 'result';
  }

  /** The scope of an entry that is an array or object and no result, if anything in it can match. */
  enter(scope: Scope, key: string | number, isArray: boolean): Scope | undefined {
    const skip = scope.skip?.next(key, ANY_CONTAINER);
    if (skip?.accepts) return undefined;
    const state = scope.state.next(key, ANY_CONTAINER);
    const matched = state.accepts || scope.role !== 'entries';
    const role = matched ? roleInside(this.#policy, isArray, undefined) : undefined;
    return this.#scope(state, skip, role ?? 'entries', scope.depth);
  }

  /** Which members of an object with this scope matter, or `undefined` if any may. */
  members({ state }: Scope): Members | undefined {
    const { names } = state;
    if (!names) return undefined;
    let members = this.#members.get(state);
    if (!members) {
      // Longer than any of the names, so none of them.
      const other = state.next(`${names.join('')}_`, ANY_CONTAINER);
      if (other.accepts) return undefined;
      this.#members.set(state, (members = { names, insideOthers: !other.dead }));
    }
    return members;
  }

  #scope(state: MatchState, skip: Scope['skip'], role: Role, above: number): Scope | undefined {
    const tooDeep = above >= (this.#options.maxDepth ?? Infinity);
    if (role === 'entries' && (tooDeep || state.dead)) return undefined;
    // At the greatest depth a matched array still gives its elements, but nothing more is looked for.
    return { state: tooDeep ? startFilter('', [], []) : state, skip, role, depth: above + 1 };
  }
}
