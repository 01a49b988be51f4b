import { expect, it } from 'vitest';
import { readFreeForm, readNamedDay } from './free-form.js';
import { scanFixed } from './scan-fixed.js';
import { wallSeconds } from './wall-clock.js';
import { Written } from './written.js';
import { readYearLast } from './year-last.js';

function iso(read: (into: Written) => unknown): string | undefined {
  const written = new Written();
  if ((read(written) ?? false) === false) return undefined;
  const seconds = wallSeconds(written) - (written.hasOffset ? written.offset : 0);
  return new Date(seconds * 1000 + written.nanosecond / 1e6).toJSON() ?? 'no such date';
}

it.each([
  ['28-Jun-24', '2024-06-28T00:00:00.000Z'],
  ['1 Sept 68', '2068-09-01T00:00:00.000Z'],
  ['01JAN69 5:30 PM', '1969-01-01T17:30:00.000Z'],
  ['Friday, June 28, 2024 12 am', '2024-06-28T00:00:00.000Z'],
  ['Jun 28, 99', '1999-06-28T00:00:00.000Z'],
  ['31-Jun-24', 'no such date'],
  ['28 Jun 10:30', undefined],
  ['28 Jun 10 PM', undefined],
  ['28-Junk-24', undefined],
  ['Jun 2024', undefined],
  ['2024-Jun-28', undefined],
  [`28-Jun-24${' '.repeat(200)}5:30`, undefined],
])('reads the named day %s', (text, want) => {
  expect(iso((into) => readNamedDay(text, into))).toBe(want);
});

it.each([
  ['28.06.24', true, '2024-06-28T00:00:00.000Z'],
  ['6/28/1950 5:30 PM', false, '1950-06-28T17:30:00.000Z'],
  ['6/28/2024', true, 'no such date'],
  ['6/28/2024 13:00 PM', false, 'no such date'],
  ['6/28-2024', false, undefined],
  [`6/28/2024${' '.repeat(200)}5:30`, false, undefined],
])('reads %s, whose year is last', (text, isDayFirst, want) => {
  expect(iso((into) => readYearLast(text, isDayFirst, into))).toBe(want);
});

it.each([
  ['2024-02-29', '2024-02-29T00:00:00.000Z'],
  ['0050/12/31 24:00', '0051-01-01T00:00:00.000Z'],
  ['2024-03-01T09:30:15.25Z', '2024-03-01T09:30:15.250Z'],
  ['2024-03-01 09:30:15 UTC', '2024-03-01T09:30:15.000Z'],
  ['2024-03-01 09:30 -0530', '2024-03-01T15:00:00.000Z'],
  ['2024-03-01T09:30+01', '2024-03-01T08:30:00.000Z'],
  ['2024-03-01T09:30+01:00', '2024-03-01T08:30:00.000Z'],
  ['2024-03-01T09:30+24:00', 'no such date'],
  ['2024-03-01T09:60', 'no such date'],
  ['2100-02-29', 'no such date'],
  ['2024-00-10', 'no such date'],
  ['2024-01-00', 'no such date'],
  ['2024-03/01', undefined],
  ['2024-0x-01', undefined],
  ['2024-03-01_09:30', undefined],
  ['2024-03-01T09:3x', undefined],
  ['2024-03-01T09:30:15.Z', undefined],
  ['2024-03-01T09:30 CET', undefined],
  ['2024-03-01T09:30+1', undefined],
  ['2024-03-01T09:30+0x', undefined],
  ['tomorrow', undefined],
  ['2024-03-01 9', undefined],
])('reads %s alike by character and by pattern', (text, want) => {
  expect(iso((into) => scanFixed(text, into))).toBe(want);
  expect(iso((into) => readFreeForm(text, into))).toBe(want);
});

it('counts days as Date does', () => {
  const written = new Written();
  for (const year of [0, 1, 4, 100, 1600, 1900, 1970, 2023, 2024, 9999]) {
    for (let month = 1; month <= 12; month++) {
      for (const day of [1, 28, 29, 30, 31, 32]) {
        const time = new Date(0).setUTCFullYear(year, month - 1, day);
        written.setDay(year, month, day);
        expect(wallSeconds(written)).toBe(new Date(time).getUTCDate() === day ? time / 1000 : NaN);
      }
    }
  }
});

it.each([
  ['2024-3', '2024-03-01T00:00:00.000Z'],
  ['2020/6/9 7:05', '2020-06-09T07:05:00.000Z'],
  ['2020/06/09 07:05:01 +0200 CEST', '2020-06-09T05:05:01.000Z'],
  ['20240301T0930Z', '2024-03-01T09:30:00.000Z'],
  ['March 2024', '2024-03-01T00:00:00.000Z'],
  ['Fri Mar 1 09:30:00 2024', '2024-03-01T09:30:00.000Z'],
  ['28-Jun-24', undefined],
  [`2024-03-01${' '.repeat(200)}5:30`, undefined],
])('reads %s with no pattern', (text, want) => {
  expect(iso((into) => readFreeForm(text, into))).toBe(want);
});
