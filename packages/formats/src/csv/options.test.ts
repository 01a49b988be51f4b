import { expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { readRecords } from '../read-records.js';

it.each<[string, unknown]>([
  ['separator', ', '],
  ['separator', '"'],
  ['headerLine', -1],
  ['headerLine', Infinity],
  ['sample', 0],
  ['types', { zip: 'string' }],
  ['types', ['text']],
  ['quotes', 'single'],
])('refuses the option %s with %j', (name, value) => {
  expect(() => readRecords('', { [name]: value })).toThrow(refusal('argument', `"${name}"`));
});

it('takes no separator, no header and the whole file as the sample', async () => {
  const options = { separator: 'none', headerLine: 0, sample: Infinity };
  expect(await readRecords('a,b', options).toArray()).toEqual([{ column1: 'a,b' }]);
});
