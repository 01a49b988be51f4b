import { getPath } from '@mangler/mangler';
import { expect, it } from 'vitest';
import { BLANK, type Query } from '../query.js';
import { findMatches } from './matches.js';

const SHOP = {
  orders: [{ id: 1, lines: [{ sku: 'a' }], 'Time (min)': 3, 'a.b': 1 }, { note: null }],
  empty: [],
};
const notesOn = (query: Partial<Query>) =>
  findMatches(SHOP, { ...BLANK, filter: '^orders[]', ...query }).notes.map(
    ({ message }) => message,
  );

it.each(['', '{ $ne: 2 }'])('gives paths that lead to the values, given %j', (condition) => {
  const data = { 'x.y': { a: [1, [2, 3]] }, a: 4 };
  const { values, paths } = findMatches(data, { ...BLANK, filter: 'a', condition });
  expect(paths[0]).toBe('["x.y"].a[0]');
  expect(paths.map((path) => getPath(data, path))).toEqual(values);
});

it.each<Partial<Query>>([
  { filter: 'orders[].(id|note)' },
  { filter: 'Time (min) | ^orders[0]["a.b"]' },
  { filter: '^orders.*.s?' },
  { filter: 'orders[-1]' },
  { filter: 'SKU', ignoreCase: true },
  { condition: `'lines.sku': 'a', 'lines.length': 1, 'lines[].sku': 'a', '["a.b"]': 1` },
  { condition: 'note: null' },
  { condition: 'id: { $nin: [{ other: 1 }] }' },
])('has nothing to say of %j', (query) => {
  expect(notesOn(query)).toEqual([]);
});

it.each<[Partial<Query>, RegExp]>([
  [{ filter: 'orders[].(id|ntoe)' }, /“ntoe” \(character 14\): did you mean “note”/],
  [{ filter: 'id | ["a.c"]' }, /“a.c” \(character 8\): the known names are .*“a.b”/],
  [{ filter: 'orders.id' }, /put \[\] after its name/],
  [{ filter: 'empty' }, /only empty arrays/],
  [{ condition: '$or: [{ id: 1 },\n{ lines: { $elemMatch: { sk: 1 } } }]' }, /line 2.*“sku”/],
  [{ condition: "'lines.SKU': { $ne: 1 }" }, /“SKU”.*“sku”/],
  [{ condition: 'id: 7' }, /None of the filter's 2 matches/],
])('says what looks wrong in %j', (query, note) => {
  expect(notesOn(query)).toEqual([expect.stringMatching(note)]);
});
