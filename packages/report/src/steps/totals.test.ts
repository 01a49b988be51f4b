import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { analyzeReport, compileReport, runReport } from '../index.js';

const trips = [
  { day: '2024-01-05', van: 'red', to: 'Ulm', km: 30 },
  { day: '2024-01-09', van: 'blue', to: 'Ulm', km: 10 },
  { day: '2024-05-02', van: 'blue', to: 'Kiel', km: 50 },
  { day: '2024-01-20', van: 'red', to: 'Bonn', km: 110 },
];
/** The rows as text, with a star on each total row. */
function table(script, records: unknown[] = trips, variables = {}) {
  const { rows, columns, view } = runReport<object>(script, records, variables);
  return rows.map(
    (row, at) =>
      columns.map((name) => row[name]).join('|') + (view.totalRows.includes(at) ? '*' : ''),
  );
}
const BY_VAN = 'summarize({van: $.van, km: sum($.km), n: count()})';
const BY_MONTH = 'summarize({month: yearMonth($.day), km: sum($.km)})';

describe('totals after a summary', () => {
  it('are what summarize gives for the records behind the rows that are left', () => {
    const all =
      'a: sum($.v), b: avg($.v), c: median($.v), d: stddev($.v), e: countDistinct($.v), f: min($.v), g: max($.v), h: first($.v), i: last($.v), j: list($.v), k: count($.v), l: countIf($.v > 2)';
    const value = fc.option(fc.integer({ min: -50, max: 50 }).map((n) => n / 10));
    const record = fc.record({ g: fc.nat(2), h: fc.nat(3), v: value });
    const grouped = compileReport<object>(
      `summarize({x: $.g, y: $.h, ${all}}) pick($.y != 1) sort($.y, "desc") totals($.x)`,
    );
    const flat = compileReport<object>(`summarize({${all}})`);
    fc.assert(
      fc.property(fc.array(record, { maxLength: 30, size: 'max' }), (records) => {
        const { rows, view } = grouped.run(records);
        const left = records.filter(({ h }) => h !== 1);
        expect(view.totalRows).toHaveLength(
          left.length && new Set(left.map(({ g }) => g)).size + 1,
        );
        for (const at of view.totalRows) {
          const { x, y, ...totals } = rows[at] as Record<string, unknown>;
          expect(y).toBe(x === 'Total' ? null : 'Total');
          const behind = left.filter(({ g }) => x === 'Total' || g === x);
          expect(totals).toEqual(flat.run(behind).rows[0]);
        }
      }),
    );
  });

  it('leave out the BigInts of a row that was dropped', () => {
    const records = [1n, 2n, 4n].map((v) => ({ v }));
    expect(table('summarize({k: $.v, s: sum($.v)}) limit(2) totals()', records)[2]).toBe(
      'Total|3*',
    );
  });

  it('work a select out again, but not what has a window or reads a key that differs', () => {
    const script = `${BY_VAN} select({rank: rank($.km), ...$, rate: 2, each: $.km / $.n})
      select({...$, cost: $.km * $.rate, toll: $.van == "red" ? $.km : 0, next: ($.rank ?? 0) + 1, n: rank($.n)}) select($) totals()`;
    expect(table(script)).toEqual([
      '1|red|140|1|2|70|280|140|2',
      '2|blue|60|1|2|30|120|0|3',
      '|Total|200|||50|400||*',
    ]);
  });

  it("let a subtotal's select read its own key", () => {
    const script = `summarize({van: $.van, to: $.to, km: sum($.km)})
      select({van: $.van, to: $.to, toll: $.km * ($.van == "red" ? 2 : 1)}) totals($.van)`;
    expect(table(script).filter((row) => row.endsWith('*'))).toEqual([
      'red|Total|280*',
      'blue|Total|60*',
      'Total||*',
    ]);
  });

  it('follow names that are worked out, and leave empty what reads the whole row', () => {
    const script = `${BY_VAN} select({van: $.van, ["k" + "m"]: $.km, ...{n: $.n}, all: Object.keys($).length}) totals()`;
    expect(table(script)[2]).toBe('Total|200|4|*');
  });

  it.each([
    ['summarize({km: sum($.km)}) totals()', ['200', '200*']],
    [`${BY_VAN} select({who: $.van + " " + $.n, km: $.km}) totals()`, ['Total|200*']],
    [`${BY_VAN} totals({{word:text="All"}})`, ['All|200|4*']],
    [
      `${BY_VAN} select({size: $.km > 99 ? "far" : "near", ...$}) totals($.size, "Sum")`,
      ['near|Sum|60|2*', 'Sum||200|4*'],
    ],
    [`${BY_VAN} totals($.n)`, ['2 Total|200|4*', 'Total|200|4*']],
    [
      'summarize({van: $.van, to: $.to, day: $.day, n: count()}) limit(1) totals([$.van, $.to])',
      ['red|Ulm|Total|1*', 'Total|||1*'],
    ],
    ['summarize({k: null, n: count()}) totals($.k)', ['(missing) Total|4*', 'Total|4*']],
    [
      `${BY_MONTH} limit(1) totals([year($.month), quarter($.month)])`,
      ['2024 1 Total|150*', 'Total|150*'],
    ],
  ])('label the rows of %s', (script, last) => {
    expect(table(script).slice(-last.length)).toEqual(last);
  });

  it('give no row for no rows, and keep the types of the columns', () => {
    expect(table(`${BY_VAN} pick(false) totals($.van)`)).toEqual([]);
    expect(runReport(`${BY_MONTH} totals() title("Trips")`, trips).fields[0]!.type).toBe('period');
  });
});

