import { expect, it } from 'vitest';
import { NameWatch } from './name-watch.js';

function watched(keys, ...records) {
  const watch = new NameWatch(String(keys.at(-1)));
  for (const record of records) watch.look(record, keys);
  return watch;
}

it.each([
  [['a'], { a: undefined }],
  [['a', 'length'], { a: 'text' }],
  [['a', 3], { a: [] }],
  [['a', undefined, 'b'], { a: [{}, { b: null }] }],
  [['a', undefined, 'b'], { a: { b: 1 } }],
])('sees %j in %j', (keys, record) => {
  expect(watched(keys, null, record, {}).isSeen).toBe(true);
});

it('has nothing to say where nothing could have had the name', () => {
  expect(watched(['a', 'b'], { a: null }, {}).holder).toBeUndefined();
});

it('knows the near names and the object one level down', () => {
  expect(watched(['dealy'], { delay: 1, day: 2 }).near()).toEqual(['delay']);
  expect(watched(['city'], { id: 1, address: { city: 'Ulm' } }).parent).toBe('address');
});

it('judges by the names of a table', () => {
  const watch = new NameWatch('Total');
  watch.lookAmong(['total', 'day']);
  expect([watch.isSeen, watch.near()]).toEqual([false, ['total']]);
});
