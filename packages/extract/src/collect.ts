import { checkRule, RULES, checkOptions, type Sketched } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { locateRules, type LocateOptions } from './options.js';
import { search, type Metering } from './search.js';
import { startSearch } from './start-search.js';
import type { At, Collected } from './types/collected.js';
import type { OnlyTest, Tested } from './types/matches.js';
import { Whereabouts, type Surroundings } from './whereabouts.js';

/** `collect`, with no types to infer. */
export function collectRows(
  root: unknown,
  filter: Filter | null | undefined,
  make: (match: unknown, at: At) => unknown,
  options: LocateOptions<never> | null | undefined,
  metering?: Metering,
): unknown[] {
  checkRule('collect: "make"', make, RULES.function);
  const checked = checkOptions('collect', options, locateRules());
  const start = metering?.start ?? startSearch;
  const around: Surroundings = {
    root,
    start: (caller, other) => start(caller, other, root, checked),
    meter: metering?.meter,
  };
  const rows: unknown[] = [];
  search(root, filter, checked, {
    caller: 'collect',
    spreads: !checked.wholeArrays,
    ...metering,
    found(frame, key, item) {
      const at = new Whereabouts(around, frame, key);
      try {
        const row = make(item, at as At);
        if (row !== undefined) rows.push(row);
        return row !== undefined;
      } finally {
        Whereabouts.close(at);
      }
    },
  });
  return rows;
}

/**
 * Turns matches into rows that carry their context. It finds what `extract` finds, and returns
 * `make(match, at)` for each, leaving out `undefined`. `at` tells where the match lies, during that
 * call only.
 *
 * - `at.key()` is the key of the place that the filter matched: for an element of a matched array,
 *   the array's. With a filter, it is that of the nearest such place from the match upward.
 * - `at.above()` is the nearest container above that is no array. With a filter, it is the nearest
 *   value above that the filter matches.
 * - Those filters are matched against paths from the root, under the call's `ignoreCase` and
 *   `throughArrays`.
 *
 * @throws ManglerError `'syntax'` for a malformed filter; `'argument'` for an `at` that is used
 * later; `'limit'` for data that is too deep or whose paths explode.
 * @example
 * const shop = { orders: [{ id: 7, lines: [{ sku: 'a' }, { sku: 'b' }] }] };
 * collect(shop, 'lines', (line, at) => [at.above('orders[]')?.id, line.sku]); // [[7, 'a'], [7, 'b']]
 */
export function collect<Value, const Where extends Filter | null | undefined, Row>(
  value: Value,
  filter: Where,
  make: (match: Collected<Value, Where>, at: At<Value>) => Row,
): Exclude<Row, undefined>[];
/**
 * Turns the matches that the options allow into rows. The options are `locate`'s: `wholeArrays`
 * keeps a matched array as one match, and `limit` counts rows.
 *
 * @example
 * collect({ a: [1, 2], b: [3] }, '?', (list, at) => [at.key(), list.length], { wholeArrays: true });
 * // => [['a', 2], ['b', 1]]
 */
export function collect<
  Value,
  const Where extends Filter | null | undefined,
  Row,
  const Options = OnlyTest,
>(
  value: Value,
  filter: Where,
  make: (match: Collected<Value, Where, Options>, at: At<Value, Options>) => Row,
  options: Sketched<Options, LocateOptions<Tested<Value, Where, Options>> | undefined>,
): Exclude<Row, undefined>[];
export function collect(
  value: unknown,
  filter: Filter | null | undefined,
  make: (match: never, at: never) => unknown,
  options?: LocateOptions<never>,
): unknown[] {
  return collectRows(value, filter, make as (match: unknown, at: At) => unknown, options);
}
