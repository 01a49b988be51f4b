import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { compileReport, runReport } from '../index.js';

const valueOf = (formula, a?, b?, options = {}) =>
  runReport(`select(${formula})`, [{ a, b }], {}, { strict: true, ...options }).rows[0];

describe('decimals', () => {
  it.each([
    ['[0.1 + 0.2, 1.3 - 1.1, 4.35 * 100, 0.7 / 0.1, 0.9 % 0.3]', [0.3, 0.2, 435, 7, 0]],
    ['["0.7" * "3", "1.3" - 1.1, true + 0.14]', [2.1, 0.2, 1.14]],
    [
      '[1.1 ** 2, (-0.1) ** 3, 0.2 ** -2, 10 ** -5, Math.pow(1.1, "2")]',
      [1.21, -0.001, 25, 1e-5, 1.21],
    ],
    ['[2 ** 0.5, 1.05 ** 30, 2 ** 52, 2 ** -1074]', [Math.SQRT2, 1.05 ** 30, 2 ** 52, 5e-324]],
    ['[Math.floor(4.35 * 100), 1 / 3, 9007199254740989 + 2]', [435, 1 / 3, 9007199254740991]],
    ['[(1.005).toFixed(2), (-0.001).toFixed(2), (2.5).toFixed()]', ['1.01', '0.00', '3']],
  ])('works out %s exactly', (formula, expected) => {
    expect(valueOf(formula)).toEqual(expected);
  });

  it('agrees with arithmetic on BigInts, from numbers and from text', () => {
    const report = compileReport(
      'select([$.a - $.b, Number($.a) + Number($.b), $.a * $.b, $.a * $.b / $.b])',
    );
    const cents = fc.bigInt({ min: -9_999_999n, max: 9_999_999n }).filter((one) => one !== 0n);
    const property = fc.property(cents, cents, (a, b) => {
      const expected = [`${a - b}e-2`, `${a + b}e-2`, `${a * b}e-4`, `${a}e-2`].map(Number);
      const texts = { a: `${a}e-2`, b: `${b}e-2` };
      expect(report.run([texts, { a: +texts.a, b: +texts.b }]).rows).toEqual([expected, expected]);
    });
    fc.assert(property, runs(300));
  });
});

