/** The editor completes each word at the start of these, and shows the whole beside it. */
export interface Vocabulary {
  readonly steps: readonly string[];
  readonly functions: readonly string[];
}

// prettier-ignore
const SHARED_FUNCTIONS = [
  'Number($.text)', 'String($.id)', 'Math.abs($.n)', 'Math.floor($.n)', 'Math.ceil($.n)',
  'Math.min($.a, $.b)', 'Math.max($.a, $.b)',
];

// prettier-ignore
export const REPORT_WORDS: Vocabulary = {
  steps: [
    'pick($.n > 1)', 'select({ a: $.b })', 'summarize({ a: $.a, n: count() })',
    'sort($.n, "desc")', 'limit(10)', 'distinct($.id)', 'mid(0, 9)', 'count()', 'unwind($.tags)',
    'join("table", $.key, $.id)', 'joinAll("table", $.key, $.id)',
    'pivot({ a: $.a }, $.column, count())', 'unpivot("name", "value", $.keep)',
    'collect("filter", $)', 'collectDeep("filter", $)', 'omit("filter")',
  ],
  functions: [
    'count()', 'countIf($.n > 1)', 'countDistinct($.a)', 'sum($.n)', 'avg($.n)', 'median($.n)',
    'stddev($.n)', 'quantile($.n, 0.9)', 'min($.n)', 'max($.n)', 'first($.a)', 'last($.a)',
    'list($.a)', 'position()', 'rank($.n)', 'previous($.n)', 'next($.n)', 'runningSum($.n)',
    'movingAvg($.n, 7)', 'round($.n, 2)', 'bin($.n, 10)', 'year($.date)', 'quarter($.date)',
    'month($.date)', 'day($.date)', 'weekday($.date)', 'hour($.date)', 'date($.date)',
    'dateTime($.date)', 'yearMonth($.date)', 'yearQuarter($.date)', 'yearWeek($.date)', 'today()',
    'addDays($.date, 7)', 'addMonths($.date, 1)', 'daysBetween($.from, $.to)',
    'secondsBetween($.from, $.to)', 'key("filter")', 'above("filter")', 'root()', 'path()',
    ...SHARED_FUNCTIONS,
  ],
};

// prettier-ignore
export const AGGREGATE_WORDS: Vocabulary = {
  steps: [
    'pick("$.n > 1")', 'select("{ a: $.b }")', 'sort("$.n", "desc")', 'mid(0, 9)',
    'distinct("$.id")', 'unwind("tags")', 'log("label")', 'count()', 'toArray()',
    'mapReduce("{ key: $.a, value: 1 }", "key, a, b => a + b")',
  ],
  functions: SHARED_FUNCTIONS,
};
