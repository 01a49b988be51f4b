import { expect, it } from 'vitest';
import { refusal, whilePolluted } from '../../../../tooling/config/test-helpers.js';
import { ManglerError } from '../index.js';
import { RULES, checkOptions, describe, positionAt } from '../internal.js';

it('is an Error with a name, a code and any position', () => {
  const error = new ManglerError('syntax', 'Bad', positionAt('a\r\nb\rc\nde', 9));
  expect(error).toBeInstanceOf(Error);
  expect({ ...error }).toEqual({
    name: 'ManglerError',
    code: 'syntax',
    offset: 9,
    line: 4,
    column: 3,
  });
  expect(positionAt('ab\ncd', 1)).toEqual({ offset: 1, line: 1, column: 2 });
});

it('tells its instances from lookalikes, and from those of a subclass', () => {
  class Special extends ManglerError {}
  const values = [
    new ManglerError('limit', ''),
    new Special('limit', ''),
    { name: 'ManglerError' },
    null,
  ];
  expect(values.map((value) => value instanceof ManglerError)).toEqual([true, true, false, false]);
  expect(values.map((value) => value instanceof Special)).toEqual([false, true, false, false]);
});

it('describes values briefly, and runs none of their code', () => {
  const hostile = { toString: () => expect.unreachable() };
  expect(['a"', 5n, 5, null, Symbol('s'), () => {}, [], hostile, new Map()].map(describe)).toEqual([
    '"a\\""',
    '5n',
    '5',
    'null',
    'Symbol(s)',
    'a function',
    'an array',
    'an object',
    'an instance of Map',
  ]);
  expect([200, 201].map((length) => describe('x'.repeat(length)).slice(-3))).toEqual([
    'xx"',
    'x…"',
  ]);
  expect(describe('x'.repeat(999))).toHaveLength(203);
});

const rules = {
  on: RULES.boolean,
  count: RULES.count,
  name: RULES.string,
  call: RULES.function,
  side: RULES.oneOf('a', 'b'),
};

it('passes valid options on, without those that are undefined', () => {
  const options = { on: false, count: 0, name: '', call: Math.abs, side: 'b' };
  expect(checkOptions('f', options, rules)).toEqual(options);
  expect(checkOptions('f', { count: Infinity, on: undefined }, rules)).toEqual({ count: Infinity });
  expect(checkOptions('f', Object.create({ on: true }), rules)).toEqual({ on: true });
  expect([checkOptions('f', null, rules), checkOptions('f', undefined, rules)]).toEqual([{}, {}]);
});

it.each([
  [{ onn: true }, 'f: unknown option "onn"; the options are on, count, name, call, side'],
  [{ toString: 1 }, 'unknown option "toString"'],
  [{ on: 1 }, 'f: the option "on" must be true or false, got 1'],
  [{ count: -1 }, 'a whole number, 0 or more'],
  [{ count: 1.5 }, 'got 1.5'],
  [{ count: '1' }, 'got "1"'],
  [{ count: 1n }, 'got 1n'],
  [{ name: 1 }, 'a string'],
  [{ call: 1 }, 'a function'],
  [{ side: 'c' }, '"a" or "b"'],
  ['text', 'f: the options must be a plain object'],
  [/a/, 'an instance of RegExp'],
])('refuses the options %o', (options, message) => {
  expect(() => checkOptions('f', options, rules)).toThrow(refusal('argument', message));
});

it('takes no option from Object.prototype', () => {
  expect(whilePolluted(() => checkOptions('f', {}, rules).name, 'name')).toBeUndefined();
});
