import { expect, it } from 'vitest';
import { lettersMislead } from './date-as-text.js';

const OPERATORS = ['sort', '<', '<=', '>', '>=', '=='] as const;
const unsound = (a: string, b: string) =>
  OPERATORS.filter((operator) => lettersMislead(a, b, operator)).join(' ');
const ALL = 'sort < <= > >= ==';
const ORDERING = 'sort < <= > >=';

it.each([
  ['2024-03-01', '1999-12-31'],
  ['2001/03/15 10:00', '2001/11/01 23:59'],
  ['2024-Q1', '2023-Q4'],
  ['2024-W09', '2020-W53'],
  ['2024-03', '2024-11'],
  ['2024-03-01T09:30:00', '0987-03-01T10:00:00'],
  ['2024-03-01T09:30:00Z', '2024-03-02T09:30:00Z'],
])('trusts %s beside %s, which are in one form that sorts', (a, b) => {
  expect(unsound(a, b)).toBe('');
});

it.each([
  'tea',
  'May',
  'March 12',
  'Room 12 2024',
  '20240301',
  '2024.03',
  '2024',
  '-12.50',
  '1.2.3',
  '10.15.7',
  '1.12.20',
  '2024.3.1',
  '6.1.7601',
  '10.0.2004',
  '4711-08',
  '2024-77-01',
  '555-12-3456',
  '12-34-56',
  '3/5/2025 or so',
  '12'.repeat(100),
])('takes %s for no date', (text) => {
  expect(unsound(text, text) + unsound(text, 'Apr 1 2000') + unsound('Apr 1 2000', text)).toBe('');
});

it.each([
  ['Apr 1 2000', 'Apr 1 2000'],
  ['Apr 1 2000', 'Dec 12 2001'],
  ['1 May 2000', '12 January 2000'],
  ['2001/3/1', '2001/10/12'],
  ['05.03.2025', '11.12.2025'],
  ['3/5/25', '12/25/24'],
  ['2024-03-01 9:05', '2024-03-01 10:05'],
  ['2024-03-01 09:05 AM', '2024-03-01 01:05 PM'],
  ['Fri, 01 Mar 2024 09:30:00 GMT', 'Sat, 02 Mar 2024 09:30:00 GMT'],
])('lets %s and %s be equal or not, but not in order', (a, b) => {
  expect(unsound(a, b)).toBe(ORDERING);
});

it.each([
  ['2001/03/15', '2001-03-01'],
  ['2024-03-01 09:30', '2024-03-01T09:30'],
  ['2024-Q1', '2024-03'],
  ['Apr 1 2000', '2000-04-01'],
  ['Apr 1 2000', 'Apr 01 2000'],
  ['Apr 1 2000', 'April 1 2000'],
  ['Apr 1 2000', 'APR 1 2000'],
  ['2001/3/1', '2001/03/01'],
])('trusts nothing between the two forms %s and %s', (a, b) => {
  expect([unsound(a, b), unsound(b, a)]).toEqual([ALL, ALL]);
});

it.each([
  ['2001-02-28 10:00', '2001-02-28'],
  ['2001-02-28', '2001-02'],
  ['2001-02-28T10:00:00Z', '2001-02-28'],
  ['2001-02-28T10:00:00.5', '2001-02-28T10:00:00'],
])('lets %s be at or after the bound %s, or before it', (x, bound) => {
  expect(unsound(x, bound)).toBe('sort <= > ==');
  expect(unsound(bound, x)).toBe('sort < >= ==');
});

it('sorts text with an offset, but does not compare two offsets or two precisions', () => {
  expect(unsound('2024-03-01T09:30:00+01:00', '2024-03-01T09:00:00Z')).toBe('< <= > >= ==');
  expect(unsound('2024-03-01T09:30:00.250Z', '2024-03-01T09:30:00Z')).toBe('< <= > >= ==');
  expect(lettersMislead('2024-03-01 09:30:00.5', '2024-03-01 09:30:00.25', 'sort')).toBeUndefined();
});

it('shows the values, the cause and the cure', () => {
  expect(lettersMislead('2001-02-28 10:00', '2001-02-28', '<=')).toMatch(
    /"2001-02-28 10:00" and "2001-02-28".*within "2001-02-28" counts as later.*date\(…\)/,
  );
  expect(lettersMislead('3/5/2025', '3/5/2025', 'sort')).toMatch(
    /^Dates such as "3\/5\/2025".*"DD\/MM\/YYYY".*"MM\/DD\/YYYY"/,
  );
});
