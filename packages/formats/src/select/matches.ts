import { isArray } from '@mangler/core';
import { childPath } from '@mangler/core/internal';
import type { Matcher } from '@mangler/extract/internal';
import type { Goal, Interest, Key, Kind, Level } from '../level.js';
import type { Interests } from './interests.js';
import type { Results } from './results.js';

type Scope = Matcher['scope'];

interface Search {
  readonly matcher: Matcher;
  readonly interests: Interests;
  readonly results: Results;
}

/** Looks for matches among the entries of one container. */
class MatchLevel implements Level {
  readonly interest: Interest | undefined;
  readonly line: readonly string[] | undefined;
  readonly takesAll: boolean;
  readonly #search: Search;
  readonly #scope: Scope;
  /** Spelled only for located records. */
  readonly #path: string;
  #needsTest = false;

  constructor(search: Search, scope: Scope, isArray: boolean, path: string) {
    this.interest = search.interests.of(scope, isArray);
    this.line = isArray ? search.interests.lineOf(scope) : undefined;
    this.takesAll = scope.role === 'results' && !scope.skip;
    search.results.hasMatch ||= scope.role === 'results';
    this.#search = search;
    this.#scope = scope;
    this.#path = path;
  }

  enter(key: Key, kind: Kind): Level | 'build' | undefined {
    const verdict = this.#search.matcher.judge(this.#scope, key, kind === 'array');
    this.#needsTest = verdict === 'candidate';
    if (verdict) return 'build';
    return kind === 'object' || kind === 'array' ? this.#inside(key, kind === 'array') : undefined;
  }

  take(key: Key, value: unknown): Level | undefined {
    const { test } = this.#search.matcher;
    if (this.#needsTest && !test!(value)) {
      const isContainer = typeof value === 'object' && value !== null;
      return isContainer ? this.#inside(key, isArray(value)) : undefined;
    }
    this.#search.results.add(value, key, this.#path);
    return undefined;
  }

  #inside(key: Key, isArray: boolean): Level | undefined {
    const search = this.#search;
    const scope = search.matcher.enter(this.#scope, key, isArray);
    if (!scope) return undefined;
    const path = search.results.isLocated ? childPath(this.#path, key) : '';
    return new MatchLevel(search, scope, isArray, path);
  }
}

/** The goal of reading with `at`. */
export function matches(search: Search): Goal {
  return {
    takesLoneValue: false,
    start(isArray) {
      const scope = search.matcher.start(isArray);
      return scope && new MatchLevel(search, scope, isArray, '');
    },
  };
}
