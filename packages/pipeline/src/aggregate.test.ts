import { ManglerError, registerType, removeType } from '@mangler/core';
import { describe, expect, it, vi } from 'vitest';
import { nested, nestedArrays, refusal, sparse } from '../../../tooling/config/test-helpers.js';
import { Aggregate } from './index.js';

const of = (records, options?) => new Aggregate(records, options);
const shared = () => nested(40, (inner) => [inner, inner]);

describe('an instance', () => {
  it('keeps the records that an iterable had when it was made', () => {
    const source = [1, undefined, , 2];
    const all = of(source);
    source.push(3);
    all.toArray().pop();
    expect([...all]).toStrictEqual([1, undefined, 2]);
    expect(of(new Set('ab')).toArray()).toEqual(['a', 'b']);
    expect(of(sparse({ 4e9: 'far' })).toArray()).toEqual(['far']);
    expect(new Aggregate().count()).toBe(0);
  });

  it.each([null, 5, 'text', { a: 1 }])('refuses %j as records', (records) => {
    expect(() => of(records)).toThrow(refusal('argument', 'iterable'));
  });

  it('reads its options at each call, and hands on a copy', () => {
    const all = of([1, 2]);
    all.options.selfSymbol = 'n';
    const next = all.select('n + 1');
    all.options.maxSteps = 1;
    expect(() => all.select('n')).toThrow(refusal('limit'));
    expect(next.select('n * 2').toArray()).toEqual([4, 6]);
    expect(() => of([], { loger: 1 })).toThrow(refusal('argument', 'logger'));
  });

  it.each([undefined, null, ''])('takes %j as the identity', (none) => {
    expect(of([2, 0, 1, 2]).pick(none).select(none).distinct(none).sort(none).toArray()).toEqual([
      1, 2,
    ]);
  });

  it('gives a function the record alone, and lets its errors pass', () => {
    expect(
      of(['7', '7'])
        .select((...args) => args)
        .toArray(),
    ).toEqual([['7'], ['7']]);
    const error = new ManglerError('argument', 'mine');
    const fail = () => {
      throw error;
    };
    expect(() => of([1]).pick(fail)).toThrow(expect.toSatisfy((thrown) => thrown === error));
  });

  it('names the step and the record in an error', () => {
    expect(() => of([1, 'x']).select('$.toFixed()')).toThrow(
      refusal('argument', '(in select, record 2, line 1, column 3)'),
    );
    expect(() => of([]).pick('$ =')).toThrow(refusal('syntax'));
    expect(() => of([]).pick({ a: 1 } as never)).toThrow(refusal('argument', 'a lambda'));
  });
});

describe('this', () => {
  it('is what the step received, and a call on it is worked out once', () => {
    const seen = vi.fn((n) => n);
    const shares = of([0, 1, 4], { functions: { seen } })
      .pick('$')
      .select('$ / Math.max(...this.map(n => seen(n)))');
    expect(shares.toArray()).toEqual([0.25, 1]);
    expect(seen).toHaveBeenCalledTimes(2);
  });

  it('is worked out afresh where a call depends on an outer parameter or on chance', () => {
    expect(of([1, 2]).select('this.filter(n => n <= $).length').toArray()).toEqual([1, 2]);
    expect(of([1, 2]).select('this.map(a => this.map(b => a * b))[1]').toArray()[0]).toEqual([
      2, 4,
    ]);
    expect(of([1, 2]).select('this.map(Math.random)[0]').distinct().count()).toBe(2);
    expect(of([1, 2]).select('this.map(n => Math.random())[0]').distinct().count()).toBe(2);
  });
});

