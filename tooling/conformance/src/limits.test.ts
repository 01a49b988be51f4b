import {
  aggregate,
  collect,
  extract,
  locate,
  natives,
  registerPlugin,
  registerType,
  test,
  unflatten,
  flatten,
} from '@mangler/mangler';
import { describe, expect, it } from 'vitest';
import { nested, refusal, sparse } from '../../config/test-helpers.js';
import { outcome, readingCalls, writingCalls } from './calls.js';

// These run the built packages, under `test:heavy`.
// A call that did not end would meet the test runner's guard against hangs.
const calls = Object.entries({
  ...readingCalls,
  ...writingCalls,
  collect: (data) => collect(data, '*', (_, at) => at.key(), { drilldown: true }),
  'extract with no options': (data) => extract(data, 'none'),
  'extract through arrays': (data) => extract(data, 'a.none', { throughArrays: true }),
});
const inObject = (a) => ({ a });
const inArray = (a) => [a];

class Link {
  constructor(public a) {}
}
registerType(Link, { each: 'object', clone: 'object' });

function linked(count, neighbours) {
  const nodes = Array.from({ length: count }, (_, id) => ({ id, a: [] as object[] }));
  for (const { id, a } of nodes)
    for (let n = 1; n <= neighbours; n++) a.push(nodes[(id + n) % count]);
  return nodes;
}

/** The calls that go all the way down objects; and those that go down arrays too. */
// prettier-ignore
const downObjects = [
  'explore', 'clone', 'extract', 'extract with test', 'extract with once', 'extract with a RegExp', 'locate',
  'update', 'omit', 'shape', '$in', 'distinct', 'summarize', 'join', 'transformKeys', 'transformKeys with skip',
  'flatten', 'a chain', 'extract with key', 'deflate', 'collect', 'extract with no options', 'extract through arrays',
];
// prettier-ignore
const downArrays = [
  ...downObjects.filter((name) => name !== 'deflate'), 'getPath', 'conditions on arrays', 'find', 'first', 'last', 'sum',
  'max', 'median', 'top', 'cnt', 'group', 'sortBy', 'index', 'merge, of its source', 'filter', 'transform', 'rename', 'merge',
];

describe.each(calls)('%s', (name, call) => {
  it('takes data 1,000 deep, and refuses 50,000 if it goes down', () => {
    for (const [wrap, refusing] of [
      [inObject, downObjects],
      [inArray, downArrays],
    ]) {
      expect(outcome(() => call(nested(1000, wrap)))).not.toBe('limit');
      expect(outcome(() => call(nested(50_000, wrap))) === 'limit').toBe(refusing.includes(name));
    }
  });

  it('takes registered types and holes 1,000 deep, and never overflows the stack on more', () => {
    const undo = registerPlugin(natives);
    const wraps = [
      (a) => new Map([['a', a]]),
      (a) => new Link(a),
      (a) => Object.assign([], { 1: a }),
    ];
    // A huge array is too long for a name at any depth, as the next test shows.
    if (name !== 'group') wraps.push((a) => sparse({ 1: a }));
    for (const wrap of wraps) {
      expect(outcome(() => call(nested(1000, wrap)))).not.toBe('limit');
      expect(['ok', 'limit', 'argument']).toContain(outcome(() => call(nested(50_000, wrap))));
    }
    undo();
  });

  it('takes a million elements, and a huge sparse array', () => {
    const expected = name === 'unflatten' ? 'argument' : 'ok';
    expect(outcome(() => call(Array.from({ length: 1e6 }, (_, n) => n % 10)))).toBe(expected);
    // A name would be four billion commas.
    expect(outcome(() => call(sparse({ 5: 1, 4e9: 2 })))).toBe(
      name === 'group' ? 'limit' : expected,
    );
  });

  it('ends on forty levels of sharing, and on a densely linked graph', () => {
    const shapes = [nested(40, (a) => ({ a, b: a })), nested(40, (a) => [a, a]), linked(60, 20)];
    for (const data of shapes)
      expect(['ok', 'limit', 'cycle', 'argument', 'collision']).toContain(
        outcome(() => call(data)),
      );
  });
});

it('compares, and unflattens, data 1,000 deep', () => {
  expect(test(unflatten(flatten(nested(1000))), { $eq: nested(1000) })).toBe(true);
  expect(() => test(nested(50_000), { $eq: nested(50_000) })).toThrow(refusal('limit'));
  expect(() => unflatten({ ['.a'.repeat(50_000)]: 1 })).toThrow(refusal('limit'));
});

it('compares densely linked graphs, and searches them with once', () => {
  expect(test(linked(250, 100), { $eq: linked(250, 100) })).toBe(true);
  expect(aggregate([...linked(250, 100), ...linked(250, 100)], 'distinct')).toHaveLength(250);
  expect(extract(linked(250, 100), 'id', { once: true })).toHaveLength(250);
});

it('never refuses a table whose rows each reach under 4,000 shared entries', () => {
  const shared = Array.from({ length: 3990 }, () => 0);
  const rows = Array.from({ length: 6000 }, (_, id) => ({ id, shared }));
  expect([extract(rows, 'id').length, locate(rows, 'id').length]).toEqual([6000, 6000]);
});
