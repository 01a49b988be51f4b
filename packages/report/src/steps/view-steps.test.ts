import { recordStream, streamOfScan, batchOf } from '@mangler/core/internal';
import { describe, expect, it } from 'vitest';
import { compileReport, runReport } from '../index.js';

const sales = [
  { day: '2024-01-10', shop: 'North', amount: 100.5, paid: true },
  { day: '2024-02-12', shop: 'South', amount: 80, paid: false },
];
const BY_MONTH =
  'summarize({month: yearMonth($.day), shop: $.shop, sales: sum($.amount), n: count()})';
const PIVOT = 'pivot({month: yearMonth($.day)}, $.shop, sum($.amount))';

/** The fields of a result, from a reader that found dollars in `a` and `b`, and per cent in `c`. */
async function fieldsFromFile(script: string, rows: object[] = [{ k: 'x', a: 1, b: 2, c: 0.5 }]) {
  const formats = { k: undefined, a: '$0', b: '$0', c: '0%' };
  const fields = Object.entries(formats).map(([name, format]) => ({
    name,
    format,
    type: format ? ('number' as const) : ('text' as const),
  }));
  const source = streamOfScan({
    schema: () => Promise.resolve({ fields, isClosed: true }),
    read: () =>
      recordStream({
        batches: (async function* () {
          yield await Promise.resolve([batchOf(rows)]);
        })(),
        close: () => Promise.resolve(),
      })[Symbol.asyncIterator](),
    columns: () => Object.keys(formats),
    notes: () => [],
    close: () => Promise.resolve(),
  });
  const result = script ? compileReport(script).stream(source) : source;
  await result.toArray();
  return result.fields;
}

describe('view steps', () => {
  const script = `${BY_MONTH} format("0.0", $.sales, $.n) format("0", $.n) format("mmm", $.month) chart({{kind}}, $.month, $.sales, $.shop) title("In {{year}}")`;
  const variables = { year: 2024, kind: 'line' };

  it('say how a result looks, and change no row', () => {
    const { rows, fields, view } = runReport(script, sales, variables, { locale: 'de' });
    expect(rows).toEqual(runReport(BY_MONTH, sales).rows);
    expect(fields).toStrictEqual([
      { name: 'month', type: 'period', format: 'mmm' },
      { name: 'shop', type: 'text' },
      { name: 'sales', type: 'number', total: true, format: '0.0' },
      { name: 'n', type: 'number', total: true, format: '0' },
    ]);
    expect(view).toStrictEqual({
      title: 'In 2024',
      chart: { kind: 'line', x: 'month', y: ['sales'], split: 'shop' },
      locale: 'de',
      totalRows: [],
      totalColumns: [],
    });
  });

  it('are known to a stream by its first batch', async () => {
    const { fields, view } = runReport(script, sales, variables);
    const stream = compileReport(script).stream(sales, variables);
    await stream.batches()[Symbol.asyncIterator]().next();
    expect([stream.fields, stream.view]).toEqual([fields, view]);
  });

  it.each([
    [`${BY_MONTH} chart("bar", $.month, [$.n, $.sales])`, { x: 'month', y: ['n', 'sales'] }],
    [`${BY_MONTH} chart("bar", $.shop)`, { x: 'shop', y: ['sales', 'n'] }],
    [`${BY_MONTH} chart("bar")`, { x: 'month', y: ['sales', 'n'], split: 'shop' }],
    [`${PIVOT} chart("bar", $.month)`, { x: 'month', y: ['North', 'South'] }],
    ['chart("bar", $.shop)', { x: 'shop', y: ['amount'] }],
    ['select({s: $.shop}) chart("bar", $.s)', { x: 's', y: [] }],
  ])('complete the chart of %s', (script, chart) => {
    expect(runReport(script, sales).view.chart).toStrictEqual({ kind: 'bar', ...chart });
  });

  it("format a pivot's cells, but for one that is named", () => {
    const { fields } = runReport(
      `${PIVOT} select({...$, n: 1}) format("0", $.South) format("0.0")`,
      sales,
    );
    expect(fields.map(({ format }) => format)).toEqual([undefined, '0.0', '0', undefined]);
  });

  it('may follow count(), and leave a blank title out', () => {
    expect(runReport('count() title("Sales")', sales)).toMatchObject({
      rows: [2],
      view: { title: 'Sales' },
    });
    expect(runReport('title({{t}})', sales, { t: '' }).view).not.toHaveProperty('title');
  });

  it.each([
    '0.0 "kg"',
    '[Red]-0;(0);"-";@',
    '0.00E+00',
    'hh:mm:ss.000',
    'h:mm AM/PM',
    '[$€-407] #,##0',
    'General',
    'yyyy-mm-dd\\Thh',
  ])('take the code %s', (code) => {
    expect(runReport('format({{code}}, $.day)', sales, { code }).fields[0]!.format).toBe(code);
  });

  it('take hours for a length of time', () => {
    expect(runReport('format("[h]:mm", $.amount)', sales).rows).toEqual(sales);
  });

  it.each([
    ['title("a") sort($.day)', 'move it after sort'],
    ['count() title("a") limit(1)', 'move it after limit'],
    ['title("a") title("b")', 'has one title'],
    ['title(true)', 'must be text'],
    ['title($.shop)', 'cannot use $'],
    ['chart("pie", $.shop)', '"bar", "stacked" or "line"'],
    ['chart($.shop, $.amount)', 'its kind first'],
    ['chart("bar", $.shop, sum($.amount))', 'give this one a name'],
    ['chart("bar", "shop")', '$.shop'],
    [`${BY_MONTH} chart("bar", $.month, $.sale)`, 'sales'],
    ['format($.amount, "0")', 'its code first'],
    ['format("0")', 'name the columns'],
    ['format(2, $.amount)', 'a code in quotes'],
    ['format("0 days", $.amount)', 'quotes of their own'],
    ['format("currency", $.amount)', 'no format code'],
    ['format("[Red0", $.amount)', 'not closed'],
    ['format("0;0;0;0;0", $.amount)', 'four parts'],
    [`format("${'0'.repeat(256)}", $.amount)`, '255'],
    ['format("mmm", $.amount)', '"amount" holds numbers'],
    [`${PIVOT} format("mmm")`, '"North" holds numbers'],
  ])('refuse %s', (script, message) => {
    expect(() => runReport(script, sales)).toThrow(message);
  });
});