describe('sort', () => {
  const [first, second] = [{ n: 1 }, { n: 0 }];
  const keys = [
    null,
    first,
    [1, 2],
    true,
    'a',
    NaN,
    10,
    [1],
    new Date(5),
    second,
    'B',
    false,
    2n,
    undefined,
  ];

  it('orders kinds, with ties in their order and missing keys last either way', () => {
    const missing = [null, NaN, undefined];
    expect(of(keys).sort().toArray()).toEqual([
      2n,
      new Date(5),
      10,
      'B',
      'a',
      false,
      true,
      [1],
      [1, 2],
      first,
      second,
      ...missing,
    ]);
    expect(of(keys).sort('$', 'desc').toArray()).toEqual([
      first,
      second,
      [1, 2],
      [1],
      true,
      false,
      'a',
      'B',
      10,
      new Date(5),
      2n,
      ...missing,
    ]);
  });

  it('puts a missing element of a key last too', () => {
    expect(
      of([
        [1, null],
        [1, 2],
        [1, 3],
      ])
        .sort('$', 'desc')
        .toArray(),
    ).toEqual([
      [1, 3],
      [1, 2],
      [1, null],
    ]);
  });

  it('takes a comparator, and keeps its ties in order downwards', () => {
    const words = ['bb', 'a', 'cc'];
    expect(of(words).sort('a, b => a.length - b.length', 'desc').toArray()).toEqual([
      'bb',
      'cc',
      'a',
    ]);
    expect(new Aggregate([3n, 1n]).sort((a, b) => a - b).toArray()).toEqual([1n, 3n]);
    expect(of([2, 1]).sort('a, b => null').toArray()).toEqual([2, 1]);
  });

  it('refuses a boolean comparator and an unknown order', () => {
    expect(() => of([1, 2]).sort('a, b => a > b')).toThrow(refusal('argument', 'a - b'));
    expect(() => new Aggregate([1, 2]).sort((a, b) => a > b)).toThrow(refusal('argument'));
    expect(() => of([]).sort('$', 'down' as never)).toThrow(refusal('argument', '"desc"'));
  });

  it('compares deep, shared and sparse keys at the cost of what they hold', () => {
    for (const make of [() => nestedArrays(999), shared, () => sparse({ 4e9: 0 })]) {
      expect(
        of([2, 1])
          .sort((n) => [make(), n])
          .toArray(),
      ).toEqual([1, 2]);
    }
    expect(
      of([2, 1])
        .sort((n) => sparse({ 4e9: n }))
        .toArray(),
    ).toEqual([1, 2]);
    expect(() => of([nestedArrays(50_000), nestedArrays(50_000)]).sort()).toThrow(refusal('limit'));
  });
});

describe('mid', () => {
  it.each([
    [1, 2, 'bc'],
    [undefined, 1, 'ab'],
    [3, null, 'de'],
    [1.9, 2.9, 'bc'],
    [-2, undefined, 'de'],
    [1, -1, 'bcde'],
    [-9, -5, 'a'],
    [0, -9, ''],
    [3, 1, ''],
    [-0.5, 0, 'a'],
    ['2 - 1', () => 9, 'bcde'],
    ['this.length / 2', 'this.length - 2', 'cd'],
  ])('keeps %s to %s', (start, end, kept) => {
    expect(
      of([...'abcde'])
        .mid(start, end)
        .toArray()
        .join(''),
    ).toBe(kept);
  });

  it.each([NaN, '$.n', "'x'", true])('refuses %s', (start) => {
    expect(() => of([1]).mid(start as never)).toThrow(refusal('argument', 'a number'));
  });
});

describe('distinct', () => {
  it('tells records apart by content', () => {
    const long = 'x'.repeat(20_000);
    const kept = [
      1,
      '1',
      'number1',
      1n,
      NaN,
      0,
      null,
      undefined,
      { a: 1, b: [2n] },
      new Date(1),
      long,
      [long],
      new Map(),
    ];
    const again = [1, 1n, NaN, -0, undefined, { b: [2n], a: 1 }, new Date(1), 'x'.repeat(20_000)];
    expect(
      of([...kept, ...again])
        .distinct('$')
        .toArray(),
    ).toEqual(kept);
  });

  it('takes deep, shared, sparse and cyclic keys, but none 50,000 deep', () => {
    const ring = () => {
      const node = { next: {} };
      return (node.next = node);
    };
    for (const make of [() => nestedArrays(1000), shared, () => sparse({ 4e9: 1 }), ring]) {
      expect(of([make(), make()]).distinct('$').count()).toBe(1);
    }
    expect(() => of([nestedArrays(50_000)]).distinct()).toThrow(refusal('limit'));
  });
});

