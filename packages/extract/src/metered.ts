import { isArray } from '@mangler/core';
import { checkOptions, Trail, type Meter } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { hasRegExp, type MatchState } from '@mangler/path/internal';
import { collectRows } from './collect.js';
import { applyRemovals } from './omit.js';
import { matchRules, type LocateOptions, type MatchOptions } from './options.js';
import { planEdits, type Plan } from './plan-edits.js';
import type { Metering } from './search.js';
import { modeOf, startSearch } from './start-search.js';
import type { At } from './types/collected.js';

/** `collect` and `omit` for a script. */
interface Metered {
  readonly collect: (
    value: unknown,
    filter: Filter | null | undefined,
    make: (match: unknown, at: At) => unknown,
    options?: LocateOptions,
  ) => unknown[];
  readonly omit: (value: unknown, filter: Filter, options?: MatchOptions) => unknown;
}

/** A character of a filter can make half a node, with its tables. */
const STEPS_PER_CHARACTER = 8;

/** A script may compute its filters, so only this many are kept at hand. */
const MAX_FILTERS = 64;

/** Working out a transition takes about this much, apart from the nodes and wildcards that it tries. */
const STEPS_PER_TRANSITION = 60;

/** A filter's first state, made to charge for each entry that it or a later state is asked about. */
function paying(meter: Meter, first: MatchState, text: string, needsPaths: boolean): MatchState {
  const wildcards = text.replace(/[^?[]/g, '').length;
  const wrapped = new WeakMap<MatchState, MatchState>();
  let nameLength = 0;
  const transitions: Meter = {
    charge: (nodes) =>
      meter.charge(STEPS_PER_TRANSITION + 4 * nodes + (1 + wildcards) * (1 + (nameLength >> 5))),
  };

  const wrap = (inner: MatchState): MatchState => {
    const { accepts, dead, only, names, id } = inner;
    // A new state lists the names of the filter, and one with a RegExp tests its path.
    meter.charge(10 + (text.length >> 2) + (needsPaths ? id.length >> 4 : 0));
    const state: MatchState = {
      accepts,
      dead,
      only,
      names,
      id,
      next(key, container) {
        nameLength = typeof key === 'string' ? key.length : 0;
        // Long names of one length may have to be compared in full.
        meter.charge(1 + (nameLength >> 8));
        const next = inner.next(key, container, transitions);
        // A match becomes a row or an edit.
        if (next.accepts) meter.charge(1);
        return next === inner ? state : (wrapped.get(next) ?? wrap(next));
      },
    };
    wrapped.set(inner, state);
    return state;
  };
  return wrap(first);
}

/** `startSearch`, which pays for reading a filter the first time that it meets it. */
function payingStart(meter: Meter): Metering['start'] {
  const known = new Map<Filter | null | undefined, MatchState[]>();
  return (caller, filter, root, options) => {
    const way = modeOf(root, options);
    const states = known.get(filter) ?? [];
    if (states[way]) return states[way];
    const text = [filter]
      .flat()
      .filter((one) => typeof one === 'string')
      .join('|');
    meter.charge(STEPS_PER_CHARACTER * text.length);
    const state = paying(
      meter,
      startSearch(caller, filter, root, options),
      text,
      hasRegExp(filter),
    );
    // A list may have changed by the next call.
    if (typeof filter === 'string') {
      if (known.size >= MAX_FILTERS) known.clear();
      states[way] = state;
      known.set(filter, states);
    }
    return state;
  };
}

/** A trail that charges for what no state hears of: looking for a cycle, and an array's holes. */
function payingTrail(meter: Meter): typeof Trail {
  return class extends Trail {
    override isAncestor(container: object): boolean {
      meter.charge(1 + (this.ancestors.length >> 5));
      return super.isAncestor(container);
    }

    override enter(container: object, key?: unknown): number {
      if (isArray(container)) meter.charge(container.length >> 3);
      return super.enter(container, key);
    }
  };
}

/** Pays for copying each container above a match, whose other entries the walk may have passed by. */
function chargeCopies(meter: Meter, root: Plan): void {
  const plans = [root];
  for (const { container, note } of plans) {
    meter.charge(2 + (isArray(container) ? container.length : 2 * Object.keys(container).length));
    for (const { inner } of note!) if (inner) plans.push(inner);
  }
}

/**
 * `collect` and `omit` that charge a meter for all their work. Make them once for a run: they keep
 * the filters that they have read, so a call for each record costs little more than its walk.
 */
export function metered(meter: Meter): Metered {
  const metering: Metering = {
    meter,
    start: payingStart(meter),
    Guard: payingTrail(meter),
  };
  const rules = matchRules();
  return {
    collect: (value, filter, make, options) => collectRows(value, filter, make, options, metering),
    omit(value, filter, options) {
      const plan = planEdits('omit', value, filter, checkOptions('omit', options, rules), metering);
      if (!plan) return value;
      chargeCopies(meter, plan);
      return applyRemovals(plan);
    },
  };
}