describe('totals after a pivot', () => {
  const PIVOT = 'pivot({van: $.van}, $.to, avg($.km))';

  it('add a column that the steps between may read, and are true means', () => {
    expect(table(`${PIVOT} sort($.Total) totals()`)).toEqual([
      'blue||50|10|30',
      'red|110||30|70',
      'Total|110|50|20|50*',
    ]);
    expect(table(`${PIVOT} pick($.All > 50) totals($.van, "All")`)).toEqual([
      'red|110||30|70',
      'red All|110||30|70*',
      'All|110||30|70*',
    ]);
  });

  it('name that column in the view, as a select has named it', () => {
    const columnsOf = (steps) => runReport(`${PIVOT} ${steps} totals()`, trips).view.totalColumns;
    expect(columnsOf('')).toEqual(['Total']);
    expect(columnsOf('select({...$, x: $.Total * 2})')).toEqual(['Total']);
    expect(columnsOf('select({all: $.Total, none: $.Rome ?? 0})')).toEqual(['all']);
    expect(analyzeReport(`${PIVOT} totals()`).fields.at(-1)).toMatchObject({ name: 'Total' });
  });

  it('refuse a column of that name', () => {
    expect(() => table('pivot({}, $, count()) totals()', ['Total'])).toThrow(
      refusal('collision', 'totals("All")'),
    );
  });
});

describe('totals of listed columns', () => {
  it('total the rows of any step, with subtotals', () => {
    expect(table('select({van: $.van, km: $.km}) totals({km: avg($.km)}, $.van)')).toEqual([
      ...['red|30', 'red|110', 'red Total|70*'],
      ...['blue|10', 'blue|50', 'blue Total|30*', 'Total|50*'],
    ]);
  });

  it('pass the rows of a stream on as they come', async () => {
    let read = 0;
    function* source() {
      for (const trip of trips) yield (read++, trip);
    }
    const stream = compileReport('totals({km: sum($.km)})').stream(source());
    const seen: unknown[] = [];
    for await (const row of stream) seen.push([read, row]);
    expect(seen[0]).toEqual([1, trips[0]]);
    expect(seen[4]).toEqual([4, { day: 'Total', van: null, to: null, km: 200 }]);
    expect(stream.view.totalRows).toEqual([4]);
  });

  it('pass over a column that a pivot turned out not to have', () => {
    expect(table('pivot({van: $.van}, $.to, count()) totals({Rome: sum($.Rome)})')[2]).toBe(
      'Total|||*',
    );
  });

  it.each([
    ['totals({kn: sum($.km)})', 'argument', 'no column "kn"'],
    [`pick(false) ${BY_VAN} totals({x: count()})`, 'argument', 'no column "x"'],
    ['select($.km) totals({km: sum($)})', 'argument', 'records with fields, not 30'],
    ['totals({})', 'syntax', 'Name the totals'],
    ['totals()', 'syntax', 'totals({amount: sum($.amount)})'],
    [`${BY_VAN} distinct($.n) totals()`, 'syntax', 'after distinct'],
    [`${BY_VAN} select($.n) totals()`, 'syntax', 'after select'],
    [`${BY_VAN} totals(sum($.n))`, 'syntax', 'the name of its column'],
    [`${BY_VAN} totals("$.van")`, 'syntax', 'totals($.van)'],
    [`${BY_VAN} totals($.van, $.n)`, 'syntax', 'too much'],
    [`${BY_VAN} totals($.vna)`, 'argument', 'the field "vna"'],
    [
      'pivot({}, $.van, count()) select({...$, x: 1}) sort($.Total) totals("All")',
      'argument',
      'the field "Total"',
    ],
    [`${BY_VAN} totals() sort($.n)`, 'syntax', 'move it after sort'],
    [`${BY_VAN} totals() totals()`, 'syntax', 'one of the two'],
  ])('refuse %s', (script, code, words) => {
    expect(() => table(script)).toThrow(refusal(code, words));
  });
});