describe('mapReduce', () => {
  it('folds by key in the order first seen, skipping what the mapper passes over', () => {
    const rows = of([2, '2', 0, 2, [1], [1]])
      .mapReduce('$ ? {key: $, value: 1} : null', 'key, a, b => [key, a + b]')
      .toArray();
    expect(rows).toEqual([
      { key: 2, values: [2, 2] },
      { key: '2', values: 1 },
      { key: [1], values: [[1], 2] },
    ]);
    expect([rows[1]!.value, Object.keys(rows[1]!)]).toEqual([1, ['key', 'values']]);
  });

  it('keeps the first value without a reducer, and a missing key as a key', () => {
    expect(of([1, 2]).mapReduce('{key: $.none, value: $}').toArray()).toEqual([
      { key: undefined, values: 1 },
    ]);
  });

  it('concatenates as concat does, and leaves the first array alone', () => {
    const gather = (values, reducer = '_, a, b => a.concat(b)') =>
      of(values).mapReduce('{key: 0, value: $}', reducer).toArray()[0]!.values;
    expect(gather([Object.freeze([1]), [2, [3]], 4])).toEqual([1, 2, [3], 4]);
    expect(gather(['a', 'b'])).toBe('ab');
    expect(gather([[1], [2]], '_, a, b => b.concat(a)')).toEqual([2, 1]);
    expect(gather([[1], [[2]]], '_, a, b => a.concat(...b)')).toEqual([1, 2]);
  });

  it('refuses a reducer that does not name all three, and a mapper that gives no key', () => {
    expect(() => of([]).mapReduce('$', 'a, b => a + b')).toThrow(refusal('syntax', 'three'));
    for (const mapper of ['$', '{name: $}']) {
      expect(() => of([1]).mapReduce(mapper)).toThrow(refusal('argument', 'record 1'));
    }
  });
});

describe('unwind', () => {
  it('gives a row for each element, one for another value, and none for nothing', () => {
    const records = [
      { a: [1, null] },
      { a: [] },
      { a: null },
      {},
      5,
      { a: 0 },
      { a: sparse({ 4e9: 2 }) },
    ];
    expect(of(records).unwind('$.a').toArray()).toEqual([
      { a: 1 },
      { a: null },
      { a: 0 },
      { a: 2 },
    ]);
  });

  it('copies only what is on the way', () => {
    const record = { other: {}, list: [{}, { tags: ['x'] }] };
    for (const field of ['list[1].tags', 'list[-1].tags', 'list.1.tags']) {
      const [row] = of([record]).unwind<typeof record>(field).toArray();
      expect(row).toEqual({ other: {}, list: [{}, { tags: 'x' }] });
      expect(row!.other).toBe(record.other);
      expect(row!.list[0]).toBe(record.list[0]);
    }
    expect(record.list[1]).toEqual({ tags: ['x'] });
  });

  it('copies an instance as a plain object, a registered one by its entries', () => {
    class Post {
      id = 1;
      tags = ['x'];
    }
    expect(of([new Post()]).unwind('tags').toArray()).toStrictEqual([{ id: 1, tags: 'x' }]);
    registerType(Post, {
      each: (_, visit) =>
        [
          ['tags', ['y']],
          [1, 2],
          [{}, 3],
        ].forEach(([key, value]) => visit(key, value)),
    });
    try {
      expect(of([new Post()]).unwind('tags').toArray()).toStrictEqual([{ 1: 2, tags: 'y' }]);
    } finally {
      removeType(Post);
    }
  });

  it('creates the way to the field for a lambda, never through a prototype', () => {
    expect(of([{}]).unwind('a[0].b', '[1]').toArray()).toEqual([{ a: [{ b: 1 }] }]);
    expect(JSON.stringify(of([{}]).unwind('__proto__.x', '1').toArray())).toBe(
      '[{"__proto__":{"x":1}}]',
    );
    expect('x' in {}).toBe(false);
  });

  it.each([
    ['a.b', undefined, 'give an index'],
    ['a[5]', '1', 'no place 5'],
    ['n.b', '1', 'an object'],
    ['a[]', undefined, 'one place'],
    ['$', undefined, 'one place'],
    [undefined, undefined, 'one place'],
  ])('refuses the field %s', (field, lambda, message) => {
    expect(() => of([{ a: [{ b: [1] }], n: 1 }]).unwind(field!, lambda)).toThrow(
      refusal('argument', message),
    );
  });
});

