import { expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { compileReport, runReport } from '../index.js';
import { OTHER_NAMES } from './other-names.js';

const records = [
  { item: 'Tea', price: 7.25, qty: 3, date: '2024-02-10' },
  { item: ' Pea ', price: -2.75, qty: 10, date: '2024-12-01' },
];
const tables = {
  prices: [
    { name: 'Tea', price: 9 },
    { name: ' Pea ', price: 1 },
  ],
};

function adviceFor(formula: string): string {
  try {
    compileReport(`select(${formula})`);
  } catch (error) {
    expect(error).toEqual(refusal('syntax'));
    return /write (.*) \(line/i.exec((error as Error).message)![1]!;
  }
  throw new Error(`${formula} was not refused`);
}

/** The value, for the first record, of each formula that a piece of advice offers. */
function follow(advice: string): unknown[] {
  const [step, rest = step!] = advice.split(' as an earlier step, and then ');
  return rest.split(', or ').map((offer) => {
    const [formula] = offer.split(/ (?:for|over|within|to ask|from)\b|, (?:which|with) /);
    const script = `${step === rest ? '' : step} select(${formula})`;
    return runReport(script, records, {}, { tables, strict: true, now: new Date(0) }).rows[0];
  });
}

// prettier-ignore
const ANSWERS = {
  average: [2.25], total: [4.5], counta: [2], countblank: [0], countif: [1], countunique: [2],
  sumif: [7.25], averageif: [7.25], maxifs: [7.25], minifs: [7.25], sumproduct: [-5.75],
  max: [7.25, 7.25], min: [-2.75, 5], greatest: [7.25], least: [5], stdev: [Math.sqrt(50)],
  percentile: [6.25], quartile: [4.75], groupconcat: ['Tea,  Pea '], lag: [null], lead: [-2.75],
  row: [1], vlookup: [9], if: ['dear'], and: [true], or: [true], not: [false], isblank: [false],
  isnull: [false, 7.25], isnumber: [true], coalesce: [7.25], iferror: [7.25 / 3], nullif: [3],
  trim: ['Tea'], ltrim: ['Tea'], rtrim: ['Tea'], upper: ['TEA'], lower: ['tea'], len: [3],
  left: ['Te'], right: ['ea'], mid: ['ea'], find: [true], search: [true], substitute: ['Too'],
  split: ['T'], concat: ['Tea3'], textjoin: ['Tea, 3'], text: ['7.25', '2024-02'], value: [7.25],
  cast: [7.25, '7.25'], round: [7.25], roundup: [7.3], rounddown: [7.2], mround: [5], int: [7],
  floor: [7, 5], ceiling: [8, 10], mod: [1], power: [9], ln: [Math.log(3)],
  log: [Math.log10(3), Math.log(3)], now: ['1970-01-01'], date: ['2024-02-10', '2024-03-01'],
  weekday: [6], weeknum: ['2024-W06'], datetrunc: ['2024-02'], days: [325], dateadd: ['2024-03-11'],
  edate: ['2024-03-10'], eomonth: ['2024-02-29'], timevalue: [8.5 / 24],
  ffill: ['Tea'], initcap: ['Tea'], networkdays: [232],
};

it.each(OTHER_NAMES.map(([names]) => names))('has working advice for %s', (names) => {
  const all = names.split(' ');
  for (const name of all) {
    expect(follow(adviceFor(`${name.toUpperCase()}($.price)`))).toEqual(ANSWERS[all[0]!]);
  }
});

it.each([
  ['if($.qty > 1, 1, 0)', ['dear']],
  ['CASE WHEN $.qty > 1 THEN 1 END', ['dear']],
  ['$.price IS NULL', [false]],
  ['$.price is not null', [true]],
  ['$.item LIKE "%ea%"', [true]],
  ['$.qty between 1 and 5', [true]],
  ['$.item IN ("Tea", "Cake")', [true]],
  ['$.item in ("Tea", "Cake")', [true]],
  ['$.item in ("Tea")', [true]],
  ['count(distinct $.item)', [2]],
  ['ROW_NUMBER()', [1]],
  ['Math.round($.price, 2)', [7.25]],
  ['Math.ceil($.price, 5)', [8, 10]],
])('has working advice for %s', (formula, answers) => {
  expect(follow(adviceFor(formula))).toEqual(answers);
});

it.each([
  ['$.price * 10% + 5', 'write 0.1'],
  ['$.price * 7.5%-1', 'write 0.1'],
  ['$.price * $.rate% - 1', 'write 0.1'],
  ['20% $.price', 'write 0.1'],
  ['$.debit ?? 0 - $.credit', '($.debit ?? 0) - ($.credit ?? 0)'],
  ['$.a ?? 0 + $.b ?? 0', 'Add parentheses'],
  ['$.qty ?? 1 * $.price + 2', 'Add parentheses'],
  ['$.first ?? "" + " " + $.last', 'Add parentheses'],
  ['$.a ?? 0 + 1 > 2', '($.qty ?? 0) < 5'],
  ['yearMonth($.day) == 2', 'such as "2024-02", so it is never 2'],
  ['"March" != month($.day)', 'from 1 to 12'],
  ['weekday($.day) == 0', '1 for Monday'],
  ['year($.day) == 24', 'never 24'],
  ['quarter($.day) == "Q1"', 'from 1 to 4'],
  ['day($.day) == 32 || hour($.day) == 1', 'from 1 to 31'],
  ['hour($.day) == 8.5', 'from 0 to 23'],
  ['yearQuarter($.day) == "Q1"', '"2024-Q1"'],
  ['yearWeek($.day) == "2024-W9"', '"2024-W09"'],
  ['date($.day) == "2024-02"', '"2024-02-28"'],
  ['date($.day) === "2024/02/01"', '"2024-02-28"'],
  ['dateTime($.day) == today()', 'the same function on both sides'],
  ['yearMonth($.day) == year($.other)', 'the same function on both sides'],
  ['$.item.toLowerCase() == "Tea"', 'no capitals'],
  ['$.item.toUpperCase().includes("Tea")', 'no small letters'],
  ['$.item.trim() == " a"', 'no spaces'],
  ['[1, 2].includes(yearMonth($.day))', 'never 1'],
  ['typeof $.a == "text"', '"string"'],
  ['$.a * 2 == "big"', 'a number'],
  ['round($.a) == "big"', 'a number'],
  ['($.a > 1) == "big"', 'true or false'],
  ['SUM($.a)', 'did you mean sum?'],
  ['amout($.a)', 'did you mean amount?'],
  ['isnan($.a)', 'no known name is like it'],
  ['$.day.getfullyear()', 'write year(…)'],
])('refuses %s before it reads a record', (formula, advice) => {
  expect(() => compileReport(`select(${formula})`)).toThrow(refusal('syntax', advice));
});

it('lets a comparison be that can hold', () => {
  const script = `limit(1) select([month($.date) == "02", yearMonth($.date) == "2024/2", date($.date) == "Feb 10, 2024",
    year($.date) == year(today()), yearWeek($.date) == null, ($.qty > 1) == "TRUE", ($.qty > 1) == 1, $.item.trim() == 5,
    typeof $.qty == "number", $.item.trim() == date($.date)])`;
  expect(runReport(script, records, {}, { now: new Date(0) }).rows).toEqual([
    [true, true, true, false, false, true, true, false, true, false],
  ]);
  const functions = { month: () => 'March' };
  expect(runReport('select(month($) == "March")', [1], {}, { functions }).rows).toEqual([true]);
});
