import { isArray } from '@mangler/core';
import { checkOptions, Trail, type Meter } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { startFilter, type MatchState } from '@mangler/path/internal';
import { collectRows } from './collect.js';
import { applyRemovals } from './omit.js';
import { matchRules, type LocateOptions, type MatchOptions } from './options.js';
import { planEdits, type Plan } from './plan-edits.js';
import type { Metering } from './search.js';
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

/** A state that charges for each entry that it is asked about. */
class PayingState implements MatchState {
  readonly accepts: boolean;
  readonly dead: boolean;
  readonly only: MatchState['only'];
  readonly names: MatchState['names'];
  readonly id: string;

  constructor(
    private readonly inner: MatchState,
    private readonly meter: Meter,
  ) {
    this.accepts = inner.accepts;
    this.dead = inner.dead;
    this.only = inner.only;
    this.names = inner.names;
    this.id = inner.id;
  }

  next(key: unknown, container: object): MatchState {
    const { inner, meter } = this;
    // Long names of one length may have to be compared in full.
    meter.charge(typeof key === 'string' ? 1 + (key.length >> 8) : 1);
    const next = inner.next(key, container, meter);
    // A match becomes a row or an edit.
    if (next.accepts) meter.charge(1);
    return next === inner ? this : new PayingState(next, meter);
  }
}

/** `startFilter`, which pays for reading a filter the first time that it meets it. */
function payingStart(meter: Meter): Metering['start'] {
  const known = new Map<Filter | null | undefined, MatchState[]>();
  return (caller, filter, root, options) => {
    const way = +isArray(root) + (options?.ignoreCase ? 2 : 0) + (options?.throughArrays ? 4 : 0);
    const states = known.get(filter) ?? [];
    if (states[way]) return states[way];
    for (const one of isArray(filter) ? filter : [filter]) {
      meter.charge(STEPS_PER_CHARACTER * (typeof one === 'string' ? one.length + 1 : 1));
    }
    const state = new PayingState(startFilter(caller, filter, root, options), meter);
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
class PayingTrail extends Trail {
  constructor(
    private readonly meter: Meter,
    ...args: ConstructorParameters<typeof Trail>
  ) {
    super(...args);
  }

  override isAncestor(container: object): boolean {
    this.meter.charge(1 + (this.ancestors.length >> 5));
    return super.isAncestor(container);
  }

  override enter(container: object, key?: unknown): number {
    if (isArray(container)) this.meter.charge(container.length >> 3);
    return super.enter(container, key);
  }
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
    trail: (...args) => new PayingTrail(meter, ...args),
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
