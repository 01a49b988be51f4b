import { isArray } from '@mangler/core';
import { checkRule, RULES, standsFor } from '@mangler/core/internal';
import { compileSelector, type Selector } from '@mangler/path/internal';
import type { AggregatorObject, TopValues } from './aggregator-types.js';
import { extreme, rank, startRanking, type Ranking } from './ranking.js';
import { standalone } from './run.js';

type Rank = number | bigint | string;

/** Candidates for the top, cut back whenever they double, so that memory follows `n`. */
interface Leaders {
  readonly entries: { readonly rank: Rank; readonly value: unknown }[];
  /** The rank to beat, once `n` entries are known. */
  bar?: Rank;
}

interface Board {
  readonly ranking: Ranking;
  readonly byRank: Leaders;
  readonly byText: Leaders;
}

function cut(leaders: Leaders, n: number): void {
  // The sort is stable, so ties stay in order.
  leaders.entries.sort((a, b) => (a.rank > b.rank ? -1 : a.rank < b.rank ? 1 : 0)).splice(n);
  leaders.bar = leaders.entries[n - 1]?.rank;
}

function offer(leaders: Leaders, n: number, rank: Rank, value: unknown): void {
  if (leaders.bar !== undefined && rank <= leaders.bar) return;
  if (leaders.entries.push({ rank, value }) > 2 * n) cut(leaders, n);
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
    const max = extreme(run, true);
    return {
      start: () => ({ ranking: startRanking(), byRank: { entries: [] }, byText: { entries: [] } }),
      add(board, value, key, item) {
        let score = read ? read(item, key) : value;
        if (isArray(score)) score = max.finish(max.add(max.start(), score, key, item));
        score = standsFor(score);
        const { ranking } = board;
        const position = rank(run, ranking, score, key);
        if (position === undefined) return board;
        if (ranking.numbers || ranking.dates) offer(board.byRank, n, position, value);
        if (ranking.strings) offer(board.byText, n, score as string, value);
        return board;
      },
      finish({ ranking, byRank, byText }) {
        const leaders = ranking.numbers || ranking.dates ? byRank : byText;
        cut(leaders, n);
        return leaders.entries.map(({ value }) => value);
      },
    };
  });
}
