import { checkOptions } from '@mangler/core/internal';
import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { extract } from './index.js';
import { Matcher } from './internal.js';

/** Reads built data as a scanner reads text. */
function scan(root, filter, options) {
  const matcher = new Matcher('read', filter, checkOptions('read', options, Matcher.rules()));
  const results = [];
  const visit = (container, scope) => {
    if (!scope) return;
    for (const [key, item] of Array.isArray(container)
      ? container.entries()
      : Object.entries(container)) {
      const verdict = matcher.judge(scope, key, Array.isArray(item));
      if (verdict === 'result' || (verdict && matcher.test(item))) results.push(item);
      else if (typeof item === 'object')
        visit(item, matcher.enter(scope, key, Array.isArray(item)));
    }
  };
  visit(root, matcher.start(Array.isArray(root)));
  return results.slice(0, matcher.limit);
}

const data = { a: [1, [2, { a: 3 }], { b: 4, A: [5] }], b: { a: { b: 6 } } };
const test = (value) => typeof value === 'number' || value.length === 1;

it.each([
  {},
  { method: 'push' },
  { test },
  { test, method: 'push', ignoreCase: true },
  { test, maxDepth: 1 },
  { maxDepth: 0 },
  { maxDepth: 2, limit: 2 },
  { skip: 'a[1]' },
  { skip: 'a.A', throughArrays: true, test },
])('decides as extract does with %o', (options) => {
  for (const root of [data, [data]]) {
    for (const filter of ['a', '^a', 'a[]', 'a.b', '', ['b', /\[1\]$/], '^b.?']) {
      expect([filter, scan(root, filter, options)]).toEqual([
        filter,
        extract(root, filter, options),
      ]);
    }
  }
});

it('tells which members matter', () => {
  const members = (filter) => {
    const matcher = new Matcher('read', filter, {});
    const scope = matcher.start(false);
    expect(matcher.members(scope)).toBe(matcher.members(scope));
    return matcher.members(scope);
  };
  expect(['^a.b|^_', 'a', '?a', '*'].map(members)).toEqual([
    { names: ['a', '_'], insideOthers: false },
    { names: ['a'], insideOthers: true },
    undefined,
    undefined,
  ]);
});

it('refuses at once what it cannot follow', () => {
  expect(() => new Matcher('read', 'a[-1]', {})).toThrow(refusal('argument', 'from the end'));
  expect(() => new Matcher('read', 'a', { skip: '[-2]' })).toThrow(
    refusal('argument', 'from the end'),
  );
  expect(() => new Matcher('read', 'a|', {})).toThrow(refusal('syntax'));
});
