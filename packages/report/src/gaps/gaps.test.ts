import fc from 'fast-check';
import { expect, it } from 'vitest';
import { refusal, runs } from '../../../../tooling/config/test-helpers.js';
import { compileReport, runReport } from '../index.js';

const bills = [
  { id: 1, total: 50, paid: 20, money: 'USD', state: 'sent', tags: ['a'], memo: 'x' },
  { id: 2, total: 70, paid: null, money: 'CHF', state: 'draft', tags: ['b'], memo: null },
  { id: 3, total: '', paid: null, money: 'JPY', state: 'sent', tags: ['c'], memo: 'y' },
];
const tables = {
  rates: [
    { money: 'USD', rate: 2 },
    { money: 'JPY', rate: null },
  ],
  bills,
};
const run = (script, records: readonly unknown[] = bills, options = {}) =>
  runReport(script, records, { rates: { USD: 2 } }, { tables, ...options });
const DUE = 'select({...$, due: $.total - $.paid})';
const RATE = 'join("rates", $.money, $.money, "r")';

it.each([
  'summarize({s: sum($.total - $.paid)})',
  'summarize({s: sum($.paid + $.total)})',
  'summarize({s: sum(round(-($.total - $.paid) * 1.2, 2))})',
  'summarize({s: sum($.total - $.paid ?? 0)})',
  'summarize({s: sum($.total - $.paid || 0)})',
  'summarize({s: sum($.id > 1 ? $.total - $.paid : 0)})',
  'summarize({s: sum($.total - $.paid > 0 ? $.total : 0)})',
  'summarize({s: sum([$].reduce((all, bill) => all + (bill.total - bill.paid), 0))})',
  'summarize({n: countIf($.total - $.paid > 0)})',
  'pivot({}, $.state, sum($.total - $.paid))',
  'select(runningSum($.total - $.paid))',
  'select($.total / sum($.total - $.paid))',
  'pick($.total - $.paid > 0)',
  'pick($.total - $.paid == 0)',
  'pick(0 != $.total - $.paid)',
  'pick(!($.total - $.paid > 0))',
  'pick([30, 70].includes($.total - $.paid))',
  'pick($.id > 0 && $.total - $.paid > 0 && $.id < 9)',
  'pick($.total - $.paid > 0 || $.id > 9)',
  'pick($.total - $.paid > avg($.paid))',
  'join("rates", $.total - $.paid, $.rate)',
  'joinAll("rates", [$.money, $.total - $.paid], [$.money, $.rate])',
  'limit(1) join("bills", $.id, $.total - $.paid)',
  `${DUE} summarize({s: sum($.due)})`,
  `${DUE} pick($.due > 0)`,
  `${DUE} sort($.id, "desc") omit("memo") unwind($.tags) ${RATE} limit(9) summarize({s: sum($.due)})`,
  `${DUE} select({owed: $.due}) select({gross: $.owed * 1.2}) select(runningSum($.gross))`,
  `${DUE} select($.due) summarize({s: sum($)})`,
  'select($.total - $.paid) summarize({s: sum($)})',
  'select({due: $.total - $.paid ?? 0, n: position()}) pick($.due > 0)',
  'select({isOpen: $.total - $.paid != 0}) pick($.isOpen)',
])('refuses %s, which would lose a total that has no payment', (script) => {
  expect(() => run(script)).toThrow(refusal('argument', /paid is empty, so . would lose 70 from/));
  const { notes } = run(script, bills, { strict: false });
  expect(notes.map(({ code }) => code)).toContain('missing-term');
});

it.each([
  `${RATE} summarize({s: sum($.total / $.r.rate)})`,
  `${RATE} pick(round($.r.rate) * $.total > 0)`,
  `${RATE} select({total: $.total, rate: $.r.rate}) summarize({s: sum($.total * $.rate)})`,
  `${RATE} select({...$, inEuros: $.total / $.r.rate}) summarize({s: sum($.inEuros)})`,
  'joinAll("rates", $.money) summarize({s: sum($.total * $.rates[0].rate)})',
  'summarize({s: sum($.total * {USD: 2}[$.money])})',
  'summarize({s: sum($.total * {{rates}}[$.money])})',
  'summarize({s: sum($.total * [{is: "USD", n: 2}].find(r => r.is == $.money)?.n)})',
])('refuses %s, which would lose a total that has no rate', (script) => {
  expect(() => run(script)).toThrow(refusal('argument', /found nothing, so . would lose 70 from/));
});

