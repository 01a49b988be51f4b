import fc from 'fast-check';
import { expect, it } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { compileReport, runReport } from '../index.js';

const day = new Date('2024-03-01T10:00:00Z');
const LONG = '9007199254740993';

function outcome(formula, a?, b?) {
  const { rows, notes } = runReport(`select(${formula})`, [{ a, b }], {}, { strict: false });
  return [rows[0], ...notes.map(({ code }) => code)];
}

it.each([
  ['$.a ?? $.b + 1', null, 1, [2]],
  ['$.a * $.b', '3', true, [3]],
  ['$.a - $.b', day, new Date(+day - 5), [5]],
  ['$.a - $.b', 5, new Date(NaN), [null]],
  ['$.a / $.b', ' ', 2, [null]],
  ['$.a % $.b', 1, 0, [null, 'not-a-number']],
  ['$.a / $.b', 1n, 0n, [null, 'not-a-number']],
  ['$.a * $.b', 1e308, 10, [null, 'not-a-number']],
  ['[-$.a, +$.b, !$.a, typeof $.b]', '', '2', [[null, 2, true, 'string']]],
  ['$.a + $.b', null, undefined, [null]],
  ['$.a + $.b', NaN, 1, [null, 'missing-term']],
  ['$.a + $.b', 'x', null, [null, 'missing-term']],
  ['$.a + $.b', '', '2', [null, 'missing-term']],
  ['$.a + $.b', 2, ' ', [null, 'missing-term']],
  ['$.a + $.b', '', 'x', ['x']],
  ['$.a + $.b', 2n, 3n, [5n]],
  ['$.a + " " + $.b', 5, '', ['5 ']],
  ['"" + $.a + $.b', 1, '2', ['12']],
  ['`${$.a}` + $.b', 1, '', ['1']],
  ['($.a ? "1" : "2") + $.b', 1, 0, ['10']],
  ['`${$.a}${$.b}`', null, '', [null]],
  ['`${$.a}: ${$.b}`', 'x', undefined, [null, 'missing-term']],
  ['[String($.a), String($.b), String(), "x".concat($.a)]', null, '', [[null, '', '', null]]],
  ['[$.a < $.b, $.a >= $.b]', '', 1, [[null, null]]],
  ['[$.a < $.b, $.a <= $.b, $.a > $.b, $.a >= $.b]', NaN, 1, [[null, null, null, null]]],
  ['[$.a < $.b, $.a <= $.b, $.a > $.b, $.a >= $.b]', 1, 1, [[false, true, false, true]]],
  ['[$.a < $.b, $.b < $.a]', '9', 10, [[true, false]]],
  ['$.a < $.b', 5n, LONG, [true]],
  ['[$.a > $.b, $.a == $.b]', LONG, 2 ** 53, [[true, false]]],
  ['$.a < $.b', 5n, '5.5', [true]],
  ['[$.a / $.b, $.a * $.b / $.b]', 5n, 2n, [[2.5, 5n]]],
  ['$.a < $.b', '9', 'a', [true]],
  ['$.a < $.b', 0, day, [true]],
  ['$.a > $.b', '1', false, [true]],
  ['[$.a == $.b, $.a != $.b, $.a === $.b]', '', 0, [[false, true, false]]],
  ['[$.a == "", $.a != "", $.b == null, $.b ?? 1]', 5, '', [[false, true, true, 1]]],
  ['[$.a == $.b, $.a == 7]', '007', '7x', [[false, true], 'never-equal']],
  ['$.a === $.b', '007', '7', [false]],
  ['$.a == $.b', day, '', [false]],
  ['$.a == $.b', [1], '1', [true]],
  ['$.a == $.b', {}, [], [false, 'never-equal']],
  ['$.a == $.b', 1, true, [true]],
  [
    '[Number($.a), parseInt($.a), Math.max(1, $.a), Math.abs($.b)]',
    ' ',
    null,
    [[null, null, null, null]],
  ],
  ['$.a.map(Math.round)', [1.5, null], 0, [[2, null]]],
  ['$.a.map(round).concat($.b.map(year))', [1.55, 2.55], ['2024-01-02', ''], [[2, 3, 2024, null]]],
  ['Number($.a)', 'n/a', 0, [null, 'not-a-number']],
  ['Math.sqrt($.a)', -1, 0, [null, 'not-a-number']],
  ['parseFloat($.a)', LONG, 0, [2 ** 53]],
  [
    '[round($.a, $.b), round("", 1), round(1, null), bin("17", 5), round(...[1.26, 1])]',
    12n,
    -1,
    [[10, null, null, 15, 1.3]],
  ],
  ['round($.a)', Infinity, 0, [null, 'not-a-number']],
  ['[$.a.toFixed(1), $.b.toFixed(1), $.a.trim()]', '', NaN, [[null, null, '']]],
  ['[$.a.includes($.b), $.a.localeCompare("b", undefined)]', 'a null', null, [[null, -1]]],
  ['$.a.charCodeAt(9)', 'a', 0, [null, 'not-a-number']],
  [
    '[[1, null, "x"].includes($.a), [1].includes($.b), ["1"].indexOf("1")]',
    2,
    '',
    [[false, false, 0]],
  ],
  [
    '[$.a.sort(), $.b.toSorted()]',
    [3, 1],
    ['b', 'a'],
    [
      [
        [1, 3],
        ['a', 'b'],
      ],
    ],
  ],
  ['["a" in $, JSON.stringify($.a)]', day, 0, [[true, '"2024-03-01T10:00:00.000Z"']]],
])('works out %s of %o and %o', (formula, a, b, expected) => {
  expect(outcome(formula, a, b)).toEqual(expected);
});

