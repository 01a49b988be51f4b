import { expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { runReport } from '../index.js';

const opened = (record, kept = '') => runReport(`unpivot("m", "v"${kept})`, [record]).rows;

it.each([
  [{ Jan: 10, Feb: 20, Q1: 30, Apr: 4 }, 'Q1'],
  [{ 'FY 2024': 30, Jan: 10, Feb: 20 }, 'FY 2024'],
  [{ Jan: 10, Feb: 20, YTD: 30 }, 'YTD'],
])('refuses to open %j, until its sum is kept', (record, field) => {
  expect(() => opened(record)).toThrow(refusal('argument', 'looks like a total', { field }));
  expect(opened(record, `, $["${field}"]`)).toHaveLength(Object.keys(record).length - 1);
});

it.each([
  { Q1: 10, Q2: 20, Q3: 30 },
  { Jan: 10, Feb: 20, Q2: 35 },
])('opens %j', (record) => {
  expect(opened(record)).toHaveLength(3);
});

it('gives back months in the order of the calendar, and other names sorted', () => {
  const columns = (...names) =>
    runReport(
      'pivot({k: 1}, $.m, count())',
      names.map((m) => ({ m })),
    ).columns.slice(1);
  expect(columns('Mar', null, 'Jan', 'February')).toEqual(['Jan', 'February', 'Mar', '(missing)']);
  expect(columns('May', 'June', 'Ada')).toEqual(['Ada', 'June', 'May']);
});
