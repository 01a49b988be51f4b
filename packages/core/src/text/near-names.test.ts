import { expect, it } from 'vitest';
import { nearNames } from './near-names.js';

it.each([
  ['unit_cost', 'Unit Cost'],
  ['ID', 'id'],
  ['dealy', 'delay'],
  ['amont', 'amount'],
  ['totals', 'total'],
  ['prise', 'price'],
])('finds %s near %s', (written, name) => {
  expect(nearNames(written, ['other', name])).toEqual([name]);
});

it.each([
  ['min', 'max'],
  ['qty', 'qtr'],
  ['line1', 'line2'],
  ['line', 'line2'],
  ['price', 'prime rate'],
  ['%', '#'],
  ['total', 'total'],
])('does not find %s near %s', (written, name) => {
  expect(nearNames(written, [name])).toEqual([]);
});

it('prefers the same letters to an edit', () => {
  expect(nearNames('total', ['totals', 'Total'])).toEqual(['Total']);
});
