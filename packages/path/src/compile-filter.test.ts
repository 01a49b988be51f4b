import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { countsFromEnd, hasRegExp, startFilter } from './internal.js';

/** The state after these keys. A number is an index into an array of three. */
function stateAt(filter, keys, { container = undefined, ...options } = {}) {
  const holder = (key) => container ?? (typeof key === 'number' ? [1, 2, 3] : {});
  const start = startFilter('f', filter, holder(keys[0]), options);
  return keys.reduce((state, key) => state.next(key, holder(key)), start);
}
const matches = (...args) => stateAt(...args).accepts;

it.each([
  ['name', [['name'], ['a', 0, 'name']], [['surname'], ['name', 'a'], [], ['Name']]],
  ['a.b', [['a', 'a', 'b']], [['a', 0, 'b'], ['b']]],
  ['a[]', [['a', 2]], [['a', '2'], ['a']]],
  [
    'a[1]',
    [
      ['a', 1],
      ['a', '1'],
    ],
    [
      ['a', 2],
      ['a', '01'],
    ],
  ],
  [
    'a[0]',
    [
      ['a', 0],
      ['a', '0'],
    ],
    [['a', 1]],
  ],
  [
    'a.1',
    [
      ['a', 1],
      ['a', '1'],
    ],
    [['a', 0]],
  ],
  ['a.01', [['a', '01']], [['a', 1]]],
  ['a["1"]', [['a', '1']], [['a', 1]]],
  [
    'a[-1]',
    [['a', 2]],
    [
      ['a', 1],
      ['a', '-1'],
    ],
  ],
  ['?', [['a'], ['']], [[0], [true]]],
  ['?_id', [['_id'], ['a.b_id']], [['a_idx']]],
  ['ab?ba', [['abba'], ['ab-ba']], [['aba'], ['xabba']]],
  ['?a?b?', [['ab'], ['xaxbx']], [['ba'], ['b']]],
  ['a?b?b', [['abb']], [['ab']]],
  [
    'x.(a|b? | 1)',
    [
      ['x', 'a'],
      ['x', 'bc'],
      ['x', 1],
    ],
    [['x', 'c'], ['a'], ['x', '(a|b? | 1)']],
  ],
  ['(Time (min)|b)', [['Time (min)']], [['Time']]],
  ['Time (min)|b', [['Time (min)'], ['b']], [['min']]],
  ['a"|b', [['a"'], ['b']], [['a']]],
  ['a)|b', [['a)'], ['b']], [['a']]],
  ['(a)', [['a'], ['(a)']], [['b']]],
  ['(a)(b)', [['(a)(b)']], [['a)(b']]],
  ['( )|()|(a', [['( )'], ['()'], ['(a']], [['a'], ['']]],
  [
    'a.*.b',
    [
      ['a', 'b'],
      ['a', 0, true, 'b'],
    ],
    [['b']],
  ],
  [
    'a.*.*[0]',
    [
      ['a', 0],
      ['a', 'b', 0],
    ],
    [[0]],
  ],
  [
    'a.*',
    [
      ['a', 0],
      ['a', 'b', 'c'],
    ],
    [['a']],
  ],
  [
    '^a.b',
    [
      ['a', 'b'],
      [0, 'a', 'b'],
    ],
    [
      ['x', 'a', 'b'],
      [0, 0, 'a', 'b'],
    ],
  ],
  ['^["a"]', [[0, 'a']], [['x', 'a']]],
  [
    '^1',
    [[1], ['1']],
    [
      [0, 1],
      [0, '1'],
    ],
  ],
  [
    '^(1|a)',
    [
      [0, '1'],
      [0, 'a'],
    ],
    [[1]],
  ],
  ['^[1]', [[1]], [[0, 1]]],
  [' a | ^b ', [['x', 'a'], ['b']], [['x', 'b']]],
  ['["a|b"]|[\'c|?\']', [['a|b'], ['c|?']], [['a'], ['c|x']]],
  ['a|b|c|d|e|f|g|h', [['a'], ['x', 'h']], [['x'], [0]]],
  [
    ['a', /^b\[\d\]$/g, /c$/],
    [['a'], ['b', 0], ['b', 1], ['c']],
    [['b'], ['x', 'b', 0]],
  ],
  [/^/, [['a']], [[]]],
  [[], [], [['a']]],
  ['', [['a'], [0, 0]], [[]]],
  [undefined, [['a']], [[]]],
])('matches %j at the right places', (filter, hits, misses) => {
  // Twice, as the second round runs on remembered transitions.
  for (const keys of [...hits, ...misses, ...hits, ...misses]) {
    expect([keys, matches(filter, keys)]).toEqual([keys, hits.includes(keys)]);
  }
});