it.each([
  ['summarize({s: sum(($.total - $.paid) ?? 0)})', [{ s: 30 }]],
  ['summarize({s: sum(($.total - $.paid) || $.total)})', [{ s: 100 }]],
  ['summarize({s: sum(($.total ?? 0) - ($.paid ?? 0))})', [{ s: 100 }]],
  ['summarize({s: sum($.paid != null ? $.total - $.paid : null)})', [{ s: 30 }]],
  ['summarize({s: sum($.total * $.paid), mean: avg($.total - $.paid)})', [{ s: 1000, mean: 30 }]],
  ['summarize({n: countIf(100 - $.paid > 0 && $.id > 0)})', [{ n: 1 }]],
  [
    'summarize({n: countIf($.total - $.paid == null), m: countIf("" != $.total - $.paid)})',
    [{ n: 2, m: 1 }],
  ],
  ['pick($.total - $.paid > 0 && $.paid != null) select($.id)', [1]],
  ['pick($.total - $.paid > 0 || $.paid == null) select($.id)', [1, 2, 3]],
  ['pick($.id - previous($.total) < 0) select($.id)', [2, 3]],
  ['pick($.id + previous($.total) > 0) select($.id)', [2, 3]],
  ['pick($.paid - avg($.paid) == 0) select($.id)', [1]],
  ['select({...$, before: previous($.total)}) pick($.id - $.before < 0) select($.id)', [2, 3]],
  ['summarize({state: $.state, a: max($.total), b: max($.paid)}) pick($.a - $.b > 0) count()', [1]],
  ['pivot({id: $.id}, $.state, max($.total)) pick($.sent - $.draft > 0) count()', [0]],
  [`${DUE} select($.due)`, [30, null, null]],
  [`${DUE} pick($.state == "sent") summarize({s: sum($.due)})`, [{ s: 30 }]],
  [`${DUE} pick($.due != null) summarize({s: sum($.due)})`, [{ s: 30 }]],
  [`${DUE} summarize({s: sum($.due ?? $.total)})`, [{ s: 100 }]],
  [`${DUE} select({...$, due: $.paid}) summarize({s: sum($.due)})`, [{ s: 20 }]],
  [`${DUE} limit(1) summarize({s: sum($.due)})`, [{ s: 30 }]],
  ['select($.total - $.paid) pick($ != null) summarize({s: sum($)})', [{ s: 30 }]],
  ['joinAll("rates", $.money, $.money, "r") pick($.id * $.r.length > 0) select($.id)', [1, 3]],
  [`pick($.id != 2) ${RATE} summarize({s: sum($.id * $.r.rate)})`, [{ s: 2 }]],
])('answers %s, with no note', (script, rows) => {
  expect(run(script, bills, { strict: true }).rows).toEqual(rows);
});

it('only notes text that is joined, and a sum that goes into no total', () => {
  for (const script of [
    'pick($.state + $.memo == "sentx")',
    'pick("#" + $.id + $.memo == "")',
    'select($.total + $.paid)',
  ]) {
    expect(run(script).notes.map(({ code }) => code)).toEqual(['missing-term']);
  }
});

it('says nothing of all the records from the few that it looks at twice', () => {
  const records = [
    { a: 1, b: 1, k: 7 },
    { a: 1, b: null, k: 'none' },
  ];
  expect(run('pick($.a - $.b == 0 && $.k == 7)', records).notes).toEqual([]);
});

it.each([
  ['', 'sum($.in - $.out + $.fee)', 62.5, 10.5],
  [RATE, 'sum($.in / $.r.rate)', 90, 10],
])(
  'gives two cures, each of which holds for all the records: %s %s',
  (join, total, filled, left) => {
    const ledger = [
      { in: 20, out: '10', fee: 0.5, money: 'USD' },
      { in: 80, out: '', fee: 1, money: 'CHF' },
      { in: null, out: 29, fee: null, money: 'USD' },
    ];
    const sumOf = (before, formula) =>
      run(`${join} ${before} summarize({s: ${formula}})`, ledger).rows;
    let message = '';
    try {
      sumOf('', total);
    } catch (error) {
      ({ message } = error as Error);
    }
    const defaults = [...message.matchAll(/\(Number\((.*?)\) \?\? \d\)/g)];
    const cured = defaults.reduce(
      (formula, [cure, field]) => formula.replace(field!, () => cure),
      total,
    );
    expect(sumOf('', cured)).toEqual([{ s: filled }]);
    expect(sumOf(/pick\(.*?\)/.exec(message)![0], total)).toEqual([{ s: left }]);
  },
);

it('names the field and the operator, and offers no field in place of a part that is more', () => {
  expect(() => run('pick($.total - $.paid)')).toThrow(
    refusal('argument', 'record 2', { field: 'paid', column: 14 }),
  );
  const shifts = [
    { from: '8:00', to: '9:30' },
    { from: '', to: '2:00' },
  ];
  const total = (formula) => run(`summarize({s: sum(${formula})})`, shifts).rows;
  expect(() => total('hours($.to) - hours($.from)')).toThrow('write (Number(…) ?? 0) around each');
  expect(total('(Number(hours($.to)) ?? 0) - (Number(hours($.from)) ?? 0)')).toEqual([{ s: 3.5 }]);
});

it('refuses just where a record with one side reaches the sum, in one step or several', () => {
  const cell = fc.constantFrom(null, '', 1, '2.5');
  const records = fc.array(fc.record({ a: cell, b: cell, isKept: fc.boolean() }), { minLength: 1 });
  const reports = [
    'pick($.isKept) summarize({s: sum($.a - $.b)})',
    'select({...$, net: $.a - $.b}) sort($.a) pick($.isKept) select({n: $.net}) summarize({s: sum($.n)})',
  ].map((script) => compileReport(script));
  const property = fc.property(records, (given) => {
    const kept = given.filter(({ isKept }) => isKept);
    for (const report of reports) {
      if (kept.some(({ a, b }) => !a !== !b)) expect(() => report.run(given)).toThrow('would lose');
      else
        expect(report.run(given).rows).toEqual([
          { s: kept.reduce((s, { a, b }) => s + (+a! - +b!), 0) },
        ]);
    }
  });
  fc.assert(property, runs(200));
});

it('refuses an == that the formula of an earlier column rules out', () => {
  const script = 'summarize({month: yearMonth($), n: count()}) sort($.n) pick($.month == #)';
  expect(() => run(script.replace('#', '2'), [])).toThrow(refusal('syntax', 'never 2'));
  expect(run(script.replace('#', '"2024-02"'), ['2024-02-10']).rows).toHaveLength(1);
});

it('follows a loss through thousands of steps, and along the longest sum', () => {
  const steps = `select({n: $.total - $.paid}) ${'select({n: $.n * 1})'.repeat(3000)} pick($.n)`;
  for (const script of [steps, `pick($.total - $.paid${'+1'.repeat(4000)})`]) {
    expect(() => run(script)).toThrow('would lose 70');
  }
});
