import fc from 'fast-check';
import { expect, it } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { compileReport, runReport } from '../index.js';

const OPERATORS = ['<', '<=', '==', '>=', '>'];

/** The operators that hold, with `!` after each that is refused. `b` is written in the script. */
function holding(a, b, options = {}, left = '$') {
  return OPERATORS.flatMap((operator) => {
    try {
      return runReport(`select(${left} ${operator} {{b}})`, [a], { b }, options).rows[0]
        ? operator
        : [];
    } catch (error) {
      expect(error).toEqual(refusal('argument'));
      return `${operator}!`;
    }
  }).join(' ');
}

const [BELOW, SAME, ABOVE, NO_ORDER] = ['< <=', '<= == >=', '>= >', '<! <=! >=! >!'];
const WITHIN = '<=! ==! >= >!';

it.each([
  ['apple', 'pear', BELOW],
  ['300', 'M', BELOW],
  ['1.10.0', '1.9.12', BELOW],
  ['1.2.3', '1.9', BELOW],
  ['2.0.1', '1.9', ABOVE],
  ['2024-02', '2024-11', BELOW],
  ['2012-13', '2011-12', ABOVE],
  ['2011-12', 'later', BELOW],
  ['1999', '2024', BELOW],
  ['$900', '$12,000', BELOW],
  ['9%', '10%', BELOW],
  ['9:50', '10:30', BELOW],
  ['5:30 PM', '11:00 AM', ABOVE],
  ['28.06.24', '01.07.24', BELOW],
  ['Feb-24', 'Jan-24', ABOVE],
  ['Apr 1 2000', '2000-04-01', SAME],
  ['1/2/2024', '1/3/2024', BELOW],
  ['1/2/2024', '2/1/2024', NO_ORDER],
  ['3/5/2024', '2024-03-05', '<! <=! ==! >=! >!'],
  ['2024/3/1', '2024-03-01', SAME],
  ['2024-01-31', '2024-02-29', BELOW],
  ['2024-02-29T24:00', '2024-03-01 00:00', SAME],
  ['2024-10-27T02:30:00+02:00', '2024-10-27T02:10:00+01:00', BELOW],
  ['2024-03-01T10:00:00Z', '2024-03-01T11:00:00+01:00', SAME],
  ['2024-03-01T10:00:00.250Z', '2024-03-01T10:00:00Z', ABOVE],
  ['2024-03-01 10:00:00', '2024-03-01 10:00', SAME],
  ['2024-03-01 10:01:30', '2024-03-01 10:00', ABOVE],
  ['2024-03-01 10:00:30', '2024-03-01 10:00', WITHIN],
  ['2024-03-01 10:00', '2024-03-01', WITHIN],
  ['Mar 1, 2024 5 PM', '2024-03-01', WITHIN],
  ['2024-03-09', '2024-03', WITHIN],
  ['2024-03-09', '2024', WITHIN],
  ['2023-03-09', '2024', '< <=! >!'],
  ['2024-Q2', '2024', '<=! >= >!'],
  ['2024', '2024-Q2', '<! <= >=!'],
  ['2024-03-01', '2024-03-01 10:00', '<! <= ==! >=!'],
  ['2024-W09', '2024-W10', BELOW],
  ['2024-Q1', 'none', BELOW],
  ['2024-Q1', '2024-03', NO_ORDER],
  ['2024-Q1', '2024-W10', NO_ORDER],
  ['2024-03-01', 'today', NO_ORDER],
  ['2024-03-01', '2024-02-30', NO_ORDER],
  ['2024-03-01', '20240301', NO_ORDER],
  ['pending', '2024-03-01', NO_ORDER],
  ['n/a', '100', NO_ORDER],
  ['sick', '8:00', NO_ORDER],
  ['$5', '€6', NO_ORDER],
])('finds of %j and %j: %s', (a, b, expected) => {
  expect(holding(a, b)).toBe(expected);
});

it('knows that a function gives a date, where text may be a season', () => {
  const of = (left, b) => holding('2024-03-09', b, {}, left);
  expect(of('yearMonth($)', '2024-3')).toBe(SAME);
  expect(of('yearMonth($)', 'March')).toBe(NO_ORDER);
  expect(of('yearQuarter($)', 'Q1')).toBe(NO_ORDER);
});

it('reads a bound with no offset in the zone, or else at the offset beside it', () => {
  for (const evening of ['2023-12-31T20:15:00-05:00', 'Dec 31 2023 20:15:00 -0500']) {
    expect(holding(evening, '2023-12-31 21:00:00')).toBe(BELOW);
    expect(holding(evening, '2023-12-31 20:15:00', {}, 'dateTime($)')).toBe(SAME);
    expect(holding(evening, '2024')).toMatch(/^< /);
    expect(holding(evening, '2023-12-31 21:00:00', { timeZone: 'UTC' })).toBe(ABOVE);
    expect(holding(evening, '2024-01-01 02:15:00', { timeZone: 'Europe/Berlin' })).toBe(SAME);
  }
  const record = { at: '2023-12-31T20:15-05:00', utc: '2023-12-31T23:00Z', due: '2024-01-01' };
  const script = 'select([dateTime($.utc) < dateTime($.at), $.due > $.at])';
  expect(runReport(script, [record]).rows).toEqual([[true, true]]);
});

it("orders words as the report's language does", () => {
  expect([holding('Äpfel', 'Zoo'), holding('Äpfel', 'Zoo', { locale: 'de' })]).toEqual([
    ABOVE,
    BELOW,
  ]);
});

it('does not let === find one date unequal to itself', () => {
  const run = (operator) => runReport(`select("2024-03-01" ${operator} $)`, ['2024/03/01']).rows;
  expect(() => run('===')).toThrow(refusal('argument', 'write =='));
  expect(run('==')).toEqual([true]);
});

it('judges every pair, however late it comes', () => {
  const days = [...Array<string>(3000).fill('2024-03-01'), '2024-03-01 10:00'];
  const script = 'pick($ <= "2024-03-01") count()';
  expect(() => runReport(script, days)).toThrow(refusal('argument', 'record 3001'));
  const { rows, notes } = runReport(script, days, {}, { strict: false });
  expect([rows, notes.map(({ code }) => code)]).toEqual([[3000], ['date-as-text']]);
});

it('puts two moments in the order of their instants, as sort does', () => {
  const moment = fc
    .tuple(fc.integer({ min: 0, max: 200 }), fc.constantFrom(-5, 0, 1), fc.constantFrom('T', ' '))
    .map(([quarters, hours, gap]) => {
      const time = Date.UTC(2024, 1, 28) + quarters * 900_000;
      const wall = new Date(time + hours * 3_600_000).toISOString().slice(0, 19).replace('T', gap);
      return { time, text: wall + (hours ? `${hours < 0 ? '-' : '+'}0${Math.abs(hours)}:00` : '') };
    });
  const report = compileReport('select([$.a < $.b, $.a == $.b, $.a > $.b, [$.a, $.b].sort()[0]])');
  const property = fc.property(moment, moment, (a, b) => {
    expect(report.run([{ a: a.text, b: b.text }]).rows).toEqual([
      [a.time < b.time, a.time === b.time, a.time > b.time, (b.time < a.time ? b : a).text],
    ]);
  });
  fc.assert(property, runs(300));
});
