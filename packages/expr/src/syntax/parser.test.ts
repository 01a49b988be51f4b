import { ManglerError } from '@mangler/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../../../tooling/config/test-helpers.js';
import { compileLambda } from '../index.js';

function errorOf(source, options?) {
  try {
    compileLambda(source, options);
  } catch (error) {
    return error as ManglerError;
  }
  return undefined;
}

it.each([
  ['$.a = 1', 5, 'write =='],
  ['$.a += 1', 5, 'Nothing can be changed'],
  ['$.a++', 4, 'Nothing can be changed'],
  ['$.a and $.b', 5, '&&'],
  ['$.a OR $.b', 5, '||'],
  ['not $.a', 1, 'Write !'],
  ['$.a => 1', 5, '>='],
  ['1 + (x => x)', 6, 'belongs in a method'],
  ["$.replace('a', x => x)", 16, 'belongs in a method'],
  ['price > 1', 1, '$.price'],
  ['$delay > 3', 1, 'write $.delay for'],
  ['$.city == Paris', 11, "'Paris' in quotes"],
  ['$.a == TRUE', 8, 'Write true,'],
  ['r => $.a', 6, 'the record is called r'],
  ['() => a', 7, 'x.a'],
  ['$.a == ‘x’', 8, 'curly quote'],
  ["$.a == 'x’", 8, 'curly quote'],
  ["'a\nb'", 1, 'never closed'],
  ['`a${1', 6, 'Expected "}"'],
  ['1 /* a', 3, 'comment is never closed'],
  ['$.toUppercase()', 3, 'did you mean toUpperCase?'],
  ['$.fliter(x => x)', 3, 'did you mean filter?'],
  ['$.upper()', 3, 'toUpperCase'],
  ['$.length()', 3, 'without ()'],
  ['$.push(1)', 3, 'no method "push"'],
  ['$.setDate(1)', 3, 'no method'],
  ['$.constructor()', 3, 'no method'],
  ['$[$.name]()', 10, 'named outright'],
  ['$()', 2, 'named outright'],
  ['Math.rond(1)', 1, 'did you mean Math.round?'],
  ['round(1)', 1, 'did you mean Math.round?'],
  ['$.contains(1)', 3, 'write includes'],
  ['$.push(1)', 3, 'no known name is like it'],
  ['sqrt(1) + sum(1)', 1, 'did you mean Math.sqrt?'],
  ['sum(1)', 1, 'no known name is like it'],
  ['$.a <> 1', 6, 'Write != for <>'],
  ['$.a =< 1', 5, 'Write <= for =<'],
  ['$.Unit Price > 1', 8, "['Unit Price']"],
  ['$.a like 1', 5, 'Expected an operator, found "like" ('],
  ['$.map(({a}) => a)', 13, 'write x => x.a'],
  ['Math.constructor', 1, 'no function'],
  ['Object.assign($, {})', 1, 'no function'],
  ['Date()', 1, 'new Date'],
  ['[Math.max]', 2, 'is a function'],
  ['globalThis', 1, 'not known'],
  ['new Map()', 1, 'Only a Date'],
  ['function () {}', 1, 'one expression'],
  ['delete $.a', 1, 'one expression'],
  ['1; 2', 2, 'Expected an operator'],
  ['1 +', 4, 'Expected a value, found the end'],
  ['$.', 3, 'Expected a name'],
  ['[1 2]', 4, '"," or "]"'],
  ['{+: 1}', 2, 'a name for the field'],
  ['{this}', 6, '":"'],
  ['#', 1, 'found "#"'],
  ['010', 1, 'not a number'],
  ["'\\u12'", 2, 'not an escape'],
  ["'\\u{110000}'", 2, 'not an escape'],
  ['a, a => a', 4, 'another name'],
  ['-2 ** 2', 4, 'parentheses'],
  ['$ ?? 1 || 2', 8, 'parentheses'],
  ['$ ?? 1 && 2', 3, 'parentheses'],
  ['1 < $.a < 9', 9, '1 < $.a && $.a < 9'],
  ["$.a == 'x' || 'y'", 12, 'its own comparison'],
  ['$.b || $.a == 1 || -2', 17, 'its own comparison'],
  ['$.a > 1 || 2 && $.b', 9, 'its own comparison'],
  ['$.a in [1]', 5, '.includes('],
  ['/a/.test($)', 1, 'allowRegex'],
  ["$.match('a')", 3, 'allowRegex'],
])('explains what is wrong with %s', (source, column, message) => {
  expect(errorOf(source)).toMatchObject({
    code: 'syntax',
    line: 1,
    column,
    message: expect.stringContaining(message),
  });
});

it.each([
  '(1 < $) < 9',
  "$.a || 'none'",
  "$ > 1 && 'big' || 'small'",
  '$ == 1 || 2 == $',
  '1 < 2 == true',
])('accepts %s, which only looks like a mistake', (source) => {
  expect(errorOf(source)).toBeUndefined();
});

it('counts lines and columns', () => {
  expect(errorOf('1 +\r\n  oops')).toMatchObject({ offset: 7, line: 2, column: 3 });
  expect(errorOf(' /(/', { allowRegex: true })).toMatchObject({ code: 'syntax', column: 2 });
});

it.each([
  ['(', ')'],
  ['[', ']'],
  ['!', ''],
  ['{a: ', '}'],
  ['`${', '}`'],
  ['1 ** ', ''],
  ['0 ? 0 : ', ''],
  ['[1].map(x => ', ')'],
])('nests %s 100 deep and no deeper', (open, close) => {
  const nest = (depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
  expect(compileLambda(nest(100))()).toBeDefined();
  expect(errorOf(nest(101))).toMatchObject({ code: 'limit', line: 1 });
});

it('takes 10,000 characters, as one long chain too, and no more', () => {
  expect(compileLambda(`${'1+'.repeat(4999)}11`)()).toBe(5010);
  expect(compileLambda(`$${'.a'.repeat(4999)}`)({})).toBeUndefined();
  expect(errorOf('1'.repeat(10_001))).toMatchObject({ code: 'limit' });
  expect(errorOf('a=>'.repeat(3333))).toMatchObject({ code: 'syntax' });
});

it('answers any text with a function, or an error that has a position', () => {
  const pieces = fc.constantFrom(
    ...'$ . ( ) [ ] { } , : ? ?. ... => ` ${ \' " \\ / /* */ // + - ** < == || in new Date Math map a 1 0x e \n'.split(
      ' ',
    ),
  );
  const sample = fc.constantFrom(
    '$.lines.filter(l => l.qty > 1).map((l, i) => `${i}: ${l.sku}`).join(", ")',
    "a, b => {...a, [b]: a?.[0] ?? -1.5e3, at: new Date(0), s: '\\u0041'.replace(/a/g, '')}",
  );
  const mutated = fc
    .tuple(sample, fc.nat(90), fc.nat(4), fc.oneof(pieces, fc.constant('')))
    .map(([text, at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut));
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: pieces }), mutated);
  fc.assert(
    fc.property(texts, (source) => {
      const error = errorOf(source, { allowRegex: true });
      if (error) {
        expect(error).toBeInstanceOf(ManglerError);
        expect(error.offset).toBeLessThanOrEqual(source.length);
        return;
      }
      try {
        compileLambda(source, { allowRegex: true })({ lines: [{ qty: 2 }] }, 'k');
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(ManglerError);
      }
    }),
    runs(4000, 42),
  );
});