describe('log', () => {
  it('gives the logger the values and a copy of the records, unless it is disabled', () => {
    const logger = vi.fn((...line) => line.at(-1).push('changed'));
    const all = of([1], { logger });
    expect(all.log('a', 2)).toBe(all);
    all.options.disableLogger = true;
    expect(all.log().toArray()).toEqual([1]);
    expect(logger.mock.calls).toEqual([['a', 2, [1, 'changed']]]);
  });

  it('writes to the console by default', () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    of([1]).log('a');
    expect(log).toHaveBeenCalledWith('a', [1]);
    log.mockRestore();
  });
});

describe('extension points', () => {
  it('keep the class through every step', () => {
    class Indexed extends Aggregate {
      indexed() {
        const rows: unknown[] = [];
        this._each(function (record, index, records) {
          rows.push([record, index, records === this._records()]);
        });
        return this.newFrom(rows);
      }
    }
    expect(new Indexed(['b', 'a']).sort().mid(1).indexed().toArray()).toEqual([['b', 0, true]]);
  });

  it('give the function for a lambda', () => {
    const given = () => 1;
    expect(Aggregate.lambda(given)).toBe(given);
    expect(Aggregate.lambda()(given)).toBe(given);
    expect(Aggregate.lambda('$ + this.n').call({ n: 1 }, 2)).toBe(3);
    expect(of([1, 3], { selfSymbol: 'n' }).lambda('n / this.length')(3)).toBe(1.5);
    expect(() => Aggregate.lambda(5 as never)).toThrow(refusal('argument'));
    expect(() => Aggregate.lambda('(')).toThrow(refusal('syntax'));
  });

  it('take the default selfSymbol from Aggregate.lambda', () => {
    Aggregate.lambda.selfSymbol = 'it';
    try {
      expect([
        Aggregate.lambda('it')(1),
        of([2]).select('it').toArray(),
        Aggregate.executePipeline('pick("it") count()', [1]),
      ]).toEqual([1, [2], 1]);
    } finally {
      Aggregate.lambda.selfSymbol = '$';
    }
  });

  it('extend a target, deeply into copies', () => {
    const all = of([]);
    const inner = { a: 1, list: [1, 2] };
    const from = { inner: { b: new Date(0), list: [3], more: [{}] }, none: undefined };
    expect(all.extend({ none: 1, inner }, null, from)).toEqual({ none: 1, inner: from.inner });
    const merged = all.extend(true, { inner }, from, { inner: { c: 1 } });
    expect(merged).toStrictEqual({
      inner: { a: 1, b: new Date(0), c: 1, list: [3, 2], more: [{}] },
    });
    expect(inner).toEqual({ a: 1, list: [1, 2] });
    expect(Object.keys(all.extend(true, {}, JSON.parse('{"__proto__": {"x": 1}}')))).toEqual([
      '__proto__',
    ]);
    expect(all.extend(true, {}, { deep: nestedArrays(1000) })).toHaveProperty('deep');
  });

  it('refuse what extend cannot do, and leave the target as it was', () => {
    const all = of([]);
    const ring = { a: 1, self: {} };
    ring.self = ring;
    const target = {};
    expect(() => all.extend(true, target, ring)).toThrow(refusal('cycle'));
    expect(() => all.extend(true, target, { a: 1, b: nestedArrays(50_000) })).toThrow(
      refusal('limit'),
    );
    expect(() => all.extend(true, target, { a: 1, b: shared() })).toThrow(refusal('limit'));
    expect(target).toEqual({});
    expect(() => all.extend(Object.freeze({}), { a: 1 })).toThrow(refusal('argument'));
    expect(() => all.extend(5 as never)).toThrow(refusal('argument'));
  });
});