describe('fillPeriods', () => {
  const fill = (periods, ends = '', key = '$') =>
    runReport(`summarize({p: ${key}, n: count()}) fillPeriods($.p${ends}) select($.p)`, periods)
      .rows;

  it.each([
    [['2024-03-01', null, '2024-02-28'], '', ['2024-02-28', '2024-02-29', '2024-03-01', null]],
    [['2023-W52', '2024-W02'], '', ['2023-W52', '2024-W01', '2024-W02']],
    [['2024-Q2'], ', 2024, "2024"', ['2024-Q1', '2024-Q2', '2024-Q3', '2024-Q4']],
    [['2024-02-28'], ', "", "2024-02"', ['2024-02-28', '2024-02-29']],
    [['9999-11'], ', null, "9999-Q4"', ['9999-11', '9999-12']],
    [['2024-02'], ', "31 Dec 2023"', ['2023-12', '2024-01', '2024-02']],
    [[1, -1], ', 0, "2"', [-1, 0, 1, 2]],
    [['2021', 2023], ', "2020-06-01"', ['2020', '2021', '2022', 2023]],
    [[1n, 3n], '', [1n, 2n, 3n]],
    [[], ', "2024-Q4", "2025-01-01"', ['2024-Q4', '2025-Q1']],
    [[], '', []],
  ])('fills %s%s', (periods, ends, filled) => {
    expect(fill(periods, ends)).toEqual(filled);
  });

  it("takes the periods' kind from the formula where there are no records", () => {
    const ends = ', "2024-01-31", "2024-02-01"';
    expect(fill([], ends, 'yearMonth($)')).toEqual(['2024-01', '2024-02']);
    expect(fill([], ends, 'month($)')).toEqual([1, 2]);
    expect(fill([], ends, 'year($)')).toEqual([2024]);
  });

  it('gives each group the totals of nothing, and a list of its own', () => {
    const { rows } = runReport<{ to: string[] }>(
      'summarize({van: $.van, to: list($.to), q: quarter($.day), y: year($.day), km: max($.km)}) fillPeriods($.q, 1, 3)',
      trips,
    );
    expect(rows.map(Object.values).slice(2)).toEqual([
      ['red', [], 2, 2024, null],
      ['blue', ['Kiel'], 2, 2024, 50],
      ['red', [], 3, 2024, null],
      ['blue', [], 3, 2024, null],
    ]);
    expect(rows[4]!.to).not.toBe(rows[5]!.to);
  });

  it("fills a pivot's rows, with its total column", () => {
    expect(
      table('pivot({q: yearQuarter($.day)}, 1, sum($.km)) fillPeriods($.q, "2023-12-31") totals()'),
    ).toEqual(['2023-Q4|0|0', '2024-Q1|150|150', '2024-Q2|50|50', 'Total|200|200*']);
  });

  it.each([
    [['2024-13'], '', 'argument', 'is no period'],
    [['2023-W53'], '', 'argument', 'is no period'],
    [[1.5], '', 'argument', 'is no period'],
    [[new Date(0)], '', 'argument', 'date(…)'],
    [['2024-01', '2024-Q1'], '', 'argument', 'different kinds'],
    [['2024-01'], ', "soon"', 'argument', 'is not a date'],
    [[5], ', "2024-01-01"', 'argument', 'whole numbers'],
    [[5], ', 9, 1', 'argument', 'after its end'],
    [[0, 100_000], '', 'limit', 'from 0 to 100000'],
  ])('refuses %s%s', (periods, ends, code, words) => {
    expect(() => fill(periods, ends)).toThrow(refusal(code, words));
  });

  it.each([
    [`${BY_MONTH} sort($.month) fillPeriods($.month)`, 'directly after'],
    [`${BY_MONTH} fillPeriods(yearMonth($.month))`, 'takes a column'],
    [`${BY_MONTH} fillPeriods($.km)`, 'write $.month'],
    ['summarize({n: count()}) fillPeriods($.n)', 'add one'],
    [
      'summarize({q: yearQuarter($.day), m: $.day.slice(0, 7)}) fillPeriods($.m)',
      'totals(yearQuarter($.m))',
    ],
    [
      'select({q: yearQuarter($.day), m: yearMonth($.day)}) summarize({q: $.q, m: $.m}) fillPeriods($.m)',
      'same field',
    ],
  ])('refuses %s', (script, words) => {
    expect(() => table(script)).toThrow(words);
  });
});

describe("a pivot's first columns", () => {
  it('come in their order, also with no records', () => {
    const script = 'pivot({}, $, count(), [9, "b", "", "b"])';
    expect(runReport(script, ['z', 'b', 'a', '9']).columns).toEqual([
      '9',
      'b',
      '(missing)',
      'a',
      'z',
    ]);
    expect(table(script, [])).toEqual(['0|0|0']);
  });

  it('are a list of values', () => {
    expect(() => compileReport('pivot({}, $, count(), "a")')).toThrow('are a list');
    expect(() => table('pivot({}, 1, count(), [{}])')).toThrow('An object cannot name');
  });
});