it.each([
  ['$.a * $.b', 'n/a', 2, /"n\/a".*Number\(…\).*record 1/],
  ['$.a | $.b', 1, {}, 'not an object'],
  ['-$.a', '1,500', 0, /"1,500".*amount/],
  ['$.a - $.b', '2024-01-15', 30, 'addDays'],
  ['$.a + $.b', '2024-01-15', 30, 'addDays'],
  ['$.a.toFixed(1)', 'n/a', 0, 'toFixed needs numbers'],
  ['$.a.includes("7")', 1776, 0, 'String(…).includes'],
  ['$.a - $.b', LONG, 1, 'too many digits'],
  ['Number($.a)', LONG, 1, 'too many digits'],
  ['round($.a)', BigInt(LONG), 1, 'too many digits'],
  ['round($.a)', 'n/a', 1, 'needs numbers'],
  ['$.a * $.b', 2, 3n, 'Number(…)'],
  ['$.a + $.b', 2n, 3, 'Number(…)'],
  ['$.a + $.b', 2, '3', /Number\(…\).*template/],
  ['$.a + $.b', day, 1, 'addDays'],
  ['`${$.a}`', day, 1, 'date(…)'],
  ['String([$.a])', day, 1, 'date(…)'],
  ['[$.a].join()', day, 1, 'date(…)'],
  ['$.a.toLocaleString()', day, 1, 'date(…)'],
  ['[$.a].toLocaleString()', day, 1, 'date(…)'],
  ['{[$.a]: 1}', day, 1, 'date(…)'],
  ['$.a < $.b', 5, '750,000', '"750,000"'],
  ['$.a <= $.b', [1, 2], 7, 'an array with 7'],
  ['$.a > $.b', 1, { k: 1 }, 'an object with 1'],
  ['$.a < $.b', '2024', day, 'date(…)'],
  ['$.a == $.b', day, '2024-03-01', 'date(…)'],
  ['$.a == $.b', '2024-03-01', day, 'date(…)'],
  ['$.a === $.b', day, day, 'date(…)'],
  ['$.a == $.b', '1.0', '1', 'write ==='],
  ['$.a !== $.b', 1, '1', 'Number(…)'],
  ['$.a.indexOf($.b)', [new Date(day)], day, 'date(…)'],
])('refuses %s of %o and %o', (formula, a, b, message) => {
  expect(() => outcome(formula, a, b)).toThrow(refusal('argument', message, { line: 1 }));
});

