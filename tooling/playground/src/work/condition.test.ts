import { expect, it } from 'vitest';
import { parseCondition } from './condition.js';

it.each([
  ['{"a": {"$gt": 1}}', { a: { $gt: 1 } }],
  ["{ a.b[0]: 'it\\'s', größe: [1, 2,], }", { 'a.b[0]': "it's", größe: [1, 2] }],
  ['a: { >=: -1 }, "b c": undefined // no braces', { a: { '>=': -1 }, 'b c': undefined }],
  ['/* a */ { a: /[/]x\\//i }', { a: /[/]x\//i }],
  ["'a: b'", 'a: b'],
  ['[null, true, -Infinity]', [null, true, -Infinity]],
  ["{ a: true, b: 'x => y' }", { a: true, b: 'x => y' }],
  ['{ a: 1, b: /=>/ }', { a: 1, b: /=>/ }],
  ['null', null],
])('reads %s', (text, condition) => {
  expect(parseCondition(text)).toStrictEqual({ condition });
});

it.each(['', ' \n', '// nothing'])('finds no condition in %j', (text) => {
  expect(parseCondition(text)).toBeUndefined();
});

it.each([
  ['{ a: Europe }', 5, /Put text in quotes: 'Europe'/],
  ['{ a: 1, a: 2 }', 8, /twice/],
  ['{ a: 010 }', 5, /leading zeros/],
  ['{ a: 12345678901234567890 }', 5, /add quotes/],
  ['{ a: 1 + 1 }', 7, /expected a comma or }/],
  ['{ a: 1 } b', 9, /expected the end/],
  ['{ a: /(/ }', 5, /regular expression/],
  ['{ a: /x }', 5, /not closed/],
  ['area > 5', 0, /data, not code/],
  ['{ $where: (x) => x }', 10, /data, not code/],
])('refuses %s at %i', (text, offset, message) => {
  expect(() => parseCondition(text)).toThrow(
    expect.objectContaining({ offset, message: expect.stringMatching(message) }),
  );
});
