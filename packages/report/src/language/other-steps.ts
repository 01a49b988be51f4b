import { getOwn } from '@mangler/core/internal';

const PICK = 'to keep some records, write pick($.price > 5)';
const SELECT = 'to choose or add columns, write select({...$, total: $.price * $.qty})';
const SUMMARIZE = 'for totals by group, write summarize({shop: $.shop, total: sum($.price)})';
const SORT = 'to put records in order, write sort($.price, "desc")';
const LIMIT = 'to keep the first records, write limit(10)';
const TOTALS = 'for a total row, end with totals(), or for subtotals too totals($.shop)';
const APPEND = 'to put a table below the records, write append("last year")';

/** What pipelines and other languages call our steps, in lower case. */
// prettier-ignore
const OTHER_NAMES: Readonly<Record<string, string>> = {
  where: PICK, filter: PICK, having: PICK,
  map: SELECT, project: SELECT, mutate: SELECT,
  mapreduce: SUMMARIZE, groupby: SUMMARIZE, group: SUMMARIZE, aggregate: SUMMARIZE,
  sum: SUMMARIZE, avg: SUMMARIZE, min: SUMMARIZE, max: SUMMARIZE,
  orderby: SORT, sortby: SORT, order: SORT,
  top: LIMIT, take: LIMIT, head: LIMIT, slice: LIMIT,
  rollup: TOTALS, subtotal: TOTALS, subtotals: TOTALS,
  union: APPEND, unionall: APPEND, concat: APPEND,
  toarray: 'a report always ends in its rows, so leave it out',
  log: 'to see the records at this point, end the report here',
};

/** What to write for a step that another language has. */
export function adviceFor(name: string): string | undefined {
  return getOwn(OTHER_NAMES, name.toLowerCase().replace('_', '')) as string | undefined;
}