it.each([
  [
    '[$.a == "", $.a == null, $.a === "", $.a === null, $.a == $.b]',
    null,
    ' ',
    [true, true, false, true, true],
  ],
  ['[$.a ?? "none", $.a || "none", $.b ?? 1, $.b || 1]', '  ', 0, ['none', 'none', 0, 1]],
  ['[["", "x"].includes($.a), [1, null].indexOf($.b), [""].indexOf(NaN)]', null, '', [true, 1, 0]],
  ['[$.a < $.b, $.a >= $.b, $.a <= "9.0"]', '9', '10', [true, false, true]],
  [
    '[[7, 12].includes($.a), ["7"].includes($.b), ["07"].includes("7")]',
    '12',
    7,
    [true, true, false],
  ],
  ['[$.a.indexOf(7), $.a.lastIndexOf("7"), $.a.indexOf(7, 1)]', ['7', 'x', [], 7], 0, [0, 3, 3]],
  [
    '[$.a == "True", $.a != " FALSE", $.b == false, [$.a].includes("TRUE")]',
    true,
    'false',
    [true, true, true, true],
  ],
  ['[$.a == "Yes", $.b == false, $.b == true]', true, 'no', [true, true, false]],
  ['$.a + $.b', 'Room 12', 7, 'Room 127'],
  ['[$.a > "false", $.a == "1"]', true, 0, [true, true]],
  [
    '[$.a.toFixed(1), $.a.toPrecision(2), $.b.toString(16), $.b.toString()]',
    '12.25',
    '0255',
    ['12.3', '12', 'ff', '0255'],
  ],
  [
    '[$.a.toLocaleString("en"), $.b.toLocaleString("en"), $.a.toFixed(null)]',
    '1234.5',
    'n/a',
    ['1,234.5', 'n/a', null],
  ],
  ['[$.a ? 1 : 2, !$.a, $.b ? 1 : 2, $.a && 5, Boolean($.b)]', 'NO', ' ', [1, false, 2, 5, false]],
  [
    '[$.a || "none", $.b || 1, !"0.5", !"room 0", !"tea"]',
    'No',
    '0',
    ['No', '0', false, false, false],
  ],
  ['[$.a.filter(x => x), $.a.some(x => x == "b")]', ['a', ' ', null, 1], 0, [['a', 1], false]],
  [
    '[parseFloat("8%"), parseFloat("12.5 kg"), parseInt("1.2.3"), parseInt("8:30")]',
    0,
    0,
    [8, 12.5, 1, 8],
  ],
  [
    '[$.a % 3, 10%3, 10 % -3, $.a%-4, $.a ?? 24 * 60, $.b ?? "No. " + $.a]',
    7,
    null,
    [1, 1, 1, 3, 7, 'No. 7'],
  ],
  [
    '[$.a.sort(), $.b.toSorted()]',
    [10, null, '9', 2],
    ['$12', '$9.50'],
    [
      [2, '9', 10, null],
      ['$9.50', '$12'],
    ],
  ],
  ['["A" + $.a, $.b + $.a, $.b + $.b]', '$5', 'B7', ['A$5', 'B7$5', 'B7B7']],
  [
    '["£2,500.75", "(12.00)", "7.5%", "3.20-", " 41 ", 5, 6n, ""].map(amount)'.replace('6n', '$.a'),
    6n,
    0,
    [2500.75, -12, 0.075, -3.2, 41, 5, 6, null],
  ],
  [
    '[amount($.a, ","), amount($.a, "."), amount("$1,200"), amount("5", $.b)]',
    '1.200 €',
    null,
    [1200, 1.2, 1200, 5],
  ],
  [
    '["7:45", "100:06:00", "12:15 am", "5 PM", "-0:30", "8", 7.5, null].map(hours)',
    0,
    0,
    [7.75, 100.1, 0.25, 17, -0.5, 8, 7.5, null],
  ],
])('works out %s of %o and %o', (formula, a, b, expected) => {
  expect(valueOf(formula, a, b)).toEqual(expected);
});