describe('fields', () => {
  it('have the types of their values', () => {
    const rows = [
      { a: new Date(0), b: '2024-Q1', c: '2024-01', d: 1, e: [1], f: null, g: 1n },
      { a: '2024-03-01T10:00:00Z', b: '2024-W09', c: 'later', d: 'x', e: null, f: true, g: '' },
    ];
    expect(runReport('', rows).fields.map(({ type }) => type)).toEqual([
      'date',
      'period',
      'text',
      'any',
      'any',
      'boolean',
      'number',
    ]);
  });

  it.each([
    ['yearWeek($.a)', 'period'],
    ['date($.a)', 'date'],
    ['year($.a)', 'number'],
    ['$.a + 1', 'number'],
    ['$.a + $.b', 'any'],
    ['$.a + " kg"', 'text'],
    ['`${$.a}`', 'text'],
    ['$.a > 1', 'boolean'],
    ['!$.a', 'boolean'],
    ['-$.a', 'number'],
    ['$.a > 1 ? "high" : "low"', 'text'],
    ['$.a > 1 ? 1 : "low"', 'any'],
    ['$.a.trim()', 'any'],
    ['[$.a]', 'any'],
  ])('have the type of %s with no rows', (formula, type) => {
    expect(runReport(`select({v: ${formula}})`, []).fields).toEqual([{ name: 'v', type }]);
  });

  it('mark totals and arithmetic on them, but no key', () => {
    const totals = (script: string) =>
      runReport(`${BY_MONTH} ${script}`, sales).fields.flatMap(({ name, total }) =>
        total ? name : [],
      );
    expect(
      totals('select({...$, mean: round($.sales / $.n), big: $.n > 1, r: rank($.n)})'),
    ).toEqual(['sales', 'n', 'mean']);
    expect(totals('summarize({n: $.n, months: count()})')).toEqual(['months']);
    expect(totals('unpivot("what", "value", $.month, $.shop)')).toEqual(['value']);
  });

  it.each([
    ['', [undefined, '$0', '$0', '0%']],
    ['pick($.a > 0) omit("k")', ['$0', '$0', '0%']],
    [
      'select({x: $.a, y: $.a * 2, z: $.c ?? 0, w: $.a ?? $.c})',
      ['$0', undefined, '0%', undefined],
    ],
    [
      'summarize({s: sum($.a), m: max($.c), n: count($.a), v: avg($.a)})',
      ['$0', '0%', undefined, '$0'],
    ],
    ['pivot({c: $.c}, $.k, sum($.a))', ['0%', '$0']],
    ['unpivot("n", "v", $.k, $.c)', [undefined, '0%', undefined, '$0']],
    ['unpivot("n", "v", $.k)', [undefined, undefined, undefined]],
    ['select({x: $.a}) format("0.0", $.x)', ['0.0']],
  ])("keep a file's formats through %j", async (script, formats) => {
    expect((await fieldsFromFile(script)).map(({ format }) => format)).toEqual(formats);
  });

  it("have a file's types with no rows", async () => {
    expect(
      (await fieldsFromFile('select({x: $.k, y: min($.a)})', [])).map(({ type }) => type),
    ).toEqual(['text', 'number']);
  });

  it("keep the formats of a joined table's fields", () => {
    const shops = Object.assign([{ shop: 'North', rent: 5 }], {
      fields: [{ name: 'rent', format: '$0' }],
    });
    const { fields } = runReport(
      'join("shops", $.shop) select({r: $.shops.rent})',
      sales,
      {},
      { tables: { shops } },
    );
    expect(fields).toEqual([{ name: 'r', type: 'number', format: '$0' }]);
  });
});
