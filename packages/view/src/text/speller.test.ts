import type { Field } from '@mangler/core';
import { expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { spellerFor } from './speller.js';

const spell = (value: unknown, field: Partial<Field> = {}, setting = {}) =>
  spellerFor({ name: 'a', type: 'any', ...field }, setting)(value);

it.each([
  [2024, '2024'],
  [1 / 3, '0.3333'],
  [0.012345, '0.0123'],
  [-0.00012345, '-0.000123'],
  [1.23456e-9, '1.23e-9'],
  [1e21, '1e+21'],
  [-0, '0'],
  [NaN, ''],
  [null, ''],
  [true, 'true'],
  [10n ** 20n, '100000000000000000000'],
  [new Date('2024-03-01'), '2024-03-01'],
  [new Date('2024-03-01T09:30Z'), '2024-03-01 09:30:00'],
  [['a', 1], 'a, 1'],
  [{ a: [1, null], b: { c: new Date(0) } }, 'a: [1, null], b: {c: 1970-01-01T00:00:00.000Z}'],
])('writes %s with no format as %j', (value, text) => {
  expect(spell(value)).toBe(text);
});

it('groups the digits of totals only, in the locale', () => {
  expect(spell(-1234567.12345, { total: true })).toBe('-1,234,567.1235');
  expect(spell(2024, { total: true, name: 'firstYear' })).toBe('2024');
  expect(spell(12345.5, { total: true }, { locale: 'de' })).toBe('12.345,5');
  expect(spell(12345.5, {}, { locale: 'de' })).toBe('12345,5');
});

it.each([
  ['$#,##0.00', -1410.5, '-$1,410.50'],
  ['0.0%', 0.125, '12.5%'],
  ['[h]:mm', 41.25, '41:15'],
  ['mmm yyyy', '2024-Q2', 'Apr 2024'],
  ['d mmm yyyy', '2025-W01', '30 Dec 2024'],
  ['d/m/yyyy hh:mm', '1899-07-04T23:30:00-05:00', '4/7/1899 23:30'],
  ['mmm', 'Total', 'Total'],
  ['0.00', 'n/a', 'n/a'],
  ['0', 12345678901234567890n, '12345678901234567890'],
])('writes in %s the value %s as %j', (format, value, text) => {
  expect(spell(value, { format })).toBe(text);
});

it('follows the locale and the zone', () => {
  const format = 'd mmmm hh:mm';
  expect(
    spell('2024-01-31T23:30:00Z', { format }, { locale: 'de', timeZone: 'Europe/Berlin' }),
  ).toBe('1 Februar 00:30');
  expect(spell('2024-01-31T23:30:00', { format }, { timeZone: 'Europe/Berlin' })).toBe(
    '31 January 23:30',
  );
  expect(spell(new Date(0), {}, { timeZone: 'America/New_York' })).toBe('1969-12-31 19:00:00');
  expect(spell(new Date(0), {}, { timeZone: 'UTC' })).toBe('1970-01-01');
});

it('cuts a cycle off', () => {
  const list: unknown[] = [];
  list.push(list);
  expect(spell(list)).toBe(`${'['.repeat(1000)}…`);
});

it('refuses what is no format', () => {
  expect(() => spell(1, { format: '0;0;0;0;0' })).toThrow(
    refusal('argument', 'no format code', { field: 'a' }),
  );
});
