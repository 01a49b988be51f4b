import type { AggregatorObject } from './aggregator-types.js';
import { Extremes, type ExtremeState } from './order/extremes.js';
import { ScalarOrder } from './order/scalar-order.js';
import { eachValue, placed, type Run } from './run.js';

/** The least value for the sign 1 and the greatest for -1, as it was given. */
export function extreme(run: Run, sign: 1 | -1): AggregatorObject<ExtremeState> {
  const extremes = new Extremes(new ScalarOrder(), sign);
  const take = (state: ExtremeState, value: unknown, key: unknown): void => {
    try {
      extremes.add(state, value);
    } catch (error) {
      throw placed(error, run.subject, key);
    }
  };
  return {
    start: () => extremes.start(),
    add(state, value, key) {
      if (typeof value === 'object') eachValue(run, value, key, (one) => take(state, one, key));
      else take(state, value, key);
      return state;
    },
    finish(state) {
      try {
        return extremes.finish(state);
      } catch (error) {
        throw placed(error, run.subject);
      }
    },
  };
}
