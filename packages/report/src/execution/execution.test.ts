import { streamOfScan } from '@mangler/core/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { compileReport, runReport } from '../index.js';
import { planReport } from '../plan/plan-report.js';
import { Execution } from './execution.js';

const start = (script, options = {}, variables = {}) =>
  new Execution(structuredClone(planReport(script, options)), { given: variables }, options);
const outcome = async (work) => {
  try {
    return await work();
  } catch (error) {
    return (error as Error).message;
  }
};

/** A scan as a reader's: vectors of only the wanted fields, in batches of one size. */
function vectorScan(records, size, schema = { fields: [], isClosed: false } as object) {
  const dictionaries = new Map();
  const scan = {
    wanted: undefined,
    schema: () => Promise.resolve(schema),
    async *read({ fields }) {
      scan.wanted = await Promise.resolve(fields);
      for (let at = 0; at < records.length; at += size) {
        const rows = records.slice(at, at + size);
        const column = (path) => {
          const values = rows.map((row) => path.reduce((holder, key) => holder?.[key], row));
          if (values.every((value) => value === null || typeof value === 'number')) {
            return {
              kind: 'floats',
              floats: Float64Array.from(values, (value) => value ?? NaN),
              gap: null,
            };
          }
          if (values.some((value) => value && typeof value === 'object'))
            return { kind: 'values', values };
          const dictionary = dictionaries.get(path.join()) ?? [];
          dictionaries.set(path.join(), dictionary);
          const codeOf = (value) =>
            dictionary.includes(value) ? dictionary.indexOf(value) : dictionary.push(value) - 1;
          return { kind: 'codes', codes: Int32Array.from(values, codeOf), dictionary };
        };
        yield { length: rows.length, size: 1, column, rows: () => rows };
      }
    },
    columns: () => [],
    notes: () => [],
    close: async () => {},
  };
  return scan;
}

const number = fc.constantFrom(0, 1, 2, 0.1, 0.2, -1.5, 1e6, 200_000, null);
const record = fc.record({
  n: number,
  m: fc.oneof(
    { weight: 20, arbitrary: number },
    { weight: 1, arbitrary: fc.constantFrom('2', 'x', '') },
  ),
  k: fc.constantFrom('a', 'b', '1', 1, '', null, 'long '.repeat(20)),
  day: fc.constantFrom('2024-01-31', '2023-02-01', null),
  o: fc.record({ p: number, l: fc.array(number, { maxLength: 2 }) }),
});
const TOTALS = `c: count(), v: count($.k), i: countIf($.n > 0), d: countDistinct($.k), s: sum($.m), a: avg($.o.p),
  q: median($.n), lo: min($.n), hi: max($.day), f: first($.k), la: last($.m), li: list($.k), sd: stddev($.n)`;
const summary = fc.constantFrom(
  `summarize({${TOTALS}})`,
  `summarize({k: $.k, ${TOTALS}})`,
  `summarize({y: year($.day), n: $.n, pair: [$.k], ${TOTALS}})`,
  'pivot({k: $.k}, yearMonth($.day), sum($.n * $.o.p))',
  'pivot({}, $.n, list($.k))',
  'count()',
);
const before = fc.array(
  fc.constantFrom(
    'pick($.n > 0)',
    'pick($.n <= $.m && $.k != "a" && 0 != $.o.p)',
    'pick($.m == 2)',
    'pick(year($.day) == 2024 || $.day == null)',
    'select({...$, n: $.o.p, extra: $.k})',
  ),
  { maxLength: 2 },
);
const options = { strict: false };

it('gives from vectors of the wanted fields what it gives from whole records', async () => {
  const other = fc.constantFrom(
    '',
    'select([$.k, $.o.p])',
    'sort($.m, $.o.p) limit(2, $.k) select($.day)',
    'distinct($.k) mid(0, 3) select($.n)',
    'unwind($.o.l) select($.o.l)',
    'select({r: rank($.n), s: runningSum($.n), t: sum($.n)}, $.k)',
  );
  const property = fc.asyncProperty(
    fc.array(record, { maxLength: 20 }),
    before,
    fc.oneof(summary, other),
    fc.integer({ min: 1, max: 9 }),
    async (records, first, last, size) => {
      const report = compileReport([...first, last].join(' '), options);
      const stream = report.stream(streamOfScan(vectorScan(records, size) as never));
      const expected = await outcome(() => report.run(records).rows);
      // A stream that stops early never meets a later fault.
      if (typeof expected === 'string' && last.includes('mid')) return;
      expect(await outcome(() => stream.toArray())).toEqual(expected);
    },
  );
  await fc.assert(property, runs(500));
});

