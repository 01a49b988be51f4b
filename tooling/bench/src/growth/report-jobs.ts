import * as m from '@mangler/mangler';
import { on, onRows, range, wide, type GrowthJob } from './inputs.js';

/** Runs a script on the rows, which it may also join. It gets their number as `{{size}}`. */
const running = (script: string): GrowthJob =>
  onRows((data, size) => m.runReport(script, data, { size }, { tables: { rows: data } }));

export const reportGrowthJobs: Readonly<Record<string, GrowthJob>> = {
  'compileReport, a long list': on(
    (size) => `pick([${range(size / 100).join(', ')}].includes($.id))`,
    (script) => range(100).map(() => m.compileReport(script)),
  ),
  'analyzeReport, many steps': on(
    (size) => 'pick($.id > 1) '.repeat(size / 500),
    (script) => range(20).map(() => m.analyzeReport(script, { offset: script.length })),
  ),
  'runReport, pick and select': running('pick($.id % 3 > 0) select({...$, half: $.id / 2})'),
  'runReport, summarize by many groups': running(
    'summarize({group: $.group_name, n: count(), mean: avg($.id), ids: list($.id)})',
  ),
  'runReport, totals that keep values': running(
    'summarize({middle: median($.id), high: quantile($.id, 0.9), keys: countDistinct($.key)})',
  ),
  'runReport, a share of the total, and rank': running(
    'select({share: $.id / sum($.id), rank: rank($.key.parts[0].code)})',
  ),
  'runReport, windows as long as the data': running(
    'select({sum: runningSum($.id), mean: movingAvg($.id, {{size}}), next: next($.id)})',
  ),
  'runReport, sort': running('sort($.group_name, "desc", $.key.parts[0].code)'),
  'runReport, sort with a limit that grows': running('sort($.id, "desc") limit({{size}})'),
  'runReport, sort with a limit for each group': running(
    'sort($.id, "desc") limit(2, $.group_name)',
  ),
  'runReport, distinct object keys': running('distinct($.key)'),
  'runReport, join': running('join("rows", $.key)'),
  'runReport, joinAll and unwind': running('joinAll("rows", $.group_name) unwind($.rows) count()'),
  'runReport, pivot': running('pivot({group: $.group_name}, $.key.region, sum($.id))'),
  'runReport, pivot with first columns and totals': running(
    'pivot({group: $.group_name}, $.key.region, median($.id), [6, 9]) totals()',
  ),
  'runReport, totals with many subtotals': running(
    'summarize({group: $.group_name, id: $.id, ids: list($.id), n: countDistinct($.key.region)}) select({...$, twice: 2 * $.n}) totals($.group)',
  ),
  'runReport, totals of listed columns': running('totals({id: avg($.id)}, $.group_name)'),
  'runReport, fillPeriods': running(
    'summarize({group: $.group_name, region: $.key.region * 3, n: count()}) fillPeriods($.region)',
  ),
  'runReport, joinAsOf': running('joinAsOf("rows", $.key.parts[0].code + 0.5, $.id)'),
  'runReport, reconcile with few keys': running(
    'reconcile("rows", $.key.region, $.key.region, $.id, $.key.parts[0].code)',
  ),
  'runReport, append': running('append("rows") count()'),
  'runReport, table': running('select(table("rows")[$.id].group_name)'),
  'runReport, previous far back, and fillDown': running(
    'select([previous($.id, {{size}} / 2), fillDown($.key.region || null)])',
  ),
  'runReport, workdays with a holiday for each record': running(
    'select(workdays("2000-01-01", addDays("2000-01-01", $.id % 9000), table("rows").map(row => addDays("2000-01-01", row.id % 9000))))',
  ),
  'runReport, monthsBetween, proper and a list of patterns': running(
    'select([proper($.group_name), monthsBetween(date("14.03.24", ["DD/MM/YYYY", "DD.MM.YY"]), "2030-01-01")])',
  ),
  'runReport, unpivot of a wide record': on(
    (size) => [wide(size, (n) => `k${n}`)],
    (data) => m.runReport('unpivot("name", "value")', data),
  ),
  'runReport, collect and omit': running(
    'omit("region") collect("parts", {id: root().id, code: $.code, path: path()})',
  ),
  'runReport, every date on another day': on(
    (size) => range(size / 10).map((day) => ({ at: new Date(day * 86_400_000).toISOString() })),
    (data) =>
      m.runReport('summarize({week: yearWeek($.at), n: count()})', data, null, {
        timeZone: 'Europe/Berlin',
      }),
  ),
};
