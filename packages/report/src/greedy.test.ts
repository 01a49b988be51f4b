import { expect, it } from 'vitest';
import { runAlone } from '../../../tooling/config/run-alone.js';

// These run the built package, each in a process of its own with a capped heap.
const library = new URL('../dist/index.js', import.meta.url).href;
const child = `
  import { runReport } from ${JSON.stringify(library)};
  const records = [{ n: 1, k: 0 }, { n: 2, k: 0 }];
  const options = { tables: { t: records }, timeZone: 'America/New_York', locale: 'de', strict: false };
  try {
    runReport(process.argv[1], records, { holes: new Array(1e6) }, options);
    console.log('ended');
  } catch (error) {
    console.log(error.name, error.code);
  }`;

const list = (length) => `'x'.repeat(${length}).split('')`;
/** Twice this many records, whose `k` is `value`, worked out from `i`. */
const many = (length, value = 'i') =>
  `select({k: ${list(length)}.map((_, i) => ${value})}) unwind($.k) `;
/** Does `work` up to 25 million times, with `v` as the value of `setup`. */
const often = (work, setup = '0') =>
  `select([${setup}].map(v => [${list(5000)}].map(a => a.map((_, i) => a.map((_, j) => ${work}))))) count()`;
const entries = (count, formula) =>
  `{${Array.from({ length: count }, (_, n) => `c${n}: ${formula}`).join()}}`;
const shared = 'select([$, $]) '.repeat(40);
const wide = (count) => `Object.fromEntries(${list(count)}.map((_, i) => ['k' + i, i]))`;
const again = (steps) => `${steps} `.repeat(200);