it('works arithmetic out over vectors as it does for each record', async () => {
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('$.n', '$.m', '$.o.p', '$.x', 'Number($.x)', 'Number($.m)', '0', '0.1', '-3'),
      fc
        .tuple(tie('term'), fc.constantFrom('+', '-', '*', '/', '%', '**', '??'), tie('term'))
        .map((parts) => `(${parts.join(' ')})`),
    ),
  }));
  const script = fc
    .tuple(
      fc.constantFrom(
        'summarize({s: sum(#), l: list(#)})',
        'summarize({k: #, i: countIf(# > 0)})',
        'pick(# >= #) select($.n)',
        'pick(# == 0) count()',
        'select({n: $.n - $.m, m: $.m, x: $.x, o: $.o}) summarize({s: sum(#)})',
      ),
      term,
      term,
    )
    .map(([steps, first, second]) => steps.replace('#', first).replace('#', second));
  const x = fc.constantFrom(0.7, 3, -0, 1e308, Infinity, null, undefined);
  const records = fc.array(
    fc.tuple(record, x).map(([rest, x]) => ({ ...rest, x })),
    { maxLength: 8 },
  );
  const property = fc.asyncProperty(records, script, async (records, script) => {
    const run = async (source) => {
      const stream = compileReport(script, options).stream(source);
      return [await stream.toArray(), stream.notes.map(({ message }) => message).sort()];
    };
    const withX = [{ n: 1, m: 1, o: { p: 1 }, x: 1 }, ...records];
    expect(await outcome(() => run(streamOfScan(vectorScan(withX, 5) as never)))).toEqual(
      await outcome(() => run(withX)),
    );
  });
  await fc.assert(property, runs(400));
});

it('gives from merged parts what it gives from one', () => {
  const parts = fc.array(
    fc.array(
      record.filter(({ m }) => m !== 'x'),
      { maxLength: 8 },
    ),
    { maxLength: 4 },
  );
  const property = fc.property(parts, summary, (records, script) => {
    const whole = start(script, options);
    for (const part of records) {
      const own = start(script, options);
      Array.from(own.push(part));
      whole.merge(0, structuredClone(own.stages[0].operator.partial!()), part.length);
    }
    expect([...whole.finish()].flat()).toEqual(
      runReport(script, records.flat(), null, options).rows,
    );
  });
  fc.assert(property, runs(300));
});

it.each([
  ['summarize({s: sum($)})', [1], [2n], 'cannot be mixed'],
  ['summarize({s: stddev($)})', [1n], [2], 'cannot be mixed'],
  ['summarize({s: max($)})', [1], ['x'], 'different kinds'],
  [
    'pivot({}, $, count())',
    [...Array(6000).keys()],
    [...Array(6000).keys()].map((n) => -n),
    '10000 columns',
  ],
])('refuses in a merge what %s refuses in one pass', (script, early, late, message) => {
  const [whole, own] = [start(script), start(script)];
  Array.from(whole.push(early));
  Array.from(own.push(late));
  expect(() => whole.merge(0, own.stages[0].operator.partial!(), 1)).toThrow(message);
});

it.each([
  ['sort($.a) join("t", $.b) select({c: $.c.d, e: $.t.x}) pick($.c)', 'a b c.d t'],
  ['select({...$, a: $.b.c}) summarize({a: $.a, n: sum($.b), m: max($.{{v}}.l[0])})', 'b x.l.0'],
  ['select({a: 1, ...$}) select($) select($.a.map(one => one.b))', 'a'],
  ['unwind($.a.b[-1].c) count()', 'a.b'],
  ['count()', ''],
  ['pick($.a)', 'all'],
  ['select({...$, all: [$]}) select($.all)', 'all'],
  ['distinct() count()', 'all'],
  ['omit("a") count()', 'all'],
])('wants of the source in %s: %s', (script, fields) => {
  const { projection } = start(script, { tables: { t: [] } }, { v: 'x' });
  expect(
    projection === 'all'
      ? projection
      : projection
          .map((path) => path.join('.'))
          .sort()
          .join(' '),
  ).toBe(fields);
});

