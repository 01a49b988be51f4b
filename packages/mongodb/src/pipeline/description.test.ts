import { compileReport } from '@mangler/report';
import { expect, it } from 'vitest';
import { readRequest } from '../options.js';

const described = (script, variables?, options?) =>
  readRequest('test', compileReport(script, options), variables, undefined).description;
const field = (...path) => ({ type: 'field', path });
const value = (given) => ({ type: 'value', value: given });
const operation = (name, ...operands) => ({ type: 'operation', name, operands });
const other = { type: 'other' };

it.each([
  ['$.a.b[0] > -2', operation('>', field('a', 'b', '0'), value(-2))],
  ['$.{{v}} == `${{{v}}}!`', operation('==', field('x'), value('x!'))],
  ['$.a && $.b && !$.c', operation('&&', field('a'), field('b'), operation('!', field('c')))],
  ['$.a && $.b || $', operation('||', operation('&&', field('a'), field('b')), field())],
  [
    '[1, 2].includes($.a * 2)',
    operation('includes', value([1, 2]), operation('*', field('a'), value(2))),
  ],
  [
    'date($.a) < addDays(today(), -1)',
    operation('<', operation('date', field('a')), value('2024-02-29')),
  ],
  ['Number($.a) ?? 0', operation('??', operation('Number', field('a')), value(0))],
  ['$.a > 1 - "x"', operation('>', field('a'), other)],
  ['$.a > next1()', operation('>', field('a'), other)],
  ['year($.a)', other],
  ['date($.a, "YYYYMM")', other],
  ['$.a.startsWith("x")', other],
  ['$[$.a]', other],
  ['$[null]', other],
  ['$.a ? 1 : 2', other],
])('has the condition %s', (condition, term) => {
  const options = { now: new Date('2024-03-01'), functions: { next1: () => 1, year: () => 1 } };
  expect(described(`pick(${condition})`, { v: 'x' }, options).picks).toEqual([term]);
});

it('gives up on a formula that is nested deeply', () => {
  expect(JSON.stringify(described(`pick($.a${' + 1'.repeat(500)})`).picks)).not.toContain('field');
});

it.each([
  [true, 'other'],
  [['missing-term'], 'other'],
  [['no-match'], 'operation'],
])('keeps arithmetic to itself if its notes are errors: %j', (strict, type) =>
  expect(described('pick($.a + 1)', {}, { strict }).picks[0].type).toBe(type),
);

it('has the picks that come first, and the summary right after them', () => {
  expect(described('pick($.a) summarize({k: $.k, r: sum($.v) / count()}) limit(1)')).toEqual({
    picks: [field('a')],
    summary: {
      keys: [field('k')],
      totals: [{ name: 'sum', value: field('v') }, { name: 'count' }],
    },
    fields: ['k', 'v', 'a'],
    timeZone: 'UTC',
  });
  expect(described('pick($.a > avg($.a)) count()')).toMatchObject({
    picks: [],
    summary: undefined,
  });
});

it.each([
  ['sort($.a) join("t", $.b) select({c: $.c.d}) pick($.c)', ['a', 'b', 'c']],
  ['count()', []],
  ['pick($.a)', undefined],
  ['select({...$})', undefined],
  ['distinct() count()', undefined],
  ['omit("a") count()', undefined],
])('has the fields of %s', (script, fields) => {
  const found = described(script, {}, { tables: { t: [] } }).fields;
  expect(found?.filter((name) => name !== 't').toSorted()).toEqual(fields);
});
