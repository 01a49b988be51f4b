import { expect, it } from 'vitest';
import { say, spellParts } from './wording.js';

it('keeps options apart from the words around them', () => {
  const footer = { option: 'footer', value: 'skip' };
  expect(say`Row ${3} is ${say`a ${'total'}`}: ${footer}`).toEqual([
    ...['Row ', '3', ' is ', 'a ', 'total', ': '],
    footer,
  ]);
});

it.each([
  [undefined, '`types`'],
  ['text', "`types: 'text'`"],
  ["it's\n", '`types: "it\'s\\n"`'],
  [false, '`types: false`'],
  [['a', 1], "`types: ['a', 1]`"],
  [{ zip: 'text', 'a b': null }, "`types: { zip: 'text', 'a b': null }`"],
])('spells the value %j as a program would write it', (value, text) => {
  expect(spellParts(['Use ', { option: 'types', value }])).toBe(`Use ${text}`);
});