/** Each row: a formula, its `$.a`, the advice, the formula with that in the place of `…`, and its value. */
it.each([
  ['$.a ? 1 : 2', 'FALSE', '… == true', '# ? 1 : 2', 2],
  ['!$.a', ' no', '… == "yes"', '!(#)', true],
  ['$.a && true', 'No', '… == "Yes"', '# && true', false],
  ['$.a || 1 > 2', '0.00', 'Number(…)', '# || 1 > 2', false],
  ['Boolean($.a)', '$0.00', 'amount(…, ".")', 'Boolean(#)', false],
  ['!$.a', 'EUR 0', 'amount(…)', '!#', true],
  ['[1].filter(x => $.a)', 'false', '… != null', '[1].filter(x => #)', [1]],
  ['Number($.a)', '2,450.10', 'amount(…, ".")', '#', 2450.1],
  ['Number($.a)', '15%', 'amount(…)', '#', 0.15],
  ['Number($.a)', '7:30', 'hours(…)', '#', 7.5],
  ['Math.abs($.a)', '-£7', 'amount(…)', 'Math.abs(#)', 7],
  ['parseInt($.a)', '(80.00)', 'amount(…, ".")', '#', -80],
  ['parseFloat($.a)', '3,75', 'amount(…, ",")', '#', 3.75],
  ['parseFloat($.a)', '3.75-', 'amount(…, ".")', '#', -3.75],
  ['parseFloat($.a)', '2.400 €', 'amount(…, ",")', '#', 2400],
  ['parseFloat($.a)', '2,450.5 kg', 'amount(….replace(" kg", ""), ".")', '#', 2450.5],
  ['amount($.a)', '2,400', 'amount(…, ".")', '#', 2400],
  ['amount($.a, ",")', '2,400.50', 'amount(…, ".")', '#', 2400.5],
  ['hours($.a)', '2024-03-01 09:30', 'hour(…)', '#', 9],
  ['$.a * 2', '1.250,50 €', 'amount(…, ",")', '# * 2', 2501],
  ['$.a * 2', '1:15', 'hours(…)', '# * 2', 2.5],
  ['$.a * 2', '12.5 kg', 'parseFloat(…)', '# * 2', 25],
  ['$.a.toFixed(1)', '$3', 'amount(…)', '#.toFixed(1)', '3.0'],
  ['$.a + $.a', '$3', 'amount(…)', '# + #', 6],
  ['2 + $.a', '0:30', 'hours(…)', '2 + #', 2.5],
  ['$.a == 3', '$3', 'amount(…)', '# == 3', true],
  ['$.a > 2', '$3', 'amount(…)', '# > 2', true],
  ['$.a == "b"', ['a', 'b'], '….includes("b")', '#', true],
  ['$.a + 30', '2024-01-01 10:00', 'addDays(…, 30)', '#', '2024-01-31'],
  ['$.a + 2', '28-Jun-24', 'addDays(…, 2)', '#', '2024-06-30'],
  ['$.a - 1', '28.06.2024', 'addDays(date(…, "DD.MM.YYYY"), 30)', '#', '2024-07-28'],
  ['$.a > 2023', '2024-03-01', 'year(…)', '# > 2023', true],
  ['$.a <= "2024-03-01"', '2024-03-01 09:30', 'date(…)', '# <= "2024-03-01"', true],
  ['$.a > "2024-03"', '2024-03-09', 'yearMonth(…)', '# > "2024-03"', false],
  ['"2024" >= $.a', '2024-03-09', 'year(…)', '"2024" >= #', true],
  ['$.a <= "2024"', '2024-Q3', '….slice(0, 4)', '# <= "2024"', true],
  ['$.a == "2024-06-28"', '28.06.2024 10:00', 'date(…, "DD.MM.YYYY")', '# == "2024-06-28"', true],
  ['$.a > "2024-04-01"', '3/5/2024', 'date(…, "DD/MM/YYYY")', '# > "2024-04-01"', true],
  [
    '$.a.split(" ").sort()',
    '3/5/2024 4/1/2024',
    'date(…, "DD/MM/YYYY")',
    '$.a.split(" ").map(x => date(x, "DD/MM/YYYY")).sort()',
    ['2024-01-04', '2024-05-03'],
  ],
  ['$.a > "7"', '7:30', 'hours(…)', '# > "7"', true],
])(
  'refuses %s of %j, and its advice %s gives the answer',
  (formula, a, advice, cured, expected) => {
    expect(() => valueOf(formula, a)).toThrow(refusal('argument', advice, { line: 1 }));
    expect(
      valueOf(cured.replaceAll('#', advice.replace('…', '$$.a').replace('$', '$$$$')), a),
    ).toEqual(expected);
  },
);

it.each([
  ['amount($.a)', 'n/a', 'is no amount'],
  ['amount($.a)', true, 'needs text or a number'],
  ['hours($.a)', ['8:30'], 'needs text or a number'],
  ['amount("1", $.a)', ';', 'as its decimal mark'],
  ['amount($.a)', '$9,007,199,254,740,993', 'too many digits'],
  ['$.a + 1', '3/5/2024', 'date(…, "DD/MM/YYYY" or "MM/DD/YYYY")'],
  ['$.a * 2', 'A1-7', 'replaceAll'],
])('refuses %s of %j', (formula, a, message) => {
  expect(() => valueOf(formula, a)).toThrow(refusal('argument', message));
});

