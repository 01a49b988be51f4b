import { registerType } from '@mangler/core';
import { expect, it, vi } from 'vitest';
import { nested, refusal, sparse, whilePolluted } from '../../../tooling/config/test-helpers.js';
import { compileQuery, test } from './index.js';

const day = new Date('2024-03-01T00:00:00Z');
const through = (...values) => ({ a: values.map((b) => (b === undefined ? {} : { b })) });

it.each([
  [{}, [null, undefined, 5], []],
  [5, [5, [5], [[1, [5]]]], ['5', { a: 5 }, null]],
  [null, [null, [null]], [undefined, 0]],
  [undefined, [undefined], [null, [undefined]]],
  [NaN, [NaN, [NaN]], [0]],
  [day, [new Date(day), [day]], [+day]],
  [[], [[], [[]]], [[1], {}]],
  [
    [1, 2],
    [
      [2, 3, 1],
      [[1], [2]],
    ],
    [[1, 1], 1],
  ],
  [/^1/g, ['1', '12', 12, ['x', '1']], ['21', 1n, null]],
  [/def/, [], [undefined]],
  [(n) => n?.length, [[0], 'a'], [[], 5]],
  [{ $eq: { a: [1] } }, [{ a: [1] }, [{ a: [1] }]], [{ a: [1], b: 2 }]],
  [{ '===': [1] }, [[1], [0, [1]]], [1]],
  [{ $ne: 1 }, [2, undefined, [2]], [1, [1, 2]]],
  [{ $ne: null }, [0, '', []], [null, undefined, [1, null]]],
  [{ $nin: [null, 1] }, [0, []], [null, undefined, 1]],
  [{ 'a.b': { $ne: null } }, [{ a: [{ b: 1 }] }], [{ a: [{}] }, {}]],
  [{ '!==': null }, [undefined], [null]],
  [5n, [5, 5n, [5]], ['5', 5.5]],
  [{ $eq: 2 ** 53 }, [2n ** 53n, [2n ** 53n]], [2n ** 53n + 1n]],
  [{ $eq: { a: [5n] } }, [{ a: [5] }], [{ a: ['5'] }]],
  [{ $in: [5n, 6, 2n ** 53n + 1n] }, [5, 6n, 2n ** 53n + 1n], [2 ** 53, '5']],
  [{ $in: Array.from({ length: 20 }, (_, n) => ({ n })) }, [{ n: 7n }], [{ n: 70n }]],
  [{ $all: [1n, 2] }, [[2n, 1]], [[1, 1n]]],
  [{ $mod: [2, 1] }, [3.5, 2n ** 60n + 1n], [4.5, 2n ** 60n]],
  [{ $type: ['number', String] }, [1, 'a', [1]], [[], null]],
  [{ $type: [] }, [[]], [1]],
  [{ $type: 0 }, [7], ['7']],
  [{ $regex: '\\Ab\\z', $options: 'm' }, ['b'], ['Abz', 'a\nb', 'b\n']],
  [{ $regex: 'b\\Z' }, ['b', 'b\n'], ['bZ']],
  [{ $regex: '^\\p{Lu}\\\\A' }, ['É\\A'], ['p{Lu}\\A']],
  [{ $gt: '20' }, ['100.00', '$21', 21], ['9.50', 'n/a', '', '2024-01-01']],
  [{ $gt: '$9.50' }, ['$85.00', 10], ['$9.25', 'free']],
  [{ $gt: '8:00' }, ['10:30', '5:30 PM'], ['7:59', 9]],
  [{ $gte: '2024' }, ['2024-01-01', '2024-03', 2024], ['2023-12-31T23:59', 'x']],
  [{ $lt: '2024-03' }, ['2024-02-29', '2011-12', '2012-13', '2023', '28.02.24'], ['2024-03-01', 5]],
  [{ $gt: '2024-01-01T10:00:00Z' }, ['2024-01-01 10:00:00.5'], ['2024-01-01T11:00+02', 'x', 2e12]],
  [{ $gt: '' }, ['a', '5', '2024-01-01'], ['', 5, null]],
  [{ $lt: 'm' }, ['a', '', '1.2.3'], ['z', '5', '2024-01-01']],
  [{ $aggregate: ['sum', 'tax', 0] }, [[{ taxi: 1 }]], [[{ tax: 1 }]]],
  [{ '!==': 1 }, ['1'], [1]],
  [{ '==': null }, [null, undefined], [0, {}]],
  [{ '==': '1' }, [1, true, [1]], [Object(1), 2]],
  [{ '==': { a: 1 } }, [{ a: 1 }], ['[object Object]']],
  [{ '!=': 0 }, [1, null], ['', [0, 1]]],
  [
    { $lt: 3 },
    [2, 2n, ' 2.5', [9, 1], new Date(2)],
    [3, '3', null, undefined, '', NaN, true, '0x1', {}],
  ],
  [{ $lte: 3 }, [3, '3', 3n, 2], [4, NaN, '4']],
  [{ $gt: 3 }, [4, '10'], [3, 2, '3']],
  [{ $gte: 3 }, [3, 4], [2]],
  [{ '>': 1, '<': 3, '>=': 2, '<=': 2 }, [2, [0, 4]], [1.5, 2.5]],
  [{ $gt: '10' }, ['100', 11, 11n], [9, '9', 'a', '10', true, null]],
  [{ $gte: 'a' }, ['a', 'b'], [1, day, undefined]],
  [
    { $gt: 2n ** 53n },
    [' +9007199254740993 ', '9007199254740993', '1e20', '9007199254740994.5'],
    ['9007199254740992', 'x9', '9x'],
  ],
  [{ $gt: 2 ** 53 }, ['9007199254740994', '9007199254740993'], ['9007199254740992']],
  [{ $regex: /^a/i, $options: 'm' }, ['b\nA'], ['bA']],
  [{ $gt: false }, [true], [false, 1]],
  [{ $gte: null }, [null], [undefined, 0, day]],
  [{ $gt: null }, [], [null, 1]],
  [{ $lte: undefined }, [], [undefined]],
  [
    { $gte: day },
    [
      day,
      +day,
      '2024-03-01',
      '2025',
      '2024-04',
      '+012024-01-01',
      '2024-03-01T02:00:00.50+01:00',
      '2024-03-03 12:30',
      '2024-03-01T02:00+0100',
    ],
    [
      '2024-02-30',
      'March of 2030',
      'x 2030',
      '2030-01-01 junk',
      '2024-02-29T23:59Z',
      true,
      10n ** 15n,
      new Date(NaN),
    ],
  ],
  [{ $lt: '2024-03-02' }, [day], [new Date('2024-03-02')]],
  [{ $in: [1, NaN, null] }, [1, NaN, null, [2, 1]], ['1', undefined, {}]],
  [
    { $in: [/^a/, { $ref: 1 }, [2], 3] },
    ['ab', { $ref: 1 }, [2], [[2]], 3, ['a']],
    ['ba', 2, {}, null],
  ],
  [{ $nin: [1, undefined] }, [2, []], [1, [1, 2], undefined]],
  [{ $regex: '^a', $options: 'i' }, ['Ab'], ['ba']],
  [{ $options: 'im', $regex: /^a/m }, ['b\nA'], ['bA']],
  [{ $regex: 'a' }, ['a'], ['A']],
  [{ $mod: [4, 1] }, [5, [0, 9]], [6, '5', -3]],
  [{ $all: [] }, [[], [1]], [1, undefined]],
  [
    { $all: [/^a/, { n: 1 }, { $elemMatch: { $gt: 5, $lt: 7 } }] },
    [['ab', { n: 1 }, 6]],
    [
      ['ab', { n: 1 }, 4, 8],
      ['ab', { n: 1, m: 1 }, 6],
      ['b', { n: 1 }, 6],
    ],
  ],
  [{ $size: 2 }, [[1, 2]], ['ab', [[1, 2]], { length: 2 }]],
  [{ $size: { $gt: 1 } }, [[1, 2]], [[1]]],
  [{ $size: (n) => n > 1 }, [[1, 2]], [[1]]],
  [
    { $elemMatch: { a: 1, b: 2 } },
    [[{ a: 1, b: 2 }, {}]],
    [[{ a: 1 }, { b: 2 }], { a: 1, b: 2 }, 'ab'],
  ],
  [{ $elemMatch: 'a' }, [['a']], ['a']],
  [{ $exists: true }, [null], [undefined]],
  [{ $exists: 1 }, [0], [undefined]],
  [{ $exists: false }, [undefined], [null]],
  [{ $exists: 0 }, [undefined], [0]],
  [{ $type: 'string' }, ['', [1, 'a']], [1]],
  [{ $type: 'number' }, [NaN], ['1', 1n]],
  [{ $type: 'bigint' }, [1n], [1]],
  [{ $type: 'bool' }, [false], [0]],
  [{ $type: 'null' }, [null], [undefined]],
  [{ $type: 'array' }, [[]], [{}]],
  [{ $type: 'object' }, [{}, new Map()], [null, [], day]],
  [{ $type: 'date' }, [day], [{}]],
  [{ $type: Number }, [5], ['5']],
  [{ $type: 'Sample' }, ['a'], [1]],
  [{ $type: true }, [false], ['true']],
  [{ $and: [{ $gt: 1 }, { $lt: 5 }, { $ne: 3 }] }, [2], [1, 3, 5]],
  [{ $or: [1, /a/] }, [1, 'a'], [2]],
  [{ $or: [] }, [], [1]],
  [{ $nor: [1, 2] }, [3], [1, 2]],
  [{ $not: { a: 1 } }, [{ a: 2 }, null], [{ a: 1 }]],
  [{ $aggregate: ['sum', { $gt: 2 }] }, [[1, 2]], [[1], 5]],
  [{ $aggregate: ['max', 'n', 2] }, [[{ n: 1 }, { n: 2 }]], [[{ n: 3 }]]],
  [
    { 'u.age': 1, u: { id: 2 } },
    [{ u: { age: 1, id: 2 } }, [{ u: { age: 1 } }, { u: { id: 2 } }]],
    [{ u: { age: 1 } }, null],
  ],
  [{ '.$ref': 1, constructor: undefined }, [{ $ref: 1 }], [{ $ref: 1, constructor: 1 }]],
  [{ '[-1]': 2, length: 2 }, [[1, 2]], [[2, 1], [2]]],
  [{ 'a.b': { $size: 2 } }, [through([1], [1, 2])], [through(1, 2)]],
  [{ 'a.b[0]': 3 }, [through([1], [3])], [through([1, 3]), through(3)]],
  [{ a: { b: { $ne: 1 } } }, [through(2), through()], [through(1, 2)]],
  [
    { a: { b: { c: { $gt: 1 } } } },
    [through({ c: 1 }, [{ c: 2 }]), { a: [[{ b: { c: 2 } }]] }],
    [through({ c: 1 })],
  ],
  [{ 'a.b': [1, 2] }, [through(1, 2), through([1], [2])], [through(1)]],
  [{ 'a.b': { $all: [] } }, [through(1)], [through()]],
  [{ 'a.b': [{ $elemMatch: { $gt: 1 } }] }, [through(0, 2), through([2])], [through(1)]],
  [
    { 'a.b': { $elemMatch: { $gt: 2, $lt: 8 } } },
    [through([1], [5])],
    [through([1, 9]), through(5)],
  ],
  [{ 'a.b': undefined }, [through(undefined), {}], [through(undefined, 1)]],
  [{ 'a.b': { $exists: false } }, [through(undefined)], [through(undefined, null)]],
  [{ 'a.b': { $aggregate: ['sum', 3] } }, [through(1, [2])], [through(3, 3)]],
  [
    { 'a[].length': 2 },
    [{ a: [[1, 2]] }],
    [{ a: [1, 2] }, { a: { k: [1, 2] } }, { a: 5 }, { a: day }],
  ],
])('decides %o', (condition, hits, misses) => {
  const meets = compileQuery(condition);
  expect(hits.filter((value) => meets(value) !== true)).toHaveLength(0);
  expect(misses.filter((value) => meets(value) !== false)).toHaveLength(0);
});

