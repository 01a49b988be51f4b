// What would be a wrong answer or a leak if it ran. Each advice is followed.
import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { runReport } from '../index.js';

const rows = (script, records, options?) => runReport(script, records, null, options).rows;

describe('keys', () => {
  const codes = [7, '7', 7n, '007', '7.0', 2n ** 70n, String(2n ** 70n)];

  it('are one for a number and the text that it prints as, and a group shows the first', () => {
    expect(rows('summarize({k: $, n: count()}) select([$.k, $.n])', codes)).toEqual([
      [7, 3],
      ['007', 1],
      ['7.0', 1],
      [2n ** 70n, 2],
    ]);
    expect(rows('distinct([$])', codes)).toEqual([7, '007', '7.0', 2n ** 70n]);
    expect(rows('summarize({n: countDistinct($)})', codes)).toEqual([{ n: 4 }]);
    expect(
      rows('join("t", $.k) select($.t.v)', [{ k: '7' }], { tables: { t: [{ k: 7, v: 1 }] } }),
    ).toEqual([1]);
  });

  it.each([
    [1001, '01001'],
    ['01001', 1001],
    ['01001', '001001'],
  ])('that miss only by zeros, as %j and %j, are refused', (mine, theirs) => {
    const join = (key) =>
      rows(`join("t", ${key}) select($.t.v)`, [{ k: mine }], {
        tables: { t: [{ k: theirs, v: 1 }] },
      });
    expect(() => join('$.k')).toThrow(refusal('argument', /01001.*leading zeros.*Number/));
    expect(() => join('["a", $.k]')).toThrow('leading zeros');
    expect(join('Number($.k)')).toEqual([1]);
  });
});

describe('a list in the data', () => {
  const orders = [{ line: { cents: 40 } }, { line: [{ cents: 40 }, { cents: 900 }] }, { line: [] }];

  it('has no fields, though other records have an object there', () => {
    const sum = 'summarize({s: sum($.line.cents)})';
    expect(() => rows(sum, orders)).toThrow(
      refusal('argument', /from a list.*record 2/, { field: 'cents' }),
    );
    expect(() => rows('select($.a)', [{ a: 1 }, [{ a: 2 }]])).toThrow('from a list');
    expect(rows(`unwind($.line) ${sum}`, orders)).toEqual([{ s: 980 }]);
    expect(rows(sum, [orders[0], orders[2]])).toEqual([{ s: 40 }]);
    expect(rows('select(Array.isArray($.line) ? $.line.length : $.line.cents)', orders)).toEqual([
      40, 2, 0,
    ]);
  });

  it.each([
    ['max', 9, [[2]]],
    ['min', 1, [[1, 9]]],
    ['countDistinct', 3, 2],
  ])('is not one value to %s unless the script says so', (name, ofItems, ofLists) => {
    const records = [{ n: [1, 9] }, { n: [2] }];
    const total = (value) => `summarize({v: ${name}(${value})}) select($.v)`;
    expect(() => rows(`select({m: $.n}) ${total('$.m')}`, records)).toThrow(
      refusal('argument', `unwind($.m)`),
    );
    expect(rows(`unwind($.n) ${total('$.n')}`, records)).toEqual([ofItems]);
    expect(rows(total('[$.n]'), records)).toEqual([ofLists]);
    expect(rows(`select({n: [$.n]}) ${total('$.n')}`, records)).toEqual([ofLists]);
    expect(() => rows(total('$'), [[1, 9], [2]])).toThrow('select({item: $}) unwind($.item)');
  });
});

