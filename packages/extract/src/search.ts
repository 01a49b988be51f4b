import { ManglerError } from '@mangler/core';
import {
  checkAwaited,
  checkNotAsync,
  cleanPrototype,
  isReference,
  iteratorOf,
  Trail,
  type Meter,
} from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { hasRegExp, type MatchState } from '@mangler/path/internal';
import type { Frame } from './frame.js';
import { trackVisits } from './once.js';
import type { LocateOptions } from './options.js';
import { startSearch } from './start-search.js';
import { descend, type Walk } from './walk.js';

/** What a search uses in place of its own parts when a script is paying for it. */
export interface Metering {
  readonly meter: Meter;
  readonly start: typeof startSearch;
  readonly Guard: typeof Trail;
}

/** What one of the public functions wants from the filtered walk. */
export interface Job<Note> extends Partial<
  Pick<Walk, 'iteratorOf' | 'onToJson' | 'onCycle' | 'spreads'> & Metering
> {
  readonly caller: string;
  /** Receives each result, in document order. One for which it gives `false` does not count. */
  readonly found: (frame: Frame<Note>, key: unknown, item: unknown) => unknown;
  /**
   * How the filter meets arrays, if not as the options say.
   *
   * With `true`, `users` also matches `users[0]`. A RegExp is then tried on each spelling of a
   * path, so a place inside more than 10 arrays is a `'limit'` error. In `update` and `omit`
   * without the option, past three arrays it is sure to be tried only on the path as it is and with
   * all those indexes left out.
   */
  readonly throughArrays?: boolean | 'names';
  /** Whether a result costs no more than a reference, so that more repeated work is bearable. */
  readonly light?: boolean;
  /** Tries to do without the walk, and says whether it did. */
  readonly shortcut?: (state: MatchState) => boolean;
}

/** Runs the one filtered walk, with options that have been checked. */
export function search<Note>(
  root: unknown,
  filter: Filter | null | undefined,
  options: LocateOptions<never>,
  job: Job<Note>,
): void {
  const { caller, onCycle, start = startSearch, Guard = Trail } = job;
  const { once, ignoreCase } = options;
  const { throughArrays = options.throughArrays } = job;
  const test = options.test && checkNotAsync(`${caller}: "test"`, options.test);
  checkAwaited(`${caller}: the data`, root);
  const state = start(caller, filter, root, { ignoreCase, throughArrays });
  const skip = options.skip === undefined ? undefined : start(caller, options.skip, root, options);
  const needsPaths = hasRegExp(filter) || hasRegExp(options.skip);
  if (once && needsPaths) {
    throw new ManglerError(
      'argument',
      `${caller}: "once" cannot go with a RegExp, which depends on the path taken`,
    );
  }
  if (!isReference(root) || job.shortcut?.(state)) return;

  const repeats = job.light && !needsPaths ? 'looking' : 'building';
  const advice =
    onCycle || once ? '; narrow the search with "skip" or "maxDepth"' : '; set the option "once"';
  const walk: Walk = {
    trail: new Guard(repeats, advice),
    prototype: cleanPrototype(),
    test,
    testsElements: test && !options.wholeArrays,
    spreads: job.spreads,
    drilldown: options.drilldown,
    maxDepth: options.maxDepth ?? Infinity,
    isNewSearch: once && trackVisits(),
    isNewEntry: once && trackVisits(),
    found: job.found as Walk['found'],
    iteratorOf: job.iteratorOf ?? iteratorOf,
    onToJson: job.onToJson,
    onCycle,
    wanted: options.limit ?? Infinity,
  };
  descend(walk, undefined, undefined, root, state, skip, 'entries');
}