describe('a closed schema', () => {
  const schema = {
    fields: [{ name: 'total' }, { name: 'tax', absentFrom: 'old.csv' }],
    isClosed: true,
  };
  const run = (script) => {
    const scan = vectorScan([{ total: 1 }], 1, schema);
    return {
      scan,
      rows: compileReport(script)
        .stream(streamOfScan(scan as never))
        .toArray(),
    };
  };

  it.each([
    ['pick($.totl > 0) limit(1)', 'did you mean $.total?', 'totl'],
    ['summarize({n: count()}) sort($.total)', 'The fields here are "n"', 'total'],
    ['select($.tax)', '"old.csv" has no column "tax"', 'tax'],
  ])('refuses %s before any record is read', async (script, message, field) => {
    const { scan, rows } = run(script);
    await expect(rows).rejects.toThrow(refusal('argument', message, { field, source: 'script' }));
    expect(scan.wanted).toBeUndefined();
  });

  it('is not asked for a name that may be absent, and is', async () => {
    const { scan, rows } = run('select([$.total, $?.tax, $?.fee])');
    expect([await rows, scan.wanted]).toEqual([[[1, undefined, undefined]], [['total'], ['tax']]]);
  });
});

describe('the work of a run', () => {
  it.each([
    ['omit("x") '.repeat(2000), ['a']],
    ['select({...$, ...$}) '.repeat(2000), ['a']],
    ['select({...$, ...$, b: $.a}) '.repeat(2000), ['a', 'b']],
    ['select({...$})'.repeat(7000), ['a']],
    ['select({a: [$.a][0]}) select({a: $.a}) '.repeat(2000), ['a']],
  ])('is linear in a long script, %#', (script, columns) => {
    expect(runReport(script, [{ a: 1 }], null, { maxSteps: 1_500_000 }).columns).toEqual(columns);
  });

  it('hands rows on before it makes more, however many one record gives', async () => {
    const t = Array.from({ length: 3000 }, (_, x) => ({ k: 1, x }));
    const report = compileReport('joinAll("t", $.k) unwind($.t) select($.t.x) limit(5)', {
      tables: { t },
    });
    const records = Array(5000).fill({ k: 1 });
    const maxSteps = 1_000_000;
    expect(await report.stream(records, null, { maxSteps }).toArray()).toEqual([0, 1, 2, 3, 4]);
    expect(report.run(records).rows).toEqual([0, 1, 2, 3, 4]);
  });

  it.each([
    'summarize({k: $.k, t: first($.t)})',
    'summarize({t: last($.t)})',
    'summarize({t: list($.t)})',
    'select(previous($.t), $.k)',
    'summarize({k: $.k, t: max($.t)})',
  ])('pays for the text that %s keeps', (step) => {
    const script = `select({t: 'x'.repeat(1e5), k: 'x'.repeat(200).split('').map((_, i) => i)}) unwind($.k) ${step} count()`;
    expect(() => runReport(script, [1], null, { maxSteps: 1e6 })).toThrow(
      refusal('limit', 'too many steps', { option: 'maxSteps' }),
    );
  });

  it('has room for a wide pivot with few records in it', () => {
    const sales = Array.from({ length: 6000 }, (_, at) => ({
      who: at % 3000,
      day: `d${at % 367}`,
    }));
    const { rows, columns } = runReport('pivot({who: $.who}, $.day, count())', sales);
    expect([rows.length, columns.length, rows[0]]).toMatchObject([
      3000,
      368,
      { d0: 1, d1: 0, d64: 1 },
    ]);
  });
});

it('takes the formats that records bring with them', () => {
  const fields = [{ name: 'price', type: 'number', format: '$0.00' }, { name: 'n' }, null];
  const records = Object.assign([{ price: 2, n: 1 }], { fields });
  const result = compileReport('summarize({price: sum($.price), n: sum($.n)})').run(records);
  expect(result.fields.map(({ format }) => format)).toEqual(['$0.00', undefined]);
});
