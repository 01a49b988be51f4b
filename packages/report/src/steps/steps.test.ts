import { registerPlugin } from '@mangler/core';
import { describe, expect, it } from 'vitest';
import { nested, refusal } from '../../../../tooling/config/test-helpers.js';
import { compileReport, runReport } from '../index.js';

const trips = Object.freeze([
  { van: 'red', to: 'Ulm', km: 30, day: '2023-12-30' },
  { van: 'blue', to: 'Bonn', km: '', day: '2024-01-02' },
  { van: 'red', to: 'Bonn', km: '120', day: '2024-01-03' },
  { van: 'blue', to: 'Ulm', km: 50, day: '2024-02-11' },
  { van: null, to: 'Kiel', km: 50, day: '2024-02-12' },
]).map((trip) => Object.freeze(trip));

const run = (script, records: Iterable<unknown> = trips, variables = {}, options = {}) =>
  runReport(script, records, variables, options);
const rows = (...args: Parameters<typeof run>) => run(...args).rows;
class Point {}

describe('pick and select', () => {
  it('take the record itself where they are given no formula', () => {
    expect(rows('pick(); select().distinct() sort()', [3, 0, 1, 3])).toEqual([1, 3]);
    expect(run('// nothing yet', [{ a: 1 }])).toEqual({
      fields: [{ name: 'a', type: 'number' }],
      view: { totalRows: [], totalColumns: [] },
      rows: [{ a: 1 }],
      columns: ['a'],
      notes: [],
    });
  });

  it('work out totals for all records or for each group, and keep the order', () => {
    expect(rows('select([count(), sum($.km), max($.km)], $.van)')).toEqual([
      [2, 150, '120'],
      [2, 50, 50],
      [2, 150, '120'],
      [2, 50, 50],
      [1, 50, 50],
    ]);
    expect(rows('pick($.km < avg($.km)) select($.to)')).toEqual(['Ulm', 'Ulm', 'Kiel']);
  });

  it('give the same windows whether or not they hold the records', () => {
    const windows = 'position(), previous($.km), runningSum($.km), movingAvg($.km, 2)';
    const expected = [
      [1, null, 30, 30],
      [2, 30, 30, 30],
      [3, '', 150, 120],
      [4, '120', 200, 85],
      [5, 50, 250, 50],
    ];
    expect(rows(`select([${windows}])`)).toEqual(expected);
    expect(rows(`select([${windows}, count()].slice(0, 4))`)).toEqual(expected);
  });

  it('rank in either direction, and look ahead', () => {
    expect(
      rows('select([rank($.km), rank($.km, {{way}}), next($.to)])', trips, { way: 'asc' }),
    ).toEqual([
      [4, 1, 'Bonn'],
      [null, null, 'Bonn'],
      [1, 4, 'Ulm'],
      [2, 2, 'Kiel'],
      [2, 2, null],
    ]);
    expect(rows('select([previous($?.x), next($?.x)])', [{}, {}])).toEqual([
      [null, null],
      [null, null],
    ]);
  });

  it('leave no error of a large number behind in a moving average', () => {
    expect(rows('select(movingAvg($, {{n}}))', [1e20, 1, null, null, 3, 5, 7], { n: '2' })).toEqual(
      [1e20, 5e19, 1, null, 3, 4, 6],
    );
  });

  it.each(['count($)', 'first($)', 'runningSum($)', 'movingAvg($, 2)'])(
    'refuse %s of a list',
    (total) => {
      expect(() => rows(`select(${total})`, [1, [2]])).toThrow(
        refusal('argument', /unwind.*record 2/),
      );
    },
  );

  it('work out a total in a branch that is not taken', () => {
    expect(() => rows('select(true ? 1 : sum($.to))')).toThrow(
      refusal('argument', 'sum cannot take "Ulm"', { column: 19 }),
    );
    expect(() => rows('select(rank($))', [new Point()])).toThrow(refusal('argument', 'Point'));
  });
});

