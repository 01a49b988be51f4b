import { isMissing, standsFor, timeOf } from '@mangler/core/internal';
import type { AggregatorObject } from './aggregator-types.js';
import { asNumber } from './numbers.js';
import { eachValue, unusable, type Run } from './run.js';

/**
 * The ways in which all values so far can be compared. Strings that spell numbers allow two, and a
 * later value may rule either out, so both are followed.
 */
export interface Ranking {
  numbers: boolean;
  strings: boolean;
  dates: boolean;
}

export function startRanking(): Ranking {
  return { numbers: true, strings: true, dates: true };
}

/**
 * Takes a value into a ranking, and returns its rank as a number or an instant: `NaN` if it is only
 * a string, and `undefined` if it is missing.
 */
export function rank(
  run: Run,
  ranking: Ranking,
  value: unknown,
  key: unknown,
): number | bigint | undefined {
  const time = timeOf(value);
  if (isMissing(time ?? value)) return undefined;
  const number = asNumber(value);
  ranking.numbers &&= !Number.isNaN(number);
  ranking.strings &&= typeof value === 'string';
  ranking.dates &&= time !== undefined;
  if (ranking.numbers || ranking.strings || ranking.dates) return time ?? number;
  throw unusable(run, key, value, 'but comparing needs all numbers, all strings or all Dates');
}

interface Extreme {
  readonly ranking: Ranking;
  rank: number | bigint | undefined;
  byRank: unknown;
  text: string | undefined;
  byText: unknown;
}

/** The greatest or the least value, as it was given. */
export function extreme(run: Run, greatest: boolean): AggregatorObject<Extreme> {
  const beats = <T>(a: T, b: T | undefined): boolean =>
    b === undefined || (greatest ? a > b! : a < b!);

  const take = (state: Extreme, given: unknown, key: unknown): void => {
    const value = standsFor(given);
    const position = rank(run, state.ranking, value, key);
    if (position === undefined) return;
    if (typeof value === 'string' && beats(value, state.text)) {
      state.text = value;
      state.byText = given;
    }
    if (!beats(position, state.rank)) return;
    state.rank = position;
    state.byRank = given;
  };

  return {
    start: () => ({
      ranking: startRanking(),
      rank: undefined,
      byRank: undefined,
      text: undefined,
      byText: undefined,
    }),
    add(state, value, key) {
      if (typeof value === 'object') eachValue(run, value, key, (one) => take(state, one, key));
      else take(state, value, key);
      return state;
    },
    finish: ({ ranking, byRank, byText }) => (ranking.numbers || ranking.dates ? byRank : byText),
  };
}
