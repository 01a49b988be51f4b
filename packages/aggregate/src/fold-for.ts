import type { Meter } from '@mangler/core/internal';
import type { AggregatorObject } from './aggregator-types.js';
import { mean, standardDeviation, sum } from './arithmetic.js';
import { quantileOf } from './quantile.js';
import type { Run } from './run.js';

interface FoldOptions {
  readonly meter?: Meter | undefined;
  /** Makes the error for a value that cannot be taken. `reason` is as `which is not a number`. */
  readonly refuse: (value: unknown, reason: string) => Error;
}

/** The fold behind a total, for a caller with a loop of its own. A number is a quantile. */
export function foldFor(
  name: 'sum' | 'avg' | 'stddev' | number,
  { meter, refuse }: FoldOptions,
): AggregatorObject {
  const subject = typeof name === 'number' ? 'quantile' : name;
  const run: Run = { subject, meter, refuse };
  if (typeof name === 'number') return quantileOf(run, name);
  return { sum, avg: mean, stddev: standardDeviation }[name](run);
}
