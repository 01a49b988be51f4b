import { compileReport } from '@mangler/mangler';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { openDatabase, recordsOf } from './duckdb-data.js';
import { dateComparisons, NOW } from './duckdb-dates.js';
import { officeComparisons } from './duckdb-office.js';
import { stepComparisons } from './duckdb-reports.js';

const comparisons = [...stepComparisons, ...dateComparisons, ...officeComparisons];

let database;
beforeAll(async () => {
  database = await openDatabase();
}, 60_000);
afterAll(() => database.closeSync());

/** Whether a value of ours is SQL's. A cell of text that a report only hands on is still text. */
function agrees(ours, theirs, cells) {
  if (Array.isArray(theirs)) {
    return (
      Array.isArray(ours) &&
      ours.length === theirs.length &&
      theirs.every((item, at) => agrees(ours[at], item, cells))
    );
  }
  const isCell = cells === 'text' && typeof ours === 'string';
  if (theirs === null) return ours === null || (isCell && ours === '');
  if (typeof theirs !== 'number' && typeof theirs !== 'bigint') return ours === theirs;
  const number = isCell && ours !== '' ? Number(ours) : ours;
  // Sums of doubles differ in their last digits with the order of adding.
  const allowed = 1e-11 * Math.max(1, Math.abs(Number(theirs)));
  return typeof number === 'number' && Math.abs(number - Number(theirs)) <= allowed;
}

/** SQL has no bare values, so the one number that `count()` gives is compared as a column. */
function asTable({ rows, columns }) {
  if (columns.length > 0) return { rows, columns };
  return { rows: rows.map((value) => ({ value })), columns: ['value'] };
}

const cases = comparisons.flatMap(({ zones = ['UTC'], ...comparison }) =>
  zones.map((timeZone) => [comparison.title, timeZone, comparison]),
);

describe.each(cases)('%s, in %s', (_, timeZone, { from, script, sql, variables, notes }) => {
  let expected;
  beforeAll(async () => {
    await database.run('set TimeZone = $1', [timeZone]);
    const result = await database.runAndReadAll(sql);
    expected = { columns: result.columnNames(), rows: result.getRowObjectsJS() };
  });

  it.each(['typed', 'text'])('gives the rows that SQL does, from %s cells', (cells) => {
    const report = compileReport(script, { timeZone, now: new Date(NOW) });
    const tables = Object.fromEntries(report.tables.map((name) => [name, recordsOf(name, cells)]));
    const result = report.run(recordsOf(from, cells), variables, { tables });
    const { rows, columns } = asTable(result);

    expect(result.notes.map(({ code }) => code)).toEqual(notes ?? []);
    expect(columns).toEqual(expected.columns);
    expect(rows.length).toBe(expected.rows.length);
    expect(rows.length).toBeGreaterThan(0);
    const differences = expected.rows.flatMap((row, at) =>
      [...new Set([...columns, ...Object.keys(rows[at])])]
        .filter((name) => !agrees(rows[at][name], row[name], cells))
        .map((name) => ({ at, name, ours: rows[at][name], theirs: row[name] })),
    );
    expect(differences.slice(0, 5)).toEqual([]);
  });
});

it.each([
  [0, null, 'typed'],
  [null, 0, 'typed'],
  ['1', 1, 'typed'],
  ['', 0, 'text'],
  ['12', 3n, 'text'],
  [1.000001, 1, 'typed'],
  [[1, 2], [1], 'typed'],
])('tells %j from %s', (ours, theirs, cells) => {
  expect(agrees(ours, theirs, cells)).toBe(false);
});

it.each([
  ['step', 'pick select summarize sort limit distinct mid count unwind join joinAll pivot unpivot'],
  ['step of office reports', 'totals fillPeriods joinAsOf reconcile append table'],
  ['step for trees', 'collect collectDeep omit key above root path'],
  ['total', 'count countIf countDistinct sum avg median stddev quantile min max first last list'],
  ['window', 'position rank previous next runningSum movingAvg fillDown'],
  ['function of numbers', 'round bin'],
  ['part of a date', 'year quarter month day weekday hour'],
  ['form of a date', 'date dateTime yearMonth yearQuarter yearWeek'],
  [
    'reckoning with dates',
    'today addDays addMonths daysBetween secondsBetween monthsBetween workdays',
  ],
])('compares every %s', (_, names) => {
  const calls = comparisons.flatMap(({ script }) => script.match(/(?<![\w.])\w+(?=\()/g));
  expect(names.split(' ').filter((name) => !calls.includes(name))).toEqual([]);
});
