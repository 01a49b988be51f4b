import { isArray } from '@mangler/core';
import { checkRule, RULES } from '@mangler/core/internal';
import { compileSelector, type Selector } from '@mangler/path/internal';
import type { AggregatorObject, TopValues } from './aggregator-types.js';
import { extreme } from './extreme.js';
import { Extremes, type ExtremeState } from './order/extremes.js';
import { Order } from './order/order.js';
import { Sorter } from './order/sorter.js';
import { PathWatch } from './path-watch.js';
import { placed, standalone } from './run.js';

interface Board {
  /** Refuses the ranks that `max` would. */
  readonly greatest: ExtremeState;
  readonly sorter: Sorter<unknown>;
}

/**
 * An aggregator for the values of the `n` items that are greatest by `by`: a path into the item, a
 * function of it, or by default the value. Greatest first, ties in order, missing ranks left out.
 *
 * @example
 * const films = [{ title: 'A', rating: 6 }, { title: 'B', rating: 9 }, { title: 'C', rating: 7 }];
 * aggregate(films, top(2, 'rating'), 'title'); // ['B', 'C']
 */
export function top<Item = unknown, Key = unknown>(
  n: number,
  by?: Selector<Item, Key>,
): AggregatorObject<unknown, TopValues, unknown, Item, Key>;
export function top(
  n: number,
  by?: string | ((item: never, key: never) => unknown),
): AggregatorObject<unknown, unknown[]> {
  checkRule('top: n', n, RULES.count);
  return standalone('top', (run): AggregatorObject<Board, unknown[]> => {
    const read = by === undefined || by === null ? undefined : compileSelector('top: "by"', by);
    const watch = new PathWatch(by);
    const max = extreme(run, -1);
    const order = new Order();
    const extremes = new Extremes(order, -1);
    const ranks: unknown[] = [];
    return {
      start: () => ({ greatest: extremes.start(), sorter: new Sorter(order, [-1], n) }),
      add(board, value, key, item) {
        const rank = read ? read(item, key) : value;
        if (!watch.isFound) watch.note(item, rank);
        ranks[0] = isArray(rank) ? max.finish(max.add(max.start(), rank, key, item)) : rank;
        try {
          if (extremes.add(board.greatest, ranks[0])) board.sorter.add(value, ranks);
        } catch (error) {
          throw placed(error, run.subject, key);
        }
        return board;
      },
      finish({ greatest, sorter }) {
        watch.check(run.subject);
        max.finish(greatest);
        try {
          return sorter.finish();
        } catch (error) {
          throw placed(error, run.subject);
        }
      },
    };
  });
}