describe('unpivot', () => {
  it.each(['Total', 'Grand Total', 'total_2024', 'Q1 Total', 'Summe', 'Total sales'])(
    'refuses the column %s unless it is kept',
    (name) => {
      const records = [{ team: 'IT', Jan: 1, Feb: '2', [name]: 3 }];
      const sum = (kept) =>
        rows(`unpivot("month", "n", ${kept}) summarize({n: sum($.n)})`, records);
      expect(() => sum('$.team')).toThrow(
        refusal('argument', 'looks like a total', { field: name }),
      );
      expect(sum(`$.team, $["${name}"]`)).toEqual([{ n: 3 }]);
    },
  );

  it('takes measures that only have the word in their names', () => {
    expect(
      rows('unpivot("k", "v") count()', [{ 'Total cost': 5, Units: 1, Price: 3, Summer: 2 }]),
    ).toEqual([4]);
    expect(rows('unpivot("k", "v") count()', [{ 'Total 2023': 5, 'Total 2024': 1 }])).toEqual([2]);
  });
});

describe('omit', () => {
  it.each([
    ['email|pasword', { email: 'e', password: 's' }],
    ['password', { user: [{ Password: 's' }] }],
    ['usre.password', { user: { password: 's' } }],
    ['user.password', { user_password: 's' }],
  ])('refuses %s where it leaves a near name in', (filter, record) => {
    expect(() => rows(`omit("${filter}")`, [record])).toThrow(refusal('argument', 'is left in'));
  });

  it.each([
    ['password|token', [{ id: 1, password: 's' }], [{ id: 1 }]],
    ['price', [{ prices: 1 }, { price: 2 }], [{ prices: 1 }, {}]],
    ['secret|tokens', [{ secret: { token: 's' } }], [{}]],
    ['user.password', [{ 'user.password': 's', users: 1 }], [{ users: 1 }]],
    [
      'user.password',
      [{ user: { password: 's' }, userPassword2: 1 }],
      [{ user: {}, userPassword2: 1 }],
    ],
    ['grid[0]', [{ grid: [[1], [2]] }], [{ grid: [[2]] }]],
  ])('takes %s', (filter, records, left) => {
    expect(rows(`omit("${filter}")`, records)).toEqual(left);
  });

  it('ignores case where it is told to, as collect does', () => {
    const options = { ignoreCase: true };
    expect(runReport('omit("token")', [{ id: 1, TOKEN: 's' }], null, options)).toEqual({
      rows: [{ id: 1 }],
      columns: ['id'],
      fields: [{ name: 'id', type: 'number' }],
      view: { totalRows: [], totalColumns: [] },
      notes: [],
    });
    expect(rows('collect("id")', [{ ID: 1 }], options)).toEqual([1]);
  });

  it('leaves no name for a later step that it has taken away', () => {
    const records = [{ a: { b: 1, c: 2 } }];
    for (const before of [
      '',
      'select({a: $.a})',
      'select({...$, z: 1})',
      'joinAll("t", 1, 1) select({a: $.a, t: $.t})',
    ]) {
      const options = { tables: { t: [] } };
      expect(() => rows(`${before} omit("b") omit("y") select($.a.b)`, records, options)).toThrow(
        '"b"',
      );
      expect(rows(`${before} omit("b") omit("y") select($.a.c)`, records, options)).toEqual([2]);
    }
    expect(rows('omit("a") select({...$, a: 1}) select($.a)', records)).toEqual([1]);
  });
});

it('adds decimals exactly in totals and windows', () => {
  const cents = [1.1, 2.2, -3.3];
  expect(rows('select([sum($), runningSum($), movingAvg($, 2)])', cents)).toEqual([
    [0, 1.1, 1.1],
    [0, 3.3, 1.65],
    [0, 0, -0.55],
  ]);
});

it.each([
  ['sort($.a, "decs")', 'did you mean "desc"?'],
  ['sort($.a, decs)', 'did you mean "desc"?'],
  ['sort($.a, "down")', 'did you mean "desc"?'],
  ['sort($.a, "up")', 'did you mean "asc"?'],
  ['sort($.a, "acs")', 'did you mean "asc"?'],
  ['summarize({a: $.a n: count()})', 'Write a comma before the entry n'],
  ['select({a: 1\n"b c": 2})', 'Write a comma before the entry "b c"'],
  ['select({a: $.a ? $.Unit Cost : 0})', "['Unit Cost']"],
])('advises what works for %s', (script, advice) => {
  expect(() => rows(script, [])).toThrow(advice);
});
