import { expect, it } from 'vitest';
import { refusal, sparse } from '../../../tooling/config/test-helpers.js';
import Default, * as library from './index.js';

const { Mangler, isMangler } = library;
const rows = () => [
  { id: 1, tags: ['a'] },
  { id: 2, tags: ['b', 'c'] },
];

it('holds a new array, filled as by add', () => {
  const source = [1, [2]];
  const chain = Mangler(source);
  expect(chain.items).not.toBe(source);
  expect([...chain.add([3], undefined, null).push([4], undefined)]).toEqual([1, [2], 3, null, [4]]);
  expect([Mangler().items, Mangler({}).items, Mangler(sparse({ 4e9: 1 })).items]).toEqual([
    [],
    [{}],
    [1],
  ]);
  const twice = Mangler(1);
  expect(twice.add(twice.items).items).toEqual([1, 1]);
  expect([
    Default,
    isMangler(chain),
    isMangler({ items: [] }),
    isMangler(null),
    new Mangler(1) instanceof Mangler,
  ]).toEqual([Mangler, true, false, false, true]);
});

it.each([
  ['clear', [], []],
  ['limit', [1], [rows()[0]]],
  ['limit', [0], rows()],
  ['limit', [], rows()],
  ['limit', [9], rows()],
  ['remove', [0], [rows()[1]]],
  ['remove', [-1], [rows()[0]]],
  ['remove', [-9], rows()],
  ['remove', [{ tags: 'a' }], [rows()[1]]],
  ['remove', [({ id }) => id > 0], []],
  ['removeItem', [rows()[0]], rows()],
  ['filter', [{ id: 2 }], [rows()[1]]],
  ['filter', [], []],
  [
    'merge',
    [{ tags: 0 }],
    [
      { id: 1, tags: 0 },
      { id: 2, tags: 0 },
    ],
  ],
  ['rename', [{ id: 'n' }], rows().map(({ id, tags }) => ({ n: id, tags }))],
  ['transform', ['title'], rows().map(({ id, tags }) => ({ Id: id, Tags: tags }))],
  [
    'deflate',
    [],
    [
      { id: 1, tags_0: 'a' },
      { id: 2, tags_0: 'b', tags_1: 'c' },
    ],
  ],
  [
    'each',
    [(index, row) => (row.tags = index)],
    [
      { id: 1, tags: 0 },
      { id: 2, tags: 1 },
    ],
  ],
  [
    'explore',
    [(key, _, state) => key !== 'tags' || (state.$parent.tags = state.$path)],
    [
      { id: 1, tags: '[0].tags' },
      { id: 2, tags: '[1].tags' },
    ],
  ],
])('changes its own items in %s', (method, args, items) => {
  const chain = Mangler(rows());
  expect(chain[method](...args)).toBe(chain);
  expect(chain.items).toEqual(items);
});

it('removes the first occurrence, and refuses what is no index or condition', () => {
  expect(Mangler([1, NaN, 1]).removeItem(1).removeItem(NaN).items).toEqual([1]);
  for (const which of ['a', 0.5])
    expect(() => Mangler([]).remove(which)).toThrow(refusal('argument', 'remove'));
  expect(() => Mangler([]).limit(-1)).toThrow(refusal('argument', 'limit'));
});

it('deflates and inflates all items or none', () => {
  expect(
    Mangler([...rows(), 5])
      .deflate()
      .inflate().items,
  ).toEqual([...rows(), 5]);
  const chain = Mangler([...rows(), { a_b: 1, a: { b: 2 } }]);
  expect(() => chain.deflate()).toThrow(refusal('collision'));
  expect(chain.items.slice(0, 2)).toEqual(rows());
});

