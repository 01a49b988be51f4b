import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileReport, runReport } from '../index.js';

const value = (formula, record: unknown = 0, options = {}) =>
  runReport<unknown[]>(`select([${formula}])`, [record], {}, options).rows[0]![0];
const dayAt = (number) => new Date(number * 864e5).toISOString().slice(0, 10);
const day = fc.integer({ min: -400, max: 900 });

describe('monthsBetween and workdays', () => {
  it('count the most months that addMonths can add', () => {
    const report = compileReport(`select({...$, n: monthsBetween($.a, $.b)})
      pick(addMonths($.a, $.n) <= $.b && addMonths($.a, $.n + 1) > $.b && monthsBetween($.b, $.a) == -$.n) count()`);
    const records = [...Array(3000).keys()].map((n) => ({
      a: dayAt(725 + (n % 40)),
      b: dayAt(725 + (n % 40) + Math.floor(n / 40)),
    }));
    expect(report.run(records).rows).toEqual([3000]);
  });

  it('count the days one by one', () => {
    fc.assert(
      fc.property(day, day, fc.array(day, { size: 'medium' }), (a, b, off) => {
        let count = 0;
        for (let at = Math.min(a, b); at <= Math.max(a, b); at++) {
          if (new Date(at * 864e5).getUTCDay() % 6 !== 0 && !off.includes(at)) count++;
        }
        const record = { a: dayAt(a), b: dayAt(b), off: off.map(dayAt) };
        expect(value('workdays($.a, $.b, $.off)', record)).toBe(a > b ? 0 - count : count);
      }),
    );
  });

  it('take holidays from one date, a table, or a column of one', () => {
    const tables = {
      one: [{ on: '2024-05-01' }, { on: '' }, {}],
      two: [{ on: '1 May 2024', why: '' }],
    };
    const week = (off) => value(`workdays("2024-04-29", "2024-05-05", ${off})`, 0, { tables });
    const lists = ['""', '"2024-05-01"', 'table("one")', 'table("two").map(h => h.on)'];
    expect(lists.map(week)).toEqual([5, 4, 4, 4]);
    expect(() => week('table("two")')).toThrow('has one column');
    expect(value('[workdays($, today()), monthsBetween(today(), $)]', '')).toEqual([null, null]);
  });

  it("read a fixed list once, and a group's own for each group", () => {
    const tables = { t: [...Array(2000).keys()].map((n) => ({ on: dayAt(n), n })) };
    const script = 'select(workdays($, $, table("t").map(h => h.on)))';
    expect(
      runReport(script, Array(500).fill(dayAt(1)), {}, { tables, maxSteps: 3e5 }).rows[499],
    ).toBe(0);
    const grouped =
      'summarize({k: $, n: workdays("2024-05-01", "2024-05-01", list($))}) select($.n)';
    expect(runReport(grouped, ['2024-05-01', '2024-05-02']).rows).toEqual([0, 1]);
  });
});

describe('a list of patterns', () => {
  const EITHER = '["DD/MM/YYYY", "MM/DD/YYYY", "spreadsheet", "YYYYMMDD"]';

  it.each([
    ['13/04/2024', '2024-04-13'],
    ['04/13/2024', '2024-04-13'],
    ['04/04/2024', '2024-04-04'],
    ['2024-04-05', '2024-04-05'],
    [45356, '2024-03-05'],
    [20240305, '2024-03-05'],
    [new Date(0), '1970-01-01'],
    ['', null],
  ])('reads %s', (given, expected) => {
    expect(value(`date($, ${EITHER})`, given)).toBe(expected);
  });

  it.each([
    ['03/04/2024', 'is one date by the pattern "DD/MM/YYYY" and another by "MM/DD/YYYY"'],
    ['31/31/2024', 'there is no month 31'],
    ['soon', 'fits none'],
  ])('refuses %s', (given, words) => {
    expect(() => value(`date($, ${EITHER})`, given)).toThrow(words);
  });

  it('is checked when compiling, and passes over a missing pattern', () => {
    expect(() => compileReport('select(date($, ["YYYY-MM", "DD"]))')).toThrow('needs YYYY');
    expect(() => compileReport('select(date($, []))')).toThrow('from 1 to');
    expect(value('[date("3.24", [$, ...["MM.YY"]]), date("3.24", [$])]', '')).toEqual([
      '2024-03-01',
      null,
    ]);
  });
});

describe("months' names in the locale", () => {
  it.each([
    ['de', 'Dienstag, 5. März 2024', ''],
    ['de', '05. Mrz 24', ''],
    ['de', '5 Mar 2024', ''],
    ['de-AT', '05-MÄR-24', 'DD-MMM-YY'],
    ['fr', '5 mars 2024 09:30', ''],
    ['es', '5 de marzo de 2024', ''],
    ['es', '5 mar. 2024', 'DD MMM YYYY'],
    ['pl', '5 marca 2024', 'DD MMM YYYY'],
    ['ru', '5 марта 2024 г.', ''],
    ['fi', '5. maaliskuuta 2024', ''],
    ['nl', '2024 March 5', 'YYYY MMM DD'],
  ])('reads in %s %s', (locale, text, pattern) => {
    expect(value(pattern ? `date($, "${pattern}")` : 'date($)', text, { locale })).toBe(
      '2024-03-05',
    );
  });

  it('takes no start that two names share, and no name without the locale', () => {
    expect(value('month($)', '1 fevr. 2024', { locale: 'fr' })).toBe(2);
    expect(() => value('date($)', '1 jui 2024', { locale: 'fr' })).toThrow('is not a date');
    expect(() => value('date($)', '1. Mai 2024')).toThrow('is not a date');
    expect(() => value('date($)', 'x'.repeat(200), { locale: 'fr' })).toThrow('is not a date');
  });
});
