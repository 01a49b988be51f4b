import { compileReport } from '@mangler/report';
import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { explainReport, streamReport } from './index.js';

const explain = (script, variables?, options?) =>
  explainReport(compileReport(script), variables, options);
const places = (...args) =>
  explain(...args)
    .steps.map(({ runs }) => runs)
    .join(' ');

it.each([
  ['', ''],
  ['pick($.a > 1) pick($.b == "x" || $.c) sort($.a)', 'database here here'],
  ['pick($.a > 1 && $.b.trim()) count()', 'database here'],
  [
    'pick($.a * 2 > $.b) summarize({y: year($.d), n: avg(-$.a)}) limit(1)',
    'database database here',
  ],
  ['pick(true) summarize({one: 1, both: $.a > 1 || $.b < 2, n: count($.a)})', 'database database'],
  ['pick($.a > avg($.a)) count()', 'here here'],
  ['limit(5) pick($.a > 1)', 'here here'],
  ['summarize({m: median($.a)})', 'here'],
  ['summarize({m: sum($.a ** 2)})', 'here'],
  ['summarize({m: sum(+$.a)})', 'here'],
  ['summarize({k: $.a + "x"})', 'here'],
  ['summarize({k: $})', 'here'],
  ['pick($.a === $.b) count()', 'here here'],
  ['pick(date($.a) == {{day}}) count()', 'here here'],
  ['pick($.a > "\u{1f600}") count()', 'here here'],
  ['pick("abc".includes($.a)) count()', 'here here'],
  ['pick($.a.includes(null)) count()', 'here here'],
  ['pick([1, "a"].includes($.a)) count()', 'database here'],
  ['pick($.a.length > 1)', 'here'],
  ['summarize({n: sum((Number($.a) ?? 0) - $.b / 2 + $.c % 3), k: $.t ?? "none"})', 'database'],
  [
    'summarize({n: countIf($.a == "" && !$.b), m: max(yearMonth($.d)), c: $.c ?? $.d > 1})',
    'database',
  ],
  [
    'pick(date($.a) == $.b || $.c >= "2024-03-01" || $.d == "2024-03" || $.e < "m") count()',
    'database database',
  ],
  [
    'pick($.a.includes("x") && [].includes($.b) && $.c === "5" && $.d.e > "5") count()',
    'database database',
  ],
  ['summarize({k: $.a > {{day}} && $["b.c"] == $.d && $.e != true})', 'database'],
  ['summarize({k: $.a ?? $.b})', 'here'],
  ['summarize({k: $.a === ""})', 'here'],
  ['summarize({k: $.a > "$5"})', 'here'],
  ['summarize({k: $.a == "1.3.2024"})', 'here'],
  ['summarize({k: date($.a) < yearMonth($.b)})', 'here'],
  ['summarize({k: ["a", ""].includes($.a)})', 'here'],
])('says where the steps of %j run', (script, expected) => {
  const variables = { day: new Date(0) };
  expect(places(script, variables)).toBe(expected);
  for (const { runs, reason } of explain(script, variables).steps)
    expect(Boolean(reason)).toBe(runs === 'here');
});

it('puts match first, and chooses the fields that are read', () => {
  expect(explain('select({a: $.b.c})', {}, { match: { tenant: 7 } }).pipeline).toEqual([
    { $match: { tenant: 7 } },
    { $sort: { _id: 1 } },
    { $project: { _id: 0, b: 1 } },
  ]);
});

it('leaves totals here where the driver would read or compare in another way', () => {
  expect(places('summarize({s: sum($.a)})', {}, { driver: { useBigInt64: true } })).toBe('here');
  expect(places('pick($.a != "x") count()', {}, { driver: { collation: { locale: 'en' } } })).toBe(
    'here here',
  );
});

it('never writes an object from a variable into the pipeline', () => {
  const { pipeline } = explain('pick($.a == {{v}}) count()', { v: { $where: 'x' } });
  expect(JSON.stringify(pipeline)).not.toContain('$where');
});

it.each([
  [5, 'the options'],
  [{ match: 'a' }, '"match"'],
  [{ match: null }, '"match"'],
  [{ match: [] }, '"match"'],
  [{ driver: 1 }, '"driver"'],
  [{ driver: { out: 'copy' } }, '"out"'],
  [{ driver: { explain: true } }, '"explain"'],
  [{ macth: {} }, /"macth".*match, driver/],
  [{ timeZone: 'Mars' }, '"timeZone"'],
])('refuses the options %j', (options, text) => {
  expect(() => explain('count()', {}, options)).toThrow(refusal('argument', text));
});

it('refuses options in the place of the variables, but not a variable of the same name', () => {
  expect(() => explain('count()', { match: { tenant: 7 } })).toThrow(
    refusal('argument', '"match"'),
  );
  expect(places('pick($.a == {{match}})', { match: 1 })).toBe('database');
});

it('refuses a database for a collection', () => {
  expect(() => streamReport(compileReport('count()'), { aggregate() {} })).toThrow(
    refusal('argument', 'db.collection'),
  );
});

it('refuses a script for a report, a name for a collection, and a missing variable or table', () => {
  expect(() => explainReport('count()')).toThrow(refusal('argument', 'compileReport'));
  expect(() => streamReport(compileReport('count()'), 'flights')).toThrow(
    refusal('argument', 'db.collection'),
  );
  expect(() => explain('pick($.a > {{least}})')).toThrow(refusal('argument', 'least'));
  expect(() => explain('join("shops", $.a)')).toThrow(refusal('argument', 'shops'));
});
