import { settleSum, wrongKind } from '@mangler/core/internal';
import type { AggregatorObject } from './aggregator-types.js';
import { addNumbers, type Tally } from './numbers.js';
import { standalone, type Run } from './run.js';

export interface Sample extends Tally {
  readonly numbers: number[];
}

function keep(sample: Sample, number: number | bigint): void {
  sample.numbers.push(Number(number));
}

function interpolate(numbers: readonly number[], p: number): number | undefined {
  if (numbers.length === 0) return undefined;
  const sorted = new Float64Array(numbers).sort();
  const position = (sorted.length - 1) * p;
  const low = sorted[Math.floor(position)]!;
  const high = sorted[Math.ceil(position)]!;
  if (low === high) return low;
  const share = position % 1;
  const span = high - low;
  if (!Number.isFinite(span)) return low * (1 - share) + high * share;
  const magnitudes = Math.abs(low) + Math.abs(high);
  // Halving is exact, so the median of two decimals is.
  if (share === 0.5 && magnitudes < Infinity) return settleSum(low + high, magnitudes) / 2;
  return settleSum(low + span * share, magnitudes);
}

/** The quantile `p`, for one run. */
export function quantileOf(run: Run, p: number): AggregatorObject<Sample, number | undefined> {
  return {
    start: () => ({ count: 0, big: false, numbers: [] }),
    add: (sample, value, key) => addNumbers(run, sample, value, key, keep),
    finish: ({ numbers }) => interpolate(numbers, p),
  };
}

/**
 * An aggregator for the quantile `p`, from 0 to 1, by linear interpolation.
 *
 * @example
 * aggregate([1, 2, 3, 4, 5], quantile(0.75)); // 4
 */
export function quantile(p: number): AggregatorObject<unknown, number | undefined> {
  if (typeof p !== 'number' || !(p >= 0 && p <= 1)) {
    throw wrongKind('quantile: p', 'a number from 0 to 1', p);
  }
  return standalone('quantile', (run) => quantileOf(run, p));
}