const scripts = {
  'joining over and over': 'joinAll("t", 1, 1, "u") unwind($.u) '.repeat(40) + 'count()',
  'joining wide records': `select(${wide(1e5)}) ${again('join("t", 1, $.n, "u")')} count()`,
  'joining by a shared key': `select([$, $]) ${shared} select({k: $}) join("t", ${list(1e5)}.map(_ => [$.k, {}])) ${again(`join("t", ${list(1e5)}, 1, "u")`)}`,
  'many groups': many(2e5) + again('summarize({k: $.k, a: $.k, b: $.k, c: $.k, n: count()})'),
  'groups by objects': many(1e5) + again('summarize({k: $.k, o: [{a: $.k}]})'),
  'groups by long texts': many(1e4) + `summarize({k: 'k'.repeat(17e3) + '' + $.k})`,
  'many totals for each group':
    many(1e5) + `summarize({k: $.k, ${entries(400, 'sum(1)').slice(1, -1)}})`,
  'many distinct counts':
    many(1e5) + `summarize({k: $.k, ${entries(300, 'countDistinct($.k)').slice(1, -1)}})`,
  'many lists': many(1e5) + `summarize(${entries(500, 'list($.k)')}) count()`,
  'many medians': many(1e5, 'Math.sin(i)') + `summarize(${entries(400, 'median($.k)')})`,
  'the sum of a shared list': 'select(1) ' + shared + 'summarize({s: sum($)})',
  'the sum of holes': many(1e4) + 'summarize({s: sum({{holes}} ?? 0)})',
  'sorting by holes': many(1e4) + 'sort([{{holes}}])',
  'the sum of long digits': many(1e5) + `summarize(${entries(100, `sum('0.' + '1'.repeat(999))`)})`,
  'extremes of long digits': many(1e4) + `summarize({m: max('9'.repeat(1e5))})`,
  'extremes of lists': many(1e4) + `summarize({m: max(${list(1e4)})})`,
  'many ranks': many(1e5, 'Math.sin(i)') + `select(${entries(400, 'rank($.k)')}) count()`,
  'windows for each record':
    many(1e5) + `select(${entries(300, 'movingAvg($.k, 9)')}, $.k) count()`,
  'long moving averages': many(2e5) + again('select({k: movingAvg($.k, 1e5)})') + 'count()',
  'totals beside each record': many(2e5) + again('pick(count() && next(1) != 0, $.k)') + 'count()',
  'one list in every row': many(1e5) + 'select(list($.k))',
  'sorting again and again':
    many(1e5, 'Math.sin(i)') + again('sort($.k) sort(Math.sin($.k * 1e9))'),
  'collating long texts': many(1e3, `'ﷺ'.repeat(2000) + '' + Math.sin(i)`) + again('sort($.k)'),
  'collating accents': `select('a' + '\\u0301\\u0316'.repeat(1e5) + '' + $.n) ${again('sort($)')}`,
  'the best of many groups': many(2e5) + again('sort($.k, $.k, $.k) limit(1, $.k)'),
  'a large pivot': many(9000) + 'pivot({k: $.k}, $.k, count())',
  'a subtotal for each cell of a pivot':
    many(1000) + 'pivot({k: $.k}, $.k, median($.k)) totals($.k)',
  'many totals for each subtotal':
    many(2e4) + `summarize({k: $.k, ${entries(50, 'list($.k)').slice(1, -1)}}) totals($.k)`,
  'many selects for each subtotal':
    many(5000) +
    `summarize({k: $.k, n: count()}) ${again('select({...$, n: $.n + $.k})')} totals($.k)`,
  'subtotals of wide rows':
    many(1e4) + `select({['k' + $.k]: 1, k: $.k}) totals({k: count()}, $.k)`,
  'every period for many groups':
    many(1e4) + 'summarize({k: $.k, p: $.k * 9, n: count()}) fillPeriods($.p) count()',
  'filling days again and again': again(
    `summarize({p: today(), n: count()}) fillPeriods($.p, addDays(today(), -9e4))`,
  ),
  'a pivot with many first columns':
    many(1e4) + `pivot({k: $.k}, 1, list(1), ${list(9000)}.map((_, i) => i)) count()`,
  'looking up by a long key':
    many(1e4) + again(`joinAsOf("t", 'x'.repeat(1e5), 'x'.repeat(1e5) + '' + $.n, "u")`),
  'reconciling again and again':
    many(1e5) + again('reconcile("t", 1, 1, Math.random())') + 'count()',
  'reconciled rows that share a record': `select(${wide(1e4)}) ${'reconcile("t", 1) select([$, $]) '.repeat(40)}`,
  'appending to wide records': `select(${entries(3000, '1')}) ${'append("t") '.repeat(3000)}`,
  'searching a table': often('table("t").find(r => r.n == j)'),
  'looking far back': many(1e5) + `select(${entries(400, 'previous($.k, 1e9)')}) count()`,
  'filling down long text': `select({t: ' '.repeat(1e6), k: ${list(1e5)}}) unwind($.k) select(fillDown($.t)) count()`,
  'making names proper': often('proper(v).length', "'ǆ '.repeat(1e5)"),
  'new holidays each time': often(
    'workdays(today(), "2000-01-01", [...v])',
    `${list(999)}.map((_, i) => addDays(today(), -i))`,
  ),
  'counting months': often(
    `monthsBetween(addDays('1900-01-01', j), addDays('2000-01-01', i * j % 9e5))`,
  ),
  'a list of patterns': often(
    `date('1 März ' + (1000 + i), v)`,
    `${list(20)}.map(_ => 'DD MMM YYYY')`,
  ),
  'dates in another language': often(`date('Montag, 1. März ' + (1000 + i))`),
  'unpivoting wide records': `select(${wide(1e5)}) ${again('unpivot("k", "v")')}`,
  'unpivoting records of many shapes':
    many(1e5) + again(`select({['k' + $.k]: $.k}) unpivot("n", "k")`),
  'columns without end': many(1e5) + again(`select({k: $.k, ...{['k' + Math.random()]: 1}})`),
  'collecting in shared data': shared + 'collectDeep("*", 1) count()',
  'collecting paths': `select(${list(900)}.reduce(a => ({['k'.repeat(999)]: a}), ${list(1e5)})) collect("[]", path()) count()`,
  'asking what lies above': `select(${list(900)}.reduce(a => ({a}), ${list(1e5)})) collect("[]", [above("x"), key("*.x.*.y")]) count()`,
  'a filter with many states': `select(${list(22)}.reduce(a => ({a, b: a}), 1)) collect("a${'.?'.repeat(20)}.c")`,
  'omitting again and again': `select(${list(1e5)}.map(_ => ({a: 1}))) ${again('omit("b")')}`,
  'looking for a name': `select(${list(1e6)}.map(_ => $)) pick([${Array(200).fill('false && $.map(r => r.x)').join()}])`,
  'suggesting names': `select(Object.fromEntries(${list(1000)}.map((_, i) => ['k'.repeat(190) + '' + i, i]))) pick([${Array(
    200,
  )
    .fill(`$.${'x'.repeat(40)}`)
    .join()}])`,
  'searching a list': often('v.includes(j + 0.5)', `${list(1e4)}.map((_, i) => '' + i)`),
  'comparing long digits': often('v < 5', "'9'.repeat(1e5)"),
  'equating long digits': often('v == j', "'9'.repeat(1e5)"),
  'adding blank text': often('v + j', "' '.repeat(1e6)"),
  'a shared blank text': `select({t: ' '.repeat(1e6), k: ${list(1e5)}}) unwind($.k) summarize({t: $.t, n: count($.t)})`,
  rounding: often('round(i / 7 + j, 9)'),
  binning: often('bin(i / 7 + j, 0.003)'),
  'moments on many days': often('dateTime(1e12 + (i * 5000 + j) * 864e5 % 8e12)'),
  'dates in words': often(`weekday('Jan ' + (1 + j % 28) + ' ' + (1000 + i))`),
  'many patterns': often(`date('2024-03' + 'x' + j, 'YYYY-MM' + 'x' + j)`),
  'counting days': often(`[yearWeek(addDays('2000-01-01', i * j % 9e5)), addMonths(today(), j)]`),
  'seconds between': often(
    `secondsBetween(addDays('1900-01-01', j), addDays('2000-01-01', i * j % 9e5))`,
  ),
};

it.each(Object.entries(scripts))('stops a report at the budget: %s', async (_, script) => {
  expect(await runAlone(child, script, 1024)).toBe('ManglerError limit');
});