it.each([
  ['extract', ['tags', { test: /[ab]/ }], ['a', 'b']],
  ['find', [{ id: 2 }], [rows()[1]]],
  ['findOne', [], [rows()[0]]],
  ['findOne', [{ id: 3 }], []],
  ['locate', ['id', { test: 2 }], [{ value: 2, key: 'id', parent: rows()[1], path: '[1].id' }]],
  [
    'update',
    ['tags', (tags) => tags.length],
    [
      { id: 1, tags: 1 },
      { id: 2, tags: 2 },
    ],
  ],
  ['omit', ['[]', { test: { id: 1 } }], [rows()[1]]],
  ['omit', ['none'], rows()],
  ['summarize', [{ measures: { n: 'cnt' } }], [{ n: 2 }]],
  ['join', [Mangler({ id: 1 }), { on: 'id', kind: 'anti' }], [rows()[1]]],
  ['transformKeys', ['title'], rows().map(({ id, tags }) => ({ Id: id, Tags: tags }))],
])('makes a new chain that remembers this one in %s', (method, args, items) => {
  const start = Mangler(rows());
  const next = start[method](...args);
  expect([next.items, start.items]).toEqual([items, rows()]);
  expect([
    next.items === start.items,
    next.end() === start,
    next.find({}).endAll() === start,
  ]).toEqual([false, true, true]);
});

it('copies and clones into a chain on its own', () => {
  const chain = Mangler(rows()).find({});
  const [copy, deep] = [chain.copy(), chain.clone()];
  expect([copy.get(0) === chain.get(0), deep.get(0) === chain.get(0), deep.items]).toEqual([
    true,
    false,
    rows(),
  ]);
  expect([copy.end() === copy, deep.endAll() === deep, copy.items === chain.items]).toEqual([
    true,
    true,
    false,
  ]);
  expect(Mangler([[1, 2]]).findOne().items).toEqual([[1, 2]]);
});

it('gives values', () => {
  const chain = Mangler(rows());
  expect([
    chain.first().id,
    chain.last().id,
    chain.test({ $size: 2 }),
    chain.aggregate('sum', 'id'),
  ]).toEqual([1, 2, true, 3]);
  expect([
    chain.index(['id', 'id'], '-')['2-2'].id,
    chain.indexMap('id').get(1).id,
    chain.shape()[0].count,
  ]).toEqual([2, 1, 2]);
});

it('is a type that the functions can walk and read', () => {
  const data = { chain: Mangler(rows()) };
  expect([library.extract(data, 'id'), library.getPath(data, 'chain[1].id')]).toEqual([[1, 2], 2]);
});

it('carries the functions of the Mangler.js layer, and no others', () => {
  const carried = Object.keys(Mangler).sort().join(' ');
  expect(Object.keys(Mangler).filter((name) => !(name in library))).toEqual([]);
  expect(carried).toBe(
    'ManglerError aggregate clone compareType compilePath compileQuery deflate each explore extract ' +
      'filter find findOne first flatten get getCloner getGetter getIterator getPath index indexMap ' +
      'inflate isArray isEmpty isMangler isObject join last locate merge mergeType omit quantile ' +
      'registerPlugin registerType removeType rename setPath shape summarize test tokenize top ' +
      'transform transformKeys unflatten update',
  );
});

it('accepts more than the named exports do', () => {
  const options = Object.freeze({ test: { $gt: 1 } });
  const data = { a: 1, b: 2 };
  expect([Mangler.extract(data, '*', options), Mangler.locate(data, '*', options).length]).toEqual([
    [2],
    1,
  ]);
  expect([Mangler.omit(data, '*', options), Mangler.update(data, '*', () => 0, options)]).toEqual([
    { a: 1 },
    { a: 1, b: 0 },
  ]);
  expect(Mangler.filter({ a: 1 })).toEqual({});
  const chain = Mangler([{ a_b: 1 }, { c: 2 }]);
  expect(
    Mangler.rename(Mangler.transform(Mangler.filter(chain, { a_b: 1 }), 'camel'), { aB: 'x' }),
  ).toBe(chain);
  expect(chain.items).toEqual([{ x: 1 }]);
});

it('loses no value when it inflates items that share an object', () => {
  const m = {};
  expect(
    Mangler([
      { m, m_x: 1 },
      { m, m_x: 2 },
    ]).inflate().items,
  ).toEqual([{ m: { x: 1 } }, { m: { x: 1 }, m_x: 2 }]);
});

it('pairs its items with those of another chain in merge', () => {
  expect(Mangler([{}, {}]).merge(Mangler([{ a: 1 }, { a: 2 }])).items).toEqual([
    { a: 1 },
    { a: 2 },
  ]);
});

it('refuses to make a chain of a promise, and takes a null limit as none', () => {
  expect(() => Mangler(Promise.resolve([1]))).toThrow('await');
  expect(Mangler([1, 2]).limit(null).items).toEqual([1, 2]);
});