it('gives a function what getPath gives, once, and after the entries before it', () => {
  const seen = vi.fn(() => 1);
  test(through(1, undefined, 2), {
    'a.b': seen,
    'a.b[0]': seen,
    a: { b: { none: seen } },
    'a[].c': { $where: seen },
  });
  expect(seen.mock.calls).toEqual([[[1, 2]], [1], [undefined], [[]]]);
  expect(test({ ready: false }, { ready: true, $where: () => expect.unreachable() })).toBe(false);
});

it('refuses an order that depends on how a date is read, and takes a function instead', () => {
  const row = { due: '4/1/2020' };
  expect(() => compileQuery({ due: { $gt: '3/5/2020' } })(row)).toThrow(
    refusal('argument', /"4\/1\/2020".*due.*write a function/),
  );
  const isLater = (due) => new Date(`${due} UTC`) > new Date('2020-03-05');
  expect(compileQuery({ due: isLater })(row)).toBe(true);
});

it('goes through registered types, and reads nothing inherited', () => {
  class Bag {
    each(callback) {
      callback(0, { n: 1 });
    }
  }
  registerType(Bag, { each: true });
  expect(test({ bag: new Bag() }, { 'bag[].n': 1 })).toBe(true);
  const meets = compileQuery({ polluted: 'inherited' });
  expect(whilePolluted(() => meets({}))).toBe(false);
  expect(test(Object.create({ a: 1 }), { a: 1 })).toBe(false);
});