it('lets the container decide where it has a say', () => {
  const inMap = (filter, key) => matches(filter, [key], { container: new Map() });
  expect([matches('[1]', ['1']), matches('1', [1])]).toEqual([true, true]);
  expect([inMap('[1]', 1), inMap('[1]', '1'), inMap('1', '1'), inMap('1', 1)]).toEqual([
    true,
    false,
    true,
    false,
  ]);
  const lasts = [[1, 2], [1, 2, 3], new Uint8Array(2)].map((container) =>
    matches('[-1]', [1], { container }),
  );
  expect(lasts).toEqual([true, false, false]);
  const both = (container) => matches('[1].a|[-1].b', [1, 'b'], { container });
  expect([both([1, 2]), both([1, 2, 3])]).toEqual([true, false]);
  expect(matches('^a', [0, 'a'], { container: new Set() })).toBe(false);
});

it('ignores case on request, in every script', () => {
  expect(startFilter('f', 'a', {}).next('A', {}).accepts).toBe(false);
  const hits = [
    ['Token', 'tOKEN'],
    ['straße', 'STRAẞE'],
    ['?KEY', 'apikey'],
    ['["A"]', 'a'],
    ['ΟΔΟΣ?', 'οδοσα'],
    [/^key/, 'KEY'],
    [/^key/i, 'KEY'],
    ['', 'a'],
  ];
  expect(hits.filter(([filter, key]) => !matches(filter, [key], { ignoreCase: true }))).toEqual([]);
  expect([
    matches('a[]', ['b', 0], { ignoreCase: true }),
    matches(/^key/, ['KEY']),
    matches(['a'], ['A']),
  ]).toEqual([false, false, false]);
});

it('knows a dead branch, and a single key to look up', () => {
  expect([
    stateAt('^a.b', ['x']).dead,
    stateAt('^a.b', ['a']).dead,
    stateAt(/^a/, ['x']).dead,
  ]).toEqual([true, false, false]);
  const only = (filter, options) => stateAt(filter, ['a'], options).only;
  expect([only('^a.b'), only('^a[2]'), only('^a[0]'), only('^a.b.c|^a.b.d')]).toEqual([
    'b',
    2,
    0,
    'b',
  ]);
  const several = [
    'a.b',
    '^a.(b|c)',
    '^a.(b|c?)',
    '^a.b|^a[]',
    '^a.b|^a[-1]',
    '^a[1]|^a[-1]',
    '^a.b|^a.*',
  ];
  expect([...several.map((filter) => only(filter)), only('^a.b', { ignoreCase: true })]).toEqual(
    Array(8).fill(undefined),
  );
});

it('gives one state to the same remaining steps', () => {
  expect(stateAt('a.*.b|c.d', ['a', 'c'])).toBe(stateAt('a.*.b|c.d', ['c', 'a', 'x', 'c']));
  expect(stateAt('a', ['a']).id).not.toBe(stateAt('a', ['b']).id);
});

it('stays right, and forgets, when there is too much to remember', () => {
  const start = startFilter('f', '?7', {});
  const first = start.next('7', {});
  let hits = 0;
  for (let n = 0; n < 250_000; n++) if (start.next(`k${n}`, {}).accepts) hits++;
  expect([hits, start.next('7', {}) === first, start.next('7', {}).id]).toEqual([
    25_000,
    false,
    first.id,
  ]);
});

