import { expect, it } from 'vitest';
import { refusal } from '../../../tooling/config/test-helpers.js';
import { compileQuery, find, parseCondition } from './index.js';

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
  ['1e+3', 1000],
  ['[0]: "\\u00e9\\n\'", 2024: 1.5', { '[0]': "é\n'", 2024: 1.5 }],
  ['id: { $in: [-12345678901234567891, 5] }', { id: { $in: [-12345678901234567891n, 5] } }],
  ['a: { $eq: { Nr.: 1 } }, b: [{ c.: 1 }]', { a: { $eq: { 'Nr.': 1 } }, b: [{ 'c.': 1 }] }],
  ['', {}],
  [' \r\n// nothing', {}],
])('reads %s', (text, condition) => {
  expect(parseCondition(text)).toStrictEqual(condition);
});

it('takes __proto__ as a key', () => {
  expect(Object.keys(parseCondition('__proto__: { a: 1 }'))).toEqual(['__proto__']);
});

it.each([
  ['{ a: Europe }', 5, "Put text in quotes: 'Europe'"],
  ['a: 2024-03-01', 3, "Put text in quotes: '2024-03-01'"],
  ['{ a: 1, a: 2 }', 8, 'twice'],
  ['{ a: 010 }', 5, 'leading zeros'],
  ['{ a: 1e999 }', 5, 'too large'],
  ['{ a: 1 + 1 }', 7, 'expected a comma or }'],
  ["a: 1 'b': 2", 5, 'expected a comma, but found a quote'],
  ['{ a: 1 } b', 9, 'expected the end'],
  ['{ a: [1 ', 7, 'the text ends'],
  ['{ , }', 2, 'expected a key'],
  ['{ a }', 4, 'a colon after "a"'],
  ['{ a: /(/ }', 5, 'regular expression'],
  ['{ a: /x }', 5, 'not closed'],
  ["a: 'x\n'", 3, 'not closed'],
  ["a: 'C:\\data'", 6, 'no escape'],
  ["a: '\\", 4, 'no escape'],
  ['a: “x”', 3, 'curly quote'],
  ['a: \u200b1', 3, 'U+200B'],
  ['{ $where: (x) => x }', 10, 'data, not code'],
  ['depth >= 4.5', 0, 'write depth: { $gte: 4.5 }'],
  ["{ a: 1, net == 'us' }", 8, "write net: 'us'"],
  ['depth: < 4', 0, 'write depth: { $lt: 4 }'],
  ['"a b" >', 0, "write 'a b': { $gt: … }"],
  ['Body Mass (g): 4', 0, "write 'Body Mass (g)'"],
  ['Cat. No.: 4', 0, `write '["Cat. No."]'`],
  ['$or: [{ No.: 4 }]', 8, `write '["No."]'`],
  ["a: [{ $elemMatch: { 'b..c': 4 } }]", 20, `write '["b..c"]'`],
])('refuses %s at %i', (text, offset, message) => {
  expect(() => parseCondition(text)).toThrow(refusal('syntax', message, { offset }));
});

it('gives the line and column, and a cure that works', () => {
  expect(() => parseCondition('a: 1,\r\n  No.: 2')).toThrow(
    refusal('syntax', 'line 2, column 3', { line: 2, column: 3 }),
  );
  expect(find([{ 'No.': 2 }, {}], parseCondition(`'["No."]': 2`))).toHaveLength(1);
});

it('refuses what is no text, or nests too deep', () => {
  expect(() => parseCondition({})).toThrow(refusal('argument', 'a string'));
  expect(() => parseCondition('['.repeat(50_000))).toThrow(refusal('limit'));
});

it.each([
  ['$.wind > 3', 'wind: { $gt: 3 }'],
  ['a: 1, $?.b.c == "x"', 'b.c: "x"'],
  ['$["top speed"] <= 3', `'["top speed"]': { $lte: 3 }`],
  ['$.paid', 'paid: true'],
  ['{ $.wind: 3 }', 'wind: …'],
  ['$ > 3', '{ $gt: 3 }'],
])('advises for the formula %s what a condition takes', (formula, advice) => {
  expect(() => parseCondition(formula)).toThrow(`write ${advice}`);
  expect(() => compileQuery(parseCondition(advice.replace('…', '3')))).not.toThrow();
});
