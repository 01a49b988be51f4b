import { checkNotAsync, ContentMap, standsFor } from '@mangler/core/internal';
import type { AggregatorObject } from './aggregator-types.js';
import { eachValue, type Run } from './run.js';

function isPresent(value: unknown): boolean {
  return (standsFor(value) ?? null) !== null;
}

export function count(run: Run): AggregatorObject<number> {
  checkNotAsync(run.subject, run.selector);
  const countIn = (value: unknown, key: unknown): number => {
    let found = 0;
    eachValue(run, value, key, (one) => (found += +isPresent(one)));
    return found;
  };
  return {
    start: () => 0,
    add: (total, value, key) => total + (run.selector !== undefined ? countIn(value, key) : 1),
    finish: (total) => total,
  };
}

export function everyValue(): AggregatorObject<unknown[]> {
  return {
    start: () => [],
    add(values, value) {
      values.push(value);
      return values;
    },
    finish: (values) => values,
  };
}

export function firstPresent(): AggregatorObject {
  return {
    start: () => undefined,
    add: (kept, value) => kept ?? value ?? undefined,
    finish: (kept) => kept,
  };
}

export function lastPresent(): AggregatorObject {
  return { start: () => undefined, add: (kept, value) => value ?? kept, finish: (kept) => kept };
}

export function distinct(
  run: Run,
): AggregatorObject<{ seen: ContentMap<number>; values: unknown[] }> {
  checkNotAsync(run.subject, run.selector);
  // Groups may share a large value.
  const parent = new ContentMap();
  return {
    start: () => ({ seen: new ContentMap(undefined, parent), values: [] }),
    add(state, value, key) {
      const take = (one: unknown): unknown => state.seen.ensure(one, () => state.values.push(one));
      if (run.selector !== undefined)
        eachValue(run, value, key, (one) => isPresent(one) && take(one));
      else take(value);
      return state;
    },
    finish: ({ values }) => values,
  };
}