describe('summarize', () => {
  it('has every total', () => {
    const script = `summarize({n: count(), known: count($.km), far: countIf($.km > 40), vans: countDistinct($.van),
      sum: sum($.km), avg: avg($.km), median: median($.km), q: quantile($.km, {{p}}), sd: round(stddev($.km), 3),
      min: min($.km), max: max($.to), first: first($.van), last: last($.van), list: list($.km)})`;
    // prettier-ignore
    expect(rows(script, trips, { p: 1 })).toEqual([{
      n: 5, known: 4, far: 3, vans: 2, sum: 250, avg: 62.5, median: 50, q: 120, sd: 39.476,
      min: 30, max: 'Ulm', first: 'red', last: null, list: [30, '120', 50, 50],
    }]);
    // prettier-ignore
    expect(rows(script, [], { p: 1 })).toEqual([{
      n: 0, known: 0, far: 0, vans: 0, sum: 0, avg: null, median: null, q: null, sd: null,
      min: null, max: null, first: null, last: null, list: [],
    }]);
  });

  it('keeps the entries in their order, with names from variables', () => {
    const result = run('summarize({2024: count(), {{name}}: $.van, __proto__: 1})', trips, {
      name: 'car',
    });
    expect(result.columns).toEqual(['2024', 'car', '__proto__']);
    expect(result.rows.map((row) => Object.values(row as object))).toEqual([
      [2, 'red', 1],
      [2, 'blue', 1],
      [1, null, 1],
    ]);
  });

  it('tells keys apart by content', () => {
    const loop: unknown[] = [];
    loop.push(loop);
    const keys = [
      7,
      7n,
      '7',
      [7n, ''],
      [7, null],
      { a: NaN },
      {},
      new Date(5),
      new Date(5),
      new Date(NaN),
      ' ',
      loop,
      loop,
      2n ** 70n + 1n,
      10n ** 400n,
    ];
    expect(rows('summarize({k: $, n: count()}) select($.n)', keys)).toEqual([
      3, 2, 2, 2, 2, 2, 1, 1,
    ]);
  });

  it('groups and orders instances by what they stand for, and keeps them', () => {
    class Code {
      constructor(readonly text) {}
    }
    const undo = registerPlugin({
      name: 'codes',
      types: [[Code, { value: (code: Code) => code.text }]],
    });
    const codes = [new Code('b'), new Code('a'), new Code('b')];
    const [found] = rows('summarize({k: $, n: count(), least: min($)}) sort($.k, "desc")', codes);
    expect(found).toEqual({ k: codes[0], n: 2, least: codes[0] });
    expect(rows('pick($ == "a" || ["b"].includes($ + "")) count()', codes)).toEqual([3]);
    undo();
    expect(() => rows('distinct($)', codes)).toThrow(refusal('argument', '"value" handler'));
    expect(() => rows('sort($)', codes)).toThrow(refusal('argument', /"value" handler.*record 1/));
  });

  it('finds extremes in the one order, of one kind only', () => {
    expect(rows('summarize({a: min($), b: max($)})', [3, 1, 2, NaN, '10', 4])).toEqual([
      { a: 1, b: '10' },
    ]);
    expect(() => rows('summarize({a: min($)})', [1, 'n/a'])).toThrow(
      refusal('argument', '1 and "n/a"'),
    );
    expect(() => rows('summarize({a: max($)})', [{}])).toThrow(refusal('argument', 'in no order'));
  });

  it('opens lists, adds BigInts exactly, and refuses what is no number', () => {
    expect(rows('summarize({s: sum($)})', [[1, [2]], 3])).toEqual([{ s: 6 }]);
    expect(rows('summarize({s: sum($)})', [2n ** 60n, 1n])).toEqual([{ s: 2n ** 60n + 1n }]);
    expect(() => rows('summarize({s: sum($)})', [1, 'n/a'])).toThrow(
      refusal('argument', /sum\(Number.*record 2/),
    );
    expect(() => rows('summarize({s: sum($)})', [1n, 1])).toThrow(refusal('argument', 'BigInt'));
  });

  it('reads a large object that many keys share only once', () => {
    const plan = Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`k${n}`, n || null]));
    const users = Array.from({ length: 3000 }, (_, user) => ({ user, plan }));
    expect(rows('distinct([$.user, $.plan]) count()', users, {}, { maxSteps: 1e6 })).toEqual([
      3000,
    ]);
    expect(
      rows('join("t", $.plan) pick($.t) count()', users, {}, { tables: { t: users } }),
    ).toEqual([0]);
  });

  it('refuses keys nested too deep', () => {
    expect(() => rows('distinct($)', [nested(1100)])).toThrow(refusal('limit', 'deep'));
  });
});

