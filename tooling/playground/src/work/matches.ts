import { collect, compileQuery, extract, isObject, parseCondition } from '@mangler/mangler';
import type { Query } from '../query.js';
import { counted } from '../wording.js';
import { blame, type Remark } from './remark.js';
import { unknownInCondition, unknownInFilter } from './unknown-names.js';

export interface Matches {
  readonly values: readonly unknown[];
  readonly paths: readonly string[];
  readonly notes: readonly Remark[];
}

/** The query's condition, or `undefined` if its box asks for nothing. */
export function conditionOf(query: Query): unknown {
  const condition: unknown = parseCondition(query.condition);
  return isObject(condition) && Object.keys(condition).length === 0 ? undefined : condition;
}

type Test = ((value: unknown) => unknown) | undefined;

/** What may have been left out, or let in, against the user's wish. */
function notesOn(data: unknown, query: Query, test: Test, count: number): Remark[] {
  const { filter, ignoreCase, wholeArrays, drilldown } = query;
  const search = (options: object): unknown[] =>
    collect<unknown, string, unknown>(data, filter, (value) => value ?? null, {
      ignoreCase,
      wholeArrays,
      drilldown: true,
      ...options,
    });
  const notes = unknownInFilter(data, query);
  const onFilter = (message: string): number => notes.push({ field: 'filter', message });

  const tried = test ? search({}) : undefined;
  if (tried) notes.push(...unknownInCondition(tried, conditionOf(query), query.condition));
  if (count === 0 && notes.length === 0) {
    if (tried?.length) {
      const message = `None of the filter's ${counted(tried.length, 'match', 'matches')} meets the condition.`;
      notes.push({ field: 'condition', message });
    } else if (extract(data, filter, { ignoreCase, method: 'push', limit: 1 }).length > 0) {
      onFilter('It matches only empty arrays.');
    } else if (search({ throughArrays: true, limit: 1 }).length > 0) {
      onFilter('A filter does not step through an array by itself: put [] after its name.');
    }
  }
  const inner = drilldown || count === 0 ? 0 : search({ test }).length - count;
  if (inner > 0) {
    const more = counted(inner, 'more match lies', 'more matches lie');
    onFilter(`${more} inside these. Tick “Matches inside matches” for all of them.`);
  }
  return notes;
}

/**
 * What `extract` gives, with the path of each value.
 *
 * @throws QueryError
 */
export function findMatches(data: unknown, query: Query): Matches {
  const { filter, ignoreCase, wholeArrays, drilldown } = query;
  const test = blame('condition', () => {
    const condition = conditionOf(query);
    return condition === undefined ? undefined : compileQuery(condition as object);
  });
  return blame('filter', () => {
    const values: unknown[] = [];
    const paths = collect(
      data,
      filter,
      (value, at) => {
        values.push(value);
        return at.path();
      },
      { test, ignoreCase, wholeArrays, drilldown },
    );
    return { values, paths, notes: notesOn(data, query, test, values.length) };
  });
}
