/** How each total is written. */
export const TOTALS: Readonly<Record<string, string>> = {
  count: 'count() or count($.price)',
  countIf: 'countIf($.price > 5)',
  countDistinct: 'countDistinct($.city)',
  sum: 'sum($.price)',
  avg: 'avg($.price)',
  median: 'median($.price)',
  stddev: 'stddev($.price)',
  quantile: 'quantile($.price, 0.9)',
  min: 'min($.price)',
  max: 'max($.price)',
  first: 'first($.price)',
  last: 'last($.price)',
  list: 'list($.price)',
};

/** How each window is written. */
export const WINDOWS: Readonly<Record<string, string>> = {
  position: 'position()',
  rank: 'rank($.price) or rank($.price, "asc")',
  previous: 'previous($.price) or previous($.price, 12)',
  next: 'next($.price) or next($.price, 12)',
  fillDown: 'fillDown($.customer)',
  runningSum: 'runningSum($.price)',
  movingAvg: 'movingAvg($.price, 7)',
};

export function isTotalOrWindow(name: string): boolean {
  return Object.hasOwn(TOTALS, name) || Object.hasOwn(WINDOWS, name);
}
