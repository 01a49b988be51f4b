import { expect, it } from 'vitest';
import { compileQuery } from './compile-query.js';
import { ConditionWatch } from './condition-watch.js';
import { parseCondition } from './parse-condition.js';

const ORDERS = [{ id: 1 }, { id: 2, lines: [{ sku: 'a', price: { net: 1 } }], tags: ['x'] }];

function unknownIn(text, records: unknown[] = ORDERS) {
  const watch = new ConditionWatch(parseCondition(text));
  for (const record of records) watch.look(record);
  return watch.unknown().map((one) => [one.name, ...one.near()].join(' > '));
}

it.each([
  ['id: 1, lines.price.net: 1, lines[].sku: "a", lines[-1].sku: "a", tags.length: 1', []],
  ['ID: 1', ['ID > id']],
  ['lines.prize.net: 1', ['prize > price']],
  ['lines: { $elemMatch: { SKU: 1 } }', ['SKU > sku']],
  ['$or: [{ nope: 1 }, { $not: { nope: 2 } }]', ['nope']],
  ['id: { $eq: { data: 1 } }', []],
])('finds in %s the unknown names %j', (text, names) => {
  expect(unknownIn(text)).toEqual(names);
});

it('finds a near name however late it comes, and says nothing of no records', () => {
  expect(unknownIn('code: 1', [...Array(500).fill({}), { Code: 1 }])).toEqual(['code > Code']);
  expect(unknownIn('code: 1', [])).toEqual([]);
});

it('knows which fields of a record are read', () => {
  const { fields } = new ConditionWatch({ 'a.b': { c: 1 }, $or: [{ 2024: 1 }, { '[]': 1 }] });
  expect([...fields]).toEqual(['a', '2024']);
});

it.each([
  [{ a: { b: { $gtt: 1 } } }, '$gtt'],
  [{ $or: [{ a: { $in: 1 } }] }, '$in'],
  [{ a: 1, 'b[': 1 }, 'b['],
])('has the key at fault in %j on the error', (condition, field) => {
  expect(() => compileQuery(condition)).toThrow(expect.objectContaining({ field }));
});
