import { expect, it } from 'vitest';
import { canonicalKey, unpaddedKey } from './key.js';

it.each([7, 0, -3.5, 1e21, 1e-7, -0.0000012345678901234567, 2 ** 53])(
  'gives %s and its text one key',
  (number) => {
    expect(canonicalKey(String(number))).toBe(number);
    expect(canonicalKey(number)).toBe(number);
  },
);

it.each(['007', '7.0', ' 7', '+7', '-0', '', '1e3', 'NaN', '-Infinity', '9007199254740993', 'x'])(
  'keeps %j as text',
  (text) => expect(canonicalKey(text)).toBe(text),
);

it('gives a BigInt the key of its digits', () => {
  expect(canonicalKey(7n)).toBe(7);
  expect(canonicalKey(9007199254740993n)).toBe('9007199254740993');
  expect(canonicalKey(10n ** 30n)).toBe(`1${'0'.repeat(30)}`);
});

it('leaves other values alone', () => {
  for (const value of [true, null, undefined, ['7']]) expect(canonicalKey(value)).toBe(value);
});

it('takes the padding off digits, and off nothing else', () => {
  expect(['007', '000', '09007199254740993'].map(unpaddedKey)).toEqual([7, 0, '9007199254740993']);
  for (const key of [7, '0.50', '0A1', '01-02', 'x']) expect(unpaddedKey(key)).toBe(key);
});