it('refuses a bad pattern before it reads a record', () => {
  expect(() => compileReport('select(date($.a, "DD.MM"))')).toThrow(/YYYY.*column 8/);
});

// prettier-ignore
const OPERANDS = [
  0, -0, 1, 2.5, -3, 1e308, NaN, Infinity, 2 ** 53, 0n, 3n, BigInt(LONG), '', ' ', '0', '1', '1.0', '2.5',
  '10', '0x10', 'n/a', 'b', LONG, '2024-03-01', 'Mar 1 2024', true, false, null, undefined, day,
  new Date(NaN), [], [1], ['1', null], [2, 10], [day], {}, { length: 1 },
];
const names = (text) => text.split(' ');
const MATH = Object.getOwnPropertyNames(Math).filter(
  (name) => /^[a-z]/.test(name) && !/random|f16|sumPrecise/.test(name),
);
const FORMULAS = [
  ...names('+ - * / % ** & | ^ << >> >>> < <= > >= == != === !== && || ?? in').flatMap(
    (operator) => [
      `$.a ${operator} $.b`,
      `$.a ${operator} 1`,
      `$.a ${operator} "1"`,
      `"" ${operator} $.b`,
    ],
  ),
  ...names('- + ~ ! typeof').map((operator) => `${operator} $.a`),
  ...MATH.map((name) => `Math.${name}($.a${Math[name].length > 1 ? ', $.b' : ''})`),
  ...names(
    'Number String Boolean parseInt parseFloat Number.isFinite Number.isInteger Array.isArray Object.keys Object.values Object.entries Object.fromEntries JSON.parse JSON.stringify',
  ).flatMap((name) => [`${name}($.a)`, `${name}($.a, $.b)`]),
  ...names(
    'at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf localeCompare padEnd replace slice split startsWith substring toLowerCase trim flat join reverse toFixed toPrecision toString',
  ).map((name) => `$.a.${name}($.b)`),
  '$.a.sort()',
  '`${$.a}-${$.b}`',
  '$.a[$.b]',
  // These are refused as written, since their authors mean a power or a joined text.
].filter((formula) => !/\^ 1|& "1"|"" &/.test(formula) || formula.includes('&&'));

it.each(FORMULAS)(
  'gives for %s a value that depends on its operands alone, or an error',
  (formula) => {
    const report = compileReport(`select([${formula}])`, { strict: false, maxSteps: 1e5 });
    const operand = fc.constantFrom(...OPERANDS);
    const alone = (record) => {
      try {
        return report.run([record]).rows;
      } catch (error) {
        expect(error).toMatchObject({ name: 'ManglerError', line: 1 });
        return [];
      }
    };
    fc.assert(
      fc.property(fc.array(fc.record({ a: operand, b: operand }), { minLength: 10 }), (records) => {
        const sound = records.filter((record) => alone(record).length > 0);
        const { rows } = report.run(sound);
        expect(rows).toEqual(sound.flatMap(alone));
        const isGivenNaN = sound.some(({ a, b }) => Object.is(a, NaN) || Object.is(b, NaN));
        if (!isGivenNaN) expect(rows).not.toContainEqual([NaN]);
      }),
      runs(8),
    );
  },
);

it.each(['==', '!=', '<', '>=', '-', '*', '??', '||'])(
  'treats every missing value alike under %s',
  (operator) => {
    const report = compileReport(`select([$.a ${operator} $.b, $.a ${operator} 0, !$.a])`);
    for (const b of [null, '', 0, 7, 'tea', true]) {
      const records = [null, undefined, NaN, '', ' \t', new Date(NaN)].map((a) => ({ a, b }));
      const { rows } = report.run(records);
      expect(rows).toEqual(records.map(() => rows[0]));
    }
  },
);
