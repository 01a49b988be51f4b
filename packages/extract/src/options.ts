import { RULES, type OptionRule } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { filterRule } from '@mangler/path/internal';

/** The options that every search takes. */
export interface MatchOptions<Match = unknown> {
  /**
   * A predicate that a match must also meet; one that fails it is searched inside. A matched array
   * is not put to it: its elements are, each as a match of its own.
   */
  readonly test?: (value: Match) => unknown;
  /** Put a matched array itself to `test`. */
  readonly wholeArrays?: boolean;
  /** Names in the filter and in `skip` match in any letter case. */
  readonly ignoreCase?: boolean;
  /**
   * The filter and `skip` also match with any indexes left out: `users.pw` covers `users[3].pw`.
   * Unless it is `false`, a name in the filter of `update` or `omit` does so anyway.
   */
  readonly throughArrays?: boolean;
  /** What this filter matches is neither a match nor entered. */
  readonly skip?: Filter;
  /** Look no deeper than this many steps. */
  readonly maxDepth?: number;
}

/** The options of `update`. */
export interface UpdateOptions<Match = unknown> extends MatchOptions<Match> {
  /** Go on looking inside a match. */
  readonly drilldown?: boolean;
}

/** The options of `locate`. */
export interface LocateOptions<Match = unknown> extends UpdateOptions<Match> {
  /** For linked or much-shared data: search each object once, and give each of its entries once. */
  readonly once?: boolean;
  /** Stop walking at this many results. */
  readonly limit?: number;
}

/** The options of `extract`. */
export interface ExtractOptions<Match = unknown> extends LocateOptions<Match> {
  /** `'add'`, the default, puts a matched array's elements in the result; `'push'` puts the array. */
  readonly method?: 'add' | 'push';
  /** Write its key onto each plain object in the result: as `key`, or under this name. */
  readonly key?: boolean | string;
  /** Write its `$prop` onto each plain object in the result: as `prop`, or under this name. */
  readonly prop?: boolean | string;
}

type Rules = Readonly<Record<string, OptionRule>>;

export function matchRules(): Rules {
  return {
    test: [
      'a function (pass a condition through compileQuery first)',
      (value) => typeof value === 'function',
    ],
    wholeArrays: RULES.boolean,
    ignoreCase: RULES.boolean,
    throughArrays: RULES.boolean,
    skip: filterRule,
    maxDepth: RULES.count,
  };
}

export function locateRules(): Rules {
  return { ...matchRules(), drilldown: RULES.boolean, once: RULES.boolean, limit: RULES.count };
}
