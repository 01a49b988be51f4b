import { registerType, removeType } from '@mangler/core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { Aggregate, compilePipeline, executePipeline } from './index.js';

describe('what has not been awaited', () => {
  const all = new Aggregate<never>([2, 1] as never[]);
  const late = (() => Promise.reject(new Error('never seen'))) as never;
  const lateOrder = (async (a, b) => (await a) - b) as never;

  it.each<[string, () => unknown]>([
    ['a test', () => all.pick(late)],
    ['a key of sort', () => all.sort(late)],
    ['a comparator', () => all.sort(lateOrder)],
    ['a key of distinct', () => all.distinct(late)],
    ['a mapper', () => all.mapReduce(late)],
    ['the list of unwind', () => all.unwind('a', late)],
    ['a position', () => all.mid(late)],
    ['a function', () => executePipeline('pick("late($)")', all, {}, { functions: { late } })],
    ['the records', () => executePipeline('', Promise.resolve([]) as never)],
    ['a cursor', () => new Aggregate({ async *[Symbol.asyncIterator]() {} } as never)],
    ['the variables', () => executePipeline('', [], Promise.resolve({}))],
    ['a variable', () => executePipeline('pick("$ === {{v}}")', [], { v: Promise.resolve(1) })],
  ])('is refused as %s', (_, use) => {
    expect(use).toThrow(refusal('argument', 'await'));
  });

  it('is handed on by select and by a reducer, for the caller to await', async () => {
    const numbers = new Aggregate([1, 2]);
    expect(await Promise.all(numbers.select((n) => Promise.resolve(n * 2)))).toEqual([2, 4]);
    const [row] = numbers.mapReduce(
      '{key: 0, value: $}',
      async (_, a, b) => Number(await a) + Number(b),
    );
    expect(await row.values).toBe(3);
  });
});

it('never runs the constructor of a subclass of Array', () => {
  class Batch extends Array {
    constructor(rows) {
      super();
      this.push(...rows);
    }
  }
  const rows = new Batch([{ n: new Batch([3, 1]) }, { n: new Batch([2]) }]);
  const script =
    'mid(0, 1) select("{n: $.n.map(n => n).slice()}") unwind("n") select("$.n") toArray()';
  expect(executePipeline(script, rows)).toEqual([3, 1, 2]);
  expect(executePipeline('sort("$.n") mid(-1) select("$.n.includes(3)") toArray()', rows)).toEqual([
    true,
  ]);
});

it('takes null for an option that is not given', () => {
  const none = { selfSymbol: null, functions: null, maxSteps: null, logger: null } as never;
  const program = compilePipeline('pick("$ > 1") count()', { maxSteps: 1 });
  expect(() => program([1, 2], null, none)).toThrow(refusal('limit'));
  expect(executePipeline('pick("$ > 1") count()', [1, 2], null, none)).toBe(1);
  expect(new Aggregate([2, 1], none).sort('$', null as never).toArray()).toEqual([1, 2]);
});

it('tells keys of every kind apart', () => {
  const long = 'k'.repeat(17_000);
  const keys = [
    0,
    1,
    -1,
    2 ** 31,
    -(2 ** 31),
    2 ** 32,
    0.5,
    NaN,
    '0',
    '1',
    '',
    `${long}a`,
    `${long}b`,
    true,
    null,
    undefined,
    [1],
    new Date(1),
  ];
  expect(new Aggregate([...keys, -0, ...structuredClone(keys)]).distinct().toArray()).toEqual(keys);
});

describe('an instance with a value handler', () => {
  class Id {
    constructor(readonly code: unknown) {}
  }
  beforeAll(() => void registerType(Id, { value: (id) => id.code as string }));
  afterAll(() => void removeType(Id));

  it.each([
    ['b', 'a'],
    [2, 1],
    [2.5, 1.5],
    [new Date(2), new Date(1)],
  ])('is a key as %s is', async (high, low) => {
    const keys = [new Id(high), new Id(low), new Id(high), low];
    const all = new Aggregate(keys);
    for (const key of ['$', '[$]']) {
      expect(all.sort(key).toArray()).toEqual([keys[1], low, keys[0], keys[2]]);
      expect(all.distinct(key).toArray()).toEqual(keys.slice(0, 2));
      expect((await compilePipeline(`distinct("${key}") count()`).stream(keys).next()).value).toBe(
        2,
      );
    }
    const groups = all.mapReduce('{key: $, value: 1}', 'k, a, b => a + b').toArray();
    expect(groups.map(({ key, values }) => [keys.indexOf(key as Id), values])).toEqual([
      [0, 2],
      [1, 2],
    ]);
  });
});

describe('a quote or parenthesis that is left open', () => {
  it.each([
    ['sort()\npick("$.n)\nselect("$.n")', 2, 6, 'quote is never closed'],
    ["pick('f($.n))\r\n  .select('$.n')", 1, 6, 'quote is never closed'],
    ['pick("$.n\nselect("$.n")', 1, 6, 'quote is never closed'],
    ['sort("$.n,\n  "desc")', 1, 6, 'quote is never closed'],
    ['pick("$.n)\n// the "best" ones\ncount()', 1, 6, 'quote is never closed'],
    ['pick("$.n”)\nselect("$.n")', 1, 6, 'curly quote'],
    ['pick("$.n &&\n  $.m)\nselect("$.n")', 1, 6, 'quote is never closed'],
    ['sort()\npick("$.n"\nselect("$.n")', 2, 5, '"(" is never closed'],
    ['mid(0,\ncount()', 1, 4, '"(" is never closed'],
    ['sort(\n  "$.n"\n;count()', 1, 5, '"(" is never closed'],
    ['count(\n\n', 1, 6, '"(" is never closed'],
    // These are closed, and the fault is where it shows.
    ['pick("($.n) &&\n  $.m == "x"")', 2, 11, 'single quotes'],
    ['pick("$.n &&\n  $.m.includes("x")")', 2, 17, 'single quotes'],
    ['sort("$.n"\n  "desc")', 2, 3, '"," or ")"'],
    ['pick(\n  $.n)', 2, 3, 'text in quotes'],
  ])('is found in %j', (script, line, column, message) => {
    expect(() => compilePipeline(script)).toThrow(refusal('syntax', message, { line, column }));
  });

  it('is not suspected in a string that spans lines', () => {
    expect(
      executePipeline(`select("')' +\n  $") log("a),\n") toArray()`, [1], null, { logger() {} }),
    ).toEqual([')1']);
  });
});