it.each([
  ['a|', 2, 'An alternative is empty'],
  [' ', 1, 'empty'],
  [['a', ''], 0, 'empty'],
  ['x.(a||b)', 5, 'empty'],
  ['^', 1, 'Expected a step after "^"'],
  ['a.user*', 6, 'write "?"'],
  ['**', 0, 'write "?"'],
  ['(a|*)', 3, 'whole step'],
  ['(a|b)_id', 2, 'A group such as (a|b) must be a whole step'],
  ['x(a|b)', 3, 'whole step'],
  ['(a|b', 2, 'whole step'],
  ['(a.b|c)', 4, 'whole step'],
  ['a|b..c', 4, 'Expected a name'],
])('refuses %j', (filter, offset, message) => {
  expect(() => startFilter('f', filter, {})).toThrow(refusal('syntax', message));
  expect(() => startFilter('f', filter, {})).toThrow(expect.objectContaining({ offset }));
});

it('refuses a filter of the wrong kind, or with too many steps', () => {
  for (const filter of [5, {}, ['a', 5], [, 'a']]) {
    expect(() => startFilter('f', filter, {})).toThrow(
      refusal('argument', 'f: the filter must be a string, a RegExp or a list'),
    );
  }
  expect(matches('.a'.repeat(1000), ['a'])).toBe(false);
  expect(() => startFilter('f', ['.a'.repeat(1000), 'b'], {})).toThrow(
    refusal('limit', '1000 steps in all, not 1001'),
  );
  expect([/a/, ['a', /a/], 'a', ['a']].map(hasRegExp)).toEqual([true, true, false, false]);
});

it('goes through arrays on request', () => {
  const paths = [
    ['a', 0, 2, 'b', 0, 1, 2, 'c', 0],
    ['a', 'b', 0, 'c'],
    ['a', '0', 'b', 1, 'c'],
  ];
  const through = (keys) => matches('^a.b[1].c', keys, { throughArrays: true });
  expect(paths.map(through)).toEqual([true, false, false]);
});

it('reads a list once, however often it is written out, and sees when it has changed', () => {
  const names = Array.from({ length: 100 }, (_, n) => `secret_field_${n}`);
  expect(startFilter('f', [...names], {})).toBe(startFilter('f', names, {}));
  expect(matches(names, ['late'])).toBe(false);
  names.push('late');
  expect([matches(names, ['late']), matches(['a', 'b'], ['a,b'])]).toEqual([true, false]);
});

it('keeps one node waiting for a list of any length', () => {
  const charged = [];
  const names = Array.from({ length: 1000 }, (_, n) => `name${n}`);
  startFilter('f', names, {}).next('name7', {}, { charge: (nodes) => charged.push(nodes) });
  expect(charged).toEqual([1]);
});

it('works out one transition for all the names that a long list lacks', () => {
  const names = Array.from({ length: 50 }, (_, n) => `listed${n}`);
  const state = startFilter('f', names, {});
  let transitions = 0;
  const meter = { charge: () => void transitions++ };
  const accepted = ['x', 'y', 'listed7', 'z'].map((key) => state.next(key, {}, meter).accepts);
  expect([accepted, transitions]).toEqual([[false, false, true, false], 2]);
});

it('tells the names that differ from all others, and whether an index counts from the end', () => {
  const names = (filter, options) => stateAt(filter, ['a'], options).names;
  expect([names('a.b|c'), names('^a[]')]).toEqual([['a', 'c', 'b'], []]);
  expect([names('a.?x'), names(/a/), names('a', { ignoreCase: true })]).toEqual(
    Array(3).fill(undefined),
  );
  const filters = ['a[-1].b', [/a/, 'a|[-2]'], 'a[1].-1', '["[-1]"]', ''];
  expect(filters.map(countsFromEnd)).toEqual([true, true, false, false, false]);
});
