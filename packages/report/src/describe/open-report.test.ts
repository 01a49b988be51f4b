import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { compileReport } from '../compile-report.js';
import { openReport } from './open-report.js';

const open = (script, variables?, options?) =>
  openReport('test', compileReport(script, options), variables, undefined);
const field = (...path) => ({ type: 'field', path });
const value = (given) => ({ type: 'value', value: given });
const operation = (name, ...operands) => ({ type: 'operation', name, operands });
const other = { type: 'other' };

describe('the description', () => {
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
    expect(open(`pick(${condition})`, { v: 'x' }, options).description.picks).toEqual([term]);
  });

  it('gives up on a formula that is nested deeply', () => {
    const { picks } = open(`pick($.a${' + 1'.repeat(500)})`).description;
    expect(JSON.stringify(picks)).not.toContain('field');
  });

  it.each([
    [true, 'other'],
    [['missing-term'], 'other'],
    [['no-match'], 'operation'],
  ])('keeps arithmetic to itself if its notes are errors: %j', (strict, type) =>
    expect(open('pick($.a + 1)', {}, { strict }).description.picks[0].type).toBe(type),
  );

  it('has the picks that come first, and the summary right after them', () => {
    expect(
      open('pick($.a) summarize({k: $.k, r: sum($.v) / count()}) limit(1)').description,
    ).toEqual({
      steps: ['pick', 'summarize', 'limit'],
      picks: [field('a')],
      summary: {
        keys: [field('k')],
        totals: [{ name: 'sum', value: field('v') }, { name: 'count' }],
      },
      fields: ['a', 'k', 'v'],
      stopsEarly: true,
      timeZone: 'UTC',
    });
    expect(open('pick($.a > avg($.a)) count()').description).toMatchObject({
      picks: [],
      summary: undefined,
    });
    expect(open('').description.steps).toEqual([]);
  });

  it.each([
    ['sort($.a) join("t", $.b) select({c: $.c.d}) pick($.c)', ['a', 'b', 't', 'c']],
    ['count()', []],
    ['pick($.a)', undefined],
    ['select({...$})', undefined],
    ['distinct() count()', undefined],
    ['omit("a") count()', undefined],
  ])('has the fields of %s', (script, fields) => {
    expect(open(script, {}, { tables: { t: [] } }).description.fields).toEqual(fields);
  });

  it.each([
    ['select({...$, a: 1}) select($) select() mid(0, 1)', true],
    ['select({...$.a}) limit(1)', false],
    ['select({[$.a]: 1}) limit(1)', false],
    ['select($.a) limit(1)', false],
    ['collect("a") limit(1)', false],
  ])('says whether %s can stop early and know its columns', (script, stopsEarly) => {
    expect(open(script).description.stopsEarly).toBe(stopsEarly);
  });
});

describe('the run', () => {
  it('refuses what is no report, and a missing variable', () => {
    expect(() => openReport('test', {}, {}, undefined)).toThrow(
      refusal('argument', 'compileReport'),
    );
    expect(() => open('limit({{n}})')).toThrow(refusal('argument', 'not given'));
  });

  it('joins groups, and runs the later steps on their rows', () => {
    const report = open(
      'pick($.v > 0) summarize({k: $.k, n: count(), mean: avg($.v), top: max($.v)}) sort($.n)',
    );
    const group = (key, size, count, sum, top) => ({
      keys: [key],
      size,
      totals: [{ count: size }, { count, value: sum }, { count: 0, value: top }],
    });
    expect(
      report.finish([group('', 2, 2, 4, 3), group('a', 1, 0, 0, null), group(null, 1, 1, 5, 5)]),
    ).toEqual([
      { k: 'a', n: 1, mean: null, top: null },
      { k: null, n: 3, mean: 3, top: 5 },
    ]);
    expect(report.columns()).toEqual(['k', 'n', 'mean', 'top']);
  });

  it('has totals of no groups', () => {
    expect(open('summarize({n: count(), s: sum($.v)})').finish([])).toEqual([{ n: 0, s: 0 }]);
    expect(open('count()').finish([{ size: 4 }, { size: 3 }])).toEqual([7]);
  });

  it('learns names from records that it only looks at, and columns from what is declared', () => {
    const report = open('pick($.a == 1 || $.b == 2)');
    report.thin();
    report.look([{ z: 0, b: 0 }]);
    expect(report.sought()).toEqual([['a']]);
    report.look([{ a: 0 }]);
    expect(report.sought()).toEqual([]);
    expect(report.feed([{ a: 'x' }])).toEqual([]);
    expect(report.columns()).toEqual(['a']);
    report.declare(['z', 'a']);
    report.finish();
    expect([report.columns(), report.notes()]).toEqual([['z', 'a'], []]);
  });

  it('is not done at a limit while a name is unknown, and refuses it', () => {
    const report = open('limit(1) select({a: $.b})');
    report.feed([{ a: 1 }]);
    expect(report.isDone()).toBe(false);
    expect(() => report.finish()).toThrow(refusal('argument', 'No record has', { line: 1 }));
  });

  it('gives no note that needs the records past a limit', () => {
    const report = open('omit("b") limit(1)');
    report.feed([{ a: 1 }]);
    expect(report.isDone()).toBe(true);
    report.finish();
    expect(report.notes()).toEqual([]);
  });

  it('rehearses the described steps alone', () => {
    expect(() => open('summarize({s: sum($.a)})').rehearse([{ a: 'x' }])).toThrow('cannot take');
    expect(() => open('pick($.a) select($.a * 2)').rehearse([{ a: 'x' }])).not.toThrow();
  });
});
