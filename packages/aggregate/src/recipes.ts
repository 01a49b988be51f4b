import { getOwn, wrongKind } from '@mangler/core/internal';
import type {
  AggregatorFunction,
  AggregatorName,
  AggregatorObject,
  Scratch,
} from './aggregator-types.js';
import { mean, product, standardDeviation, sum } from './arithmetic.js';
import { count, distinct, everyValue, firstPresent, lastPresent } from './collecting.js';
import { extreme } from './extreme.js';
import { quantile, quantileOf } from './quantile.js';
import { RECIPE, type Recipe } from './run.js';

const min: Recipe = (run) => extreme(run, 1);
const max: Recipe = (run) => extreme(run, -1);

const builtIn: Readonly<Record<AggregatorName, Recipe>> = {
  sum,
  '+': sum,
  add: sum,
  mul: product,
  '*': product,
  avg: mean,
  min,
  '<': min,
  max,
  '>': max,
  cnt: count,
  count,
  array: everyValue,
  '[]': everyValue,
  median: (run) => quantileOf(run, 0.5),
  stddev: standardDeviation,
  first: firstPresent,
  last: lastPresent,
  distinct,
};

function fromFunction(aggregator: AggregatorFunction): AggregatorObject<Scratch> {
  return {
    start: () => ({ count: 0, result: undefined }),
    add(scratch, value, key) {
      scratch.count++;
      aggregator(key, value, scratch);
      return scratch;
    },
    finish: ({ result }) => result,
  };
}

/** Checks an aggregator of any form, and returns what makes it ready for a run. */
export function recipeFor(subject: string, aggregator: unknown): Recipe {
  // Uncalled, it would pass for a function aggregator, and give `undefined`.
  if (aggregator === quantile) quantile(NaN);
  if (typeof aggregator === 'function') return () => fromFunction(aggregator as AggregatorFunction);
  const named = typeof aggregator === 'string' && getOwn(builtIn, aggregator);
  if (named) return named as Recipe;
  const object = Object(aggregator) as Record<string, unknown>;
  if (['start', 'add', 'finish'].every((method) => typeof object[method] === 'function')) {
    const recipe = getOwn(object, RECIPE) as Recipe | undefined;
    return recipe ?? (() => aggregator as AggregatorObject);
  }
  throw wrongKind(
    `${subject}: the aggregator`,
    `a function, an object with start, add and finish, or one of ${Object.keys(builtIn).join(' ')}`,
    aggregator,
  );
}
