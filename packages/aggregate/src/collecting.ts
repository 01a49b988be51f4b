import { ContentMap } from '@mangler/core/internal';
import type { AggregatorObject } from './aggregator-types.js';
import { eachValue, type Run } from './run.js';

function isPresent(value: unknown): boolean {
  return value !== null && value !== undefined;
}

export function count(run: Run): AggregatorObject<number> {
  const countIn = (value: unknown, key: unknown): number => {
    let found = 0;
    eachValue(run, value, key, (one) => (found += +isPresent(one)));
    return found;
  };
  return {
    start: () => 0,
    add: (total, value, key) => total + (run.hasValue ? countIn(value, key) : 1),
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
  return {
    start: () => ({ seen: new ContentMap(), values: [] }),
    add(state, value, key) {
      const take = (one: unknown): unknown => state.seen.ensure(one, () => state.values.push(one));
      if (run.hasValue) eachValue(run, value, key, (one) => isPresent(one) && take(one));
      else take(value);
      return state;
    },
    finish: ({ values }) => values,
  };
}