describe('sort, limit and mid', () => {
  it('sort stably, with a direction for each key', () => {
    expect(rows('sort($.km, {{way}}, $.to, "asc") select($.day)', trips, { way: 'desc' })).toEqual([
      '2024-01-03',
      '2024-02-12',
      '2024-02-11',
      '2023-12-30',
      '2024-01-02',
    ]);
    expect(() => rows('sort($.km, {{way}})', trips, { way: 'up' })).toThrow(
      refusal('argument', '"up"'),
    );
  });

  it('keep for a limit what a full sort would', () => {
    const many = Array.from({ length: 500 }, (_, id) => ({ id, g: id % 7, v: (id * 37) % 11 }));
    for (const limit of ['limit(3, $.g)', 'limit(20)', 'limit(0, $.g)']) {
      expect(rows(`sort($.v, "desc") ${limit}`, many)).toEqual(
        rows(`sort($.v, "desc") pick(true) ${limit}`, many),
      );
    }
  });

  it('take counts from variables, and check them', () => {
    expect(rows('limit({{n}}) select($.km)', trips, { n: 1n })).toEqual([30]);
    expect(rows('mid({{from}}, -2) select($.to)', trips, { from: '2' })).toEqual(['Bonn', 'Ulm']);
    expect(rows('mid() count()')).toEqual([5]);
    for (const n of [-1, 1.5, '', 'ten', [1]]) {
      expect(() => rows('limit({{n}})', trips, { n })).toThrow(
        refusal('argument', 'whole number', { column: 7 }),
      );
    }
  });
});