it.each([
  ['pick(#) count()', 1],
  ['pick($.n > 0 && #) count()', 1],
  ['pick(count() > 0 && #) count()', 1],
  ['summarize({n: countIf(#)})', { n: 1 }],
])('refuses the text "false" as the condition of %s, and takes blank text as no', (script, row) => {
  const records = ['TRUE', ' ', 'FALSE'].map((on) => ({ on, n: 1 }));
  const run = (condition, from = records) => runReport(script.replace('#', condition), from).rows;
  expect(() => run('$.on')).toThrow(refusal('argument', /… == true.*record 3/));
  expect([run('$.on == true'), run('$.on', records.slice(0, 2))]).toEqual([[row], [row]]);
});

it('refuses a bad decimal mark before it reads a record', () => {
  expect(() => compileReport('select(amount($.a, "de"))')).toThrow(
    refusal('argument', '"de"', { column: 20 }),
  );
});

describe('a blank variable', () => {
  const records = [
    { n: 1, day: '2024-01-05' },
    { n: null, day: '2024-02-05' },
  ];
  const count = (condition, x) => runReport(`pick(${condition})`, records, { x }).rows.length;

  it.each([
    '$.n >= {{x}}',
    '$.n >= Number({{x Least}})',
    '-{{x}} < $.n',
    '$.n > $.n * {{x}}',
    '$.day >= "{{x}}"',
    '$.day >= {{x}}.trim()',
    'date($.day) >= addDays(today(), {{x}})',
  ])('is refused in %s, and may be let through', (condition) => {
    for (const blank of ['', ' ', null]) {
      if (blank === null && condition.includes('"')) continue;
      expect(() => count(condition, blank)).toThrow(refusal('argument', '({{x}} == null || …)'));
      expect(count(`({{x}} == null || ${condition})`, blank)).toBe(2);
    }
  });

  it('is no fault where it has a default, or where only the record lacks a value', () => {
    expect(count('$.n >= ({{x}} ?? 0)', '')).toBe(1);
    expect(count('$.n * {{x}} > 0', 2)).toBe(1);
  });

  it('is told from one that is no number', () => {
    expect(() => count('$.n >= Number({{x}})', 'few')).toThrow(
      refusal('argument', '{{x}} is "few"'),
    );
  });
});

it.each([
  ["'9'.repeat(3e6) > 5"],
  ["'9'.repeat(3e6) > '8'.repeat(3e6)"],
  ["'9'.repeat(3e6) === true || '9'.repeat(3e6) == 5"],
  ["[5].includes('9'.repeat(3e6))"],
  ["['9'.repeat(3e6), '1'].sort()"],
  ["'9'.repeat(3e6).toFixed()"],
  ["'x'.repeat(3e4).split('').map(x => 1e300 % 1e-300)"],
  ["'x'.repeat(3e4).split('').map(x => amount('$5'))"],
])('pays for %s before it does the work', (formula) => {
  expect(() => valueOf(formula, 0, 0, { maxSteps: 1e6 })).toThrow(refusal('limit'));
});

describe('advice that is followed', () => {
  const messageOf = (script, records) => {
    try {
      return JSON.stringify(runReport(script, records).rows);
    } catch (error) {
      return error.message;
    }
  };

  it.each(['sum($.a)', 'sum(amount($.a))'])('nets debits and credits, from %s', (total) => {
    const ledger = ['1,200.00 DR', '200.00 Cr', '50 CR', 7, null].map((a) => ({ a }));
    const [cure] = /amount\(String.*"\."\)/.exec(messageOf(`summarize({n: ${total}})`, ledger));
    const script = `summarize({n: sum(${cure.replace('…', '$.a')})})`;
    expect(runReport(script, ledger).rows).toEqual([{ n: 957 }]);
  });

  it("reads a spreadsheet's day among dates", () => {
    const days = ['31/01/2024', 45_356];
    const [patterns] = /\[.*?\]/.exec(messageOf('select(date($, "DD/MM/YYYY"))', days));
    expect(runReport(`select(date($, ${patterns}))`, days).rows).toEqual([
      '2024-01-31',
      '2024-03-05',
    ]);
  });
});
