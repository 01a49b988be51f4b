import { expect, it } from 'vitest';
import { daysAround, formOf } from './texts.js';

it.each([
  [' ', 'blank'],
  ['Room 12', 'word'],
  ['2023-02-29', 'word'],
  ['007', 'number'],
  ['2024-02-29', 'day'],
  ['2024-02', 'month'],
  ['2024-02-29T10:00Z', 'date'],
  ['3/4/2024', 'date'],
  ['$5', 'code'],
  ['9:50', 'code'],
])('has %j be of the form %s', (text, form) => expect(formOf(text)).toBe(form));

it('has days around an ISO date, and around no other', () => {
  expect(daysAround('2024-03-01T10:00+14:00')).toEqual({ $gte: '2024-02-27', $lte: '2024-03-05' });
  expect(daysAround('1.3.2024')).toBeUndefined();
});