it('sees changes to the data between two tests', () => {
  const list = [...Array(99).keys()];
  const deep = [[[0]]];
  const isListed = compileQuery({ $in: [[...list, 1]] });
  const holdsOne = compileQuery(nested(3, ($elemMatch) => ({ $elemMatch })));
  expect([isListed(list), holdsOne(deep)]).toEqual([false, false]);
  list.push(1);
  deep[0][0].push(1);
  expect([isListed(list), holdsOne(deep)]).toEqual([true, true]);
});

it.each([
  [
    { a: { $gte: 1, $lt3: 2 } },
    /a\.\$lt3 is no operator; for a data key, write "\.\$lt3". The operators are \$eq \$ne /,
  ],
  [{ $or: [{}, { n: { $in: 5 } }] }, 'In the condition, $or[1].n.$in must be a list, got 5'],
  [{ $in: [{ a: 1, $gt: 1 }] }, 'no operator in them, got "$gt"'],
  [[{ $gt: 1 }], 'the value must be a list of values'],
  [{ $not: { $where: 'text' } }, '$not.$where must be a function'],
  [{ $gt: [1] }, 'a number, a string, a boolean or a Date'],
  [{ $lt: Symbol() }, '$lt'],
  [{ $regex: 5 }, 'a RegExp or a string'],
  [{ $regex: '(' }, 'a valid pattern'],
  [{ $regex: 'a', $options: 'x' }, 'the flags "x"'],
  [{ $regex: 'a', $options: 1 }, '$options as a string'],
  [{ $options: 'i' }, 'beside a $regex'],
  [{ $mod: [0, 1] }, '[divisor, remainder]'],
  [{ $mod: [0.5, 0] }, 'whole numbers'],
  [{ $type: 2 }, 'not its code'],
  [{ $type: ['strng'] }, 'one of string'],
  [{ $regex: '\\Qa.b\\E' }, 'JavaScript has no \\Q'],
  [{ $regex: '[[:alpha:]]' }, 'JavaScript has no [:alpha:]'],
  [{ $mod: [2] }, '$mod'],
  [{ $mod: [2, '1'] }, '$mod'],
  [{ $size: '2' }, 'a number, or a condition'],
  [{ $exists: 'yes' }, 'true or false'],
  [{ $type: 'nubmer' }, 'one of string, number'],
  [{ $aggregate: ['sum'] }, '[aggregator, condition]'],
  [{ $aggregate: ['total', 1] }, 'In the condition, $aggregate: the aggregator'],
  [{ $aggregate: ['sum', { $nope: 1 }] }, '$aggregate[1].$nope'],
])('refuses %o before reading any data', (condition, message) => {
  expect(() => compileQuery(condition)).toThrow(refusal('argument', message));
});