describe('join', () => {
  const towns = [
    { name: 'Ulm', state: 'BW' },
    { name: 'Bonn', state: 'NW' },
    { name: '', state: '?' },
  ];
  const tables = { towns, twice: [...towns, ...towns] };

  it('adds the match, under the name of the table unless given another', () => {
    const result = run(
      'join("towns", $.to, $.name) joinAll("twice", $.to, $.name, "all") mid(3)',
      trips,
      {},
      { tables },
    );
    expect(result.rows).toEqual([
      { ...trips[3], towns: towns[0], all: [towns[0], towns[0]] },
      { ...trips[4], towns: null, all: [] },
    ]);
    expect(result.columns).toEqual(['van', 'to', 'km', 'day', 'towns', 'all']);
    expect(result.notes).toMatchObject([
      { code: 'unmatched', message: expect.stringMatching(/^1 of 5.*"Kiel"/) },
    ]);
  });

  it('matches nothing by a key with a missing part', () => {
    const pairs = [
      { a: 1, b: null },
      { a: 1, b: 2 },
    ];
    for (const key of ['[$.a, $.b]', '{a: $.a, b: $.b}']) {
      expect(rows(`join("t", ${key}) select($.t)`, pairs, {}, { tables: { t: pairs } })).toEqual([
        null,
        pairs[1],
      ]);
    }
  });

  it.each([
    ['join("twice", $.to, $.name)', trips, 'collision', /"Ulm" meets 2.*joinAll/],
    [
      'join("towns", $.name)',
      [{ name: 'Ulm', towns: 1 }],
      'collision',
      'already has a field "towns"',
    ],
    ['join("towns", $)', ['Ulm'], 'argument', 'records with fields'],
    ['join("town", $.to)', [], 'argument', 'did you mean towns?'],
    ['join("towns", 1, $.name * 2)', [], 'argument', 'in record 1 of the table "towns"'],
  ])('refuses %s', (script, records, code, message) => {
    expect(() => rows(script, records, {}, { tables })).toThrow(refusal(code, message));
  });

  it('takes tables when compiling and when running, and keeps one that can be read only once', () => {
    const report = compileReport(
      'join("a", $.to, $.name) join("b", $.to, $.name) join("a", $.to, $.name, "c") pick($.a && $.b) count()',
      {
        tables: { a: towns.values() },
      },
    );
    expect(report.tables).toEqual(['a', 'b']);
    for (const b of [new Set(towns), towns])
      expect(report.run(trips, {}, { tables: { b } }).rows).toEqual([4]);
    expect(() => rows('join("t", 1)')).toThrow(refusal('argument', /"t" is not given \(/));
  });
});

describe('pivot and unpivot', () => {
  it('make a column for each value, in order, with missing last', () => {
    const result = run('pivot({to: $.to}, $.van, [count(), avg($.km)])');
    expect(result.columns).toEqual(['to', 'blue', 'red', '(missing)']);
    expect(result.rows[2]).toEqual({
      to: 'Kiel',
      blue: [0, null],
      red: [0, null],
      '(missing)': [1, 50],
    });
    expect(run('pivot({}, $, count())', [10, '9', 2]).columns).toEqual(['2', '9', '10']);
  });

  it('refuse too many columns, two of one name, and a Date as a name', () => {
    expect(() => rows('pivot({}, $, count())', Array(10_001).keys())).toThrow(
      refusal('limit', '10000 columns'),
    );
    expect(() => rows('pivot({}, $, count())', [true, 'true'])).toThrow(
      refusal('collision', '"true"'),
    );
    expect(() => rows('pivot({}, $, count())')).toThrow(refusal('argument', 'one of its fields'));
    expect(() => rows('pivot({red: 1}, $.van, count())')).toThrow(refusal('collision', '"red"'));
    expect(() => rows('pivot({}, $, count())', [new Date()])).toThrow(
      refusal('argument', 'date(…)'),
    );
  });

  it('unpivot in the order of the columns', () => {
    const wide = Object.assign(
      [
        { id: 1, 2024: 'a', 2025: 'b' },
        { id: 2, 2024: ' ', 2025: 'c' },
        { x: 1, y: 2 },
      ],
      {
        columns: ['id', '2025', '2024'],
      },
    );
    const result = run('unpivot("year", "v", $.id)', wide);
    expect(result.columns).toEqual(['id', 'year', 'v']);
    expect(result.rows.map((row) => Object.values(row as object).join())).toEqual([
      '1,2025,b',
      '1,2024,a',
      '2,2025,c',
      ',x,1',
      ',y,2',
    ]);
    expect(
      rows('unpivot("k", "v") select($.k)', [
        { a: 1, b: 2 },
        { b: 3, a: 4 },
      ]),
    ).toEqual(['a', 'b', 'a', 'b']);
    expect(() => rows('unpivot("van", "v", $.van)')).toThrow(refusal('collision', '"van"'));
    expect(() => rows('unpivot("k", "v")', [[1]])).toThrow(
      refusal('argument', 'records with fields'),
    );
    expect(() => rows('unpivot({{k}}, "v")', [], { k: {} })).toThrow(
      refusal('argument', 'must be text'),
    );
  });
});

describe('nested data', () => {
  const shop = {
    id: 1,
    'all.orders': [{ no: 5, pw: 'x', lines: [{ sku: 'a', lines: [{ sku: 'b' }] }] }],
  };

  it('is unwound by a field, also one that a variable names', () => {
    expect(
      rows(
        'unwind($.{{list}}) unwind($["all.orders"].lines) select($["all.orders"].lines.sku)',
        [shop],
        { list: 'all.orders' },
      ),
    ).toEqual(['a']);
  });

  it('is collected with its place', () => {
    const formula =
      '[$.sku, key(), key("?orders[]"), above()?.no, above("?orders[]").no, root().id, path()]';
    expect(rows(`collectDeep("lines", ${formula})`, [shop])).toEqual([
      ['a', 'lines', 0, 5, 5, 1, '["all.orders"][0].lines[0]'],
      ['b', 'lines', 0, undefined, 5, 1, '["all.orders"][0].lines[0].lines[0]'],
    ]);
    expect(run('collect("lines")', [shop]).columns).toEqual(['sku', 'lines']);
    expect(run('collect("lines", {n: 1, ...$})', [shop]).columns).toEqual(['n', 'sku', 'lines']);
  });

  it('is omitted through arrays, with its columns', () => {
    const result = run('omit("id|?orders.pw|lines")', [shop]);
    expect(result).toEqual({
      fields: [{ name: 'all.orders', type: 'any' }],
      view: { totalRows: [], totalColumns: [] },
      rows: [{ 'all.orders': [{ no: 5 }] }],
      columns: ['all.orders'],
      notes: [],
    });
  });

  it("is refused with a place where it has a cycle, but a host's error passes", () => {
    const loop = { a: {} };
    loop.a = loop;
    expect(() => rows('omit("x")', [loop])).toThrow(refusal('cycle', 'in omit, record 1'));
    expect(() => rows('collect("x")', [nested(1100)])).toThrow(
      refusal('limit', 'in collect, record 1'),
    );
    const own = new Error('mine');
    const fail = () => {
      throw own;
    };
    expect(() => rows('collect("id", path(1))', [shop], {}, { functions: { path: fail } })).toThrow(
      own,
    );
  });
});

describe('columns', () => {
  const records = [
    { b: 1, o: { y: 1 }, p: { 2: 1 } },
    { a: 2, o: { x: 1 }, p: null },
  ];
  it.each([
    ['pick(false)', ['b', 'o', 'p', 'a']],
    ['select($)', ['b', 'o', 'p', 'a']],
    ['select({2025: 1, ...$, b: 2, 2024: 3})', ['2025', 'b', 'o', 'p', 'a', '2024']],
    [
      'select({...$.o, m: 1, ...$.p, ["k" + $.o.x]: 1, "{{v}}s": 2})',
      ['y', 'x', 'm', '2', 'null', 'k1', 'ks'],
    ],
    ['select($.o)', ['y', 'x']],
    ['select([$.b])', []],
    ['pick(false) select({z: 1})', ['z']],
    ['count()', []],
  ])('of %s', (script, columns) => {
    expect(run(script, records, { v: 'k' }).columns).toEqual(columns);
  });
});