it('limits conditions, and the depth of data', () => {
  expect(() => compileQuery({ 'a.*': 1 })).toThrow(refusal('syntax'));
  expect(test(nested(101), nested(101))).toBe(true);
  expect(() => compileQuery(nested(102))).toThrow(refusal('limit', 'nest 100 deep'));
  expect(() => compileQuery(nested(40, (inner) => ({ $or: [inner, inner] })))).toThrow(
    refusal('limit', 'in the condition'),
  );
  expect(
    test(
      nested(1001, (inner) => [inner]),
      1,
    ),
  ).toBe(true);
  expect(() =>
    test(
      nested(1002, (inner) => [inner]),
      1,
    ),
  ).toThrow(refusal('limit'));
});

it('stays linear on shared, circular and sparse arrays', () => {
  const shared = nested(40, (inner) => [inner, inner]);
  expect([test(shared, 2), test(shared, { a: 2 })]).toEqual([false, false]);
  expect(
    test(
      shared,
      nested(40, ($elemMatch) => ({ $elemMatch }), 2),
    ),
  ).toBe(false);
  expect(
    test(
      nested(40, (inner) => ({ k: [inner, inner] })),
      { ['.k[]'.repeat(40)]: 1 },
    ),
  ).toBe(true);
  const ring = [1];
  ring.push(ring);
  expect([test(ring, 2), test(sparse({ 4e9: 2 }), [2])]).toEqual([false, true]);
});
