import { registerType } from '@mangler/core';
import { readFreeForm, scanFixed, Written } from '@mangler/core/internal';
import { Fault, Run } from '@mangler/expr/internal';
import fc from 'fast-check';
import { DateTime, Settings } from 'luxon';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { runs } from '../../../../tooling/config/test-helpers.js';
import { Calendar } from './calendar.js';
import { isTimeZone } from './zone.js';
import { DATE_FUNCTIONS } from './date-functions.js';

function inZone(zone: string | undefined, maxSteps = Infinity) {
  const calendar = new Calendar(zone, new Date('2024-01-30T20:00:00Z'), new Run({ maxSteps }));
  return (name: string, a?: unknown, b?: unknown) => DATE_FUNCTIONS[name]!.call(calendar, a, b);
}

const utc = inZone('UTC');
const berlin = inZone('Europe/Berlin');
const ZONES = [
  'UTC',
  'Europe/Berlin',
  'America/St_Johns',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  'America/Sao_Paulo',
];
const HOUR = 3_600_000;
const clock = (time: DateTime) => time.toFormat("yyyy-MM-dd'T'HH:mm:ss", { locale: 'en-US' });

describe.each(['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati'])(
  'on a machine in %s',
  (machine) => {
    beforeAll(() => void vi.stubEnv('TZ', machine));
    afterAll(() => void vi.unstubAllEnvs());

    it.each([
      ['2024-03', '2024-03-01T00:00:00'],
      ['2024.03', '2024-03-01T00:00:00'],
      ['2001/3/1 9:05', '2001-03-01T09:05:00'],
      ['2024.03.31 02:30', '2024-03-31T02:30:00'],
      [' 2024-03-01\t', '2024-03-01T00:00:00'],
      ['Jan 1 2000', '2000-01-01T00:00:00'],
      ['1 JANUARY 2000', '2000-01-01T00:00:00'],
      ['Jun 12, 1998, 12:05 am', '1998-06-12T00:05:00'],
      ['01-mar-2024 3 PM', '2024-03-01T15:00:00'],
      ['Monday, Sept. 2nd, 2024 at 12:00 p.m.', '2024-09-02T12:00:00'],
      ['28-Jun-24', '2024-06-28T00:00:00'],
      ['March 2024', '2024-03-01T00:00:00'],
      ['2024-Mar-05', '2024-03-05T00:00:00'],
      ['Sun Nov  6 08:49:37 1994', '1994-11-06T08:49:37'],
      ['2024-02-29T24:00', '2024-03-01T00:00:00'],
      ['0099-12-31 23:59:59.9999999999', '0099-12-31T23:59:59'],
    ])('takes %j as written in every zone', (text, expected) => {
      for (const zone of ZONES) expect(inZone(zone)('dateTime', text)).toBe(expected);
    });

    it.each([
      '2024-03-31T23:30:00Z',
      '2024-03-31 23:30 Z',
      '2024-03-31 23:30:00 UTC',
      '2024-03-31 23:30:00GMT',
      '2024-04-01 01:30:00+02',
      '2024-04-01 05:00:00.123456 +0530',
      '2024/03/31 18:30-05:00',
      '20240331T233000Z',
      '2024-03-31t23:30:00,5z',
      '2024-04-01 1:30 UTC+2',
      'Sun, 31 Mar 2024 23:30:00 GMT',
      'Mon, 1 Apr 2024 01:30:00 +0200 (CEST)',
      'Sun Mar 31 2024 19:30:00 GMT-0400 (Eastern Daylight Time)',
      'Sun Mar 31 23:30:00 +0000 2024',
      'Sun Mar 31 16:30:00 2024 -0700',
      '2024-03-31 23:30:00 +0000 UTC',
      '31/Mar/2024:16:30:00 -0700',
      new Date('2024-03-31T23:30:00Z'),
      1711927800000,
      1711927800000n,
      ' 1711927800999',
    ])('reads the moment %s in the zone', (moment) => {
      expect(inZone('Europe/Berlin')('dateTime', moment)).toBe('2024-04-01T01:30:00');
    });

    it.each(ZONES)('agrees with Luxon in %s', (zone) => {
      const call = inZone(zone);
      const instants = fc.integer({ min: -3e12, max: 5e12 });
      const property = fc.property(
        instants,
        fc.integer({ min: -48, max: 56 }),
        fc.integer({ min: -500, max: 500 }),
        (instant, quarters, count) => {
          const time = DateTime.fromMillis(instant, { zone, locale: 'en-US' });
          const text = time.toUTC(quarters * 15).toISO();
          const day = DateTime.utc(time.year, time.month, time.day);
          const expected = {
            year: time.year,
            quarter: time.quarter,
            month: time.month,
            day: time.day,
            weekday: time.weekday,
            hour: time.hour,
            date: time.toISODate(),
            dateTime: clock(time),
            yearMonth: time.toFormat('yyyy-MM'),
            yearQuarter: time.toFormat("yyyy-'Q'q"),
            yearWeek: time.toFormat("kkkk-'W'WW"),
          };
          for (const date of [new Date(instant), text, time.toFormat('d MMMM yyyy h:mm:ss a')]) {
            expect(
              Object.fromEntries(Object.keys(expected).map((name) => [name, call(name, date)])),
            ).toEqual(expected);
          }
          expect(call('addDays', text, count)).toBe(day.plus({ days: count }).toISODate());
          expect(call('addMonths', text, count)).toBe(day.plus({ months: count }).toISODate());
          expect(call('daysBetween', '1970-01-01', text)).toBe(day.toMillis() / (24 * HOUR));
          expect(call('secondsBetween', new Date(0), text)).toBe(instant / 1000);
        },
      );
      fc.assert(property, runs(40));
    });

    it.each([
      ['Europe/Berlin', '2024-03-31T01:00Z'],
      ['Europe/Berlin', '2024-10-27T01:00Z'],
      ['Europe/Berlin', '1893-03-31T23:06:32Z'],
      ['Pacific/Apia', '2011-12-30T10:00Z'],
      ['America/Sao_Paulo', '2018-02-18T02:00Z'],
      ['Australia/Lord_Howe', '2024-04-06T15:00Z'],
      ['Africa/Casablanca', '2010-05-02T00:00Z'],
    ])('follows the change of offset in %s at %s to the second', (zone, change) => {
      const call = inZone(zone);
      for (const away of [-25 * HOUR, 25 * HOUR, -HOUR, -1000, -1, 0, 1000, HOUR]) {
        const instant = Date.parse(change) + away;
        expect(call('dateTime', new Date(instant))).toBe(
          clock(DateTime.fromMillis(instant, { zone })),
        );
      }
    });

    it('counts from today in the zone', () => {
      expect([utc('today'), inZone('Asia/Tokyo')('today')]).toEqual(['2024-01-30', '2024-01-31']);
    });

    it('counts the seconds that passed, also between times on the wall clock', () => {
      expect(berlin('secondsBetween', '2024-03-31 01:00', '2024-03-31 04:00')).toBe(7200);
      expect(berlin('secondsBetween', '2024-10-28', '2024-10-27')).toBe(-25 * 3600);
      expect(berlin('secondsBetween', '2024-10-27T00:30Z', '2024-10-27 02:30')).toBe(0);
      expect(berlin('secondsBetween', '2024-03-31T01:30Z', '2024-03-31 02:30')).toBe(0);
      expect(utc('secondsBetween', '2024-01-01 00:00:00.9', '2024-01-01 00:00:01')).toBe(0.1);
      expect(utc('secondsBetween', '2024-01-01', '2024-01-01 00:00:01.000001')).toBe(1.000001);
      expect(utc('secondsBetween', '2024-01-01', '1 Jan 2024 0:00:00.000000001')).toBe(1e-9);
    });
  },
);

it.each([
  ['5.3.2025', 'DD.MM.YYYY', '2025-03-05T00:00:00'],
  ['3/5/2025 1:02 PM', 'MM/DD/YYYY', '2025-03-05T13:02:00'],
  ['05.03.2025 23:30Z', 'DD.MM.YYYY', '2025-03-06T00:30:00'],
  ['31.12.68', 'DD.MM.YY', '2068-12-31T00:00:00'],
  ['1/2/69 5:30 PM', 'MM/DD/YY', '1969-01-02T17:30:00'],
  [50102, 'YYMMDD', '2005-01-02T00:00:00'],
  ['sept-99', 'MMM-YY', '1999-09-01T00:00:00'],
  ['5MARCH00', 'DDMMMMYY', '2000-03-05T00:00:00'],
  ['2025-03-05T10:00:00', 'DD.MM.YYYY', '2025-03-05T10:00:00'],
  ['2025-03-05', 'DD-MM-YY', '2025-03-05T00:00:00'],
  ['2025-03-05', 'spreadsheet', '2025-03-05T00:00:00'],
  ['2025-03-05', 'YYYY-DD-MM', '2025-05-03T00:00:00'],
  ['2025年3月5日', 'YYYY年MM月DD日', '2025-03-05T00:00:00'],
  ['(3) 2025', '(MM) YYYY', '2025-03-01T00:00:00'],
  ['9h5 5.3.2025', 'HHhmm DD.MM.YYYY', '2025-03-05T09:05:00'],
  ['20250305 0905Z', 'YYYYMMDD HHmmZ', '2025-03-05T10:05:00'],
  [20250305090501n, 'YYYYMMDDHHmmss', '2025-03-05T09:05:01'],
  [5032025, 'DDMMYYYY', '2025-03-05T00:00:00'],
  ['-1', 'seconds', '1970-01-01T00:59:59'],
  [0, 'milliseconds', '1970-01-01T01:00:00'],
  [1700000000999999n, 'microseconds', '2023-11-14T23:13:20'],
  ['45306.395833', 'spreadsheet', '2024-01-15T09:30:00'],
  [new Date(0), 'DD.MM.YYYY', '1970-01-01T01:00:00'],
])('reads %s by the pattern %s', (value, pattern, expected) => {
  expect(berlin('dateTime', value, pattern)).toBe(expected);
});

it.each([
  ['05.03.2025', undefined, /"DD\.MM\.YYYY".*"MM\.DD\.YYYY"/],
  ['3/5/2025 10:00', undefined, /"DD\/MM\/YYYY".*"MM\/DD\/YYYY"/],
  ['3/5/25', undefined, /"DD\/MM\/YY".*"MM\/DD\/YY"/],
  ['31.13.2025', undefined, 'is not a date'],
  ['2023-02-29', undefined, 'month 2 of 2023 has no day 29'],
  ['2024-13-01', undefined, 'no month 13'],
  ['0000-01-01', undefined, 'no year 0'],
  ['2024-01-01 24:01', undefined, 'no such time'],
  ['2024-01-01 13:00 PM', undefined, 'no such time'],
  ['2024-01-01 10:00+25:00', undefined, 'no such time'],
  ['2024-01-01 10:00 CST', undefined, 'short name of a time zone'],
  [1700000000, undefined, '1700000000 is a number'],
  ['20240301', undefined, '"YYYYMMDD"'],
  ['2024.1', undefined, 'is a number'],
  ['10:00', undefined, '"10:00" is not a date'],
  ['Marx 1 2000', undefined, 'not a date'],
  ['2024-03/01', undefined, 'not a date'],
  ['2024-03-01-05', undefined, 'not a date'],
  ['x'.repeat(500), undefined, 'not a date'],
  [true, undefined, 'true is not a date'],
  [[], undefined, 'an array is not'],
  ['9999-12-31 23:00-05', undefined, 'years 1 to 9999'],
  [1700000000000, 'seconds', 'years 1 to 9999'],
  [1e9, 'spreadsheet', 'years 1 to 9999'],
  ['soon', 'seconds', 'needs a number, got "soon"'],
  ['5.3.2025', 'DD.MM.YY', 'does not fit'],
  ['5.3.5', 'DD.MM.YY', 'does not fit'],
  ['Mai-25', 'MMM-YY', 'does not fit'],
  ['2024.10', 'MM/YYYY', 'does not fit'],
  ['2025-02-30', 'DD.MM.YYYY', 'no day 30'],
  ['5.3.25', 'DD.MM.YYYY', 'does not fit'],
  ['2025111', 'YYYYMMDD', 'does not fit'],
  [2024.1, 'YYYY.MM', 'does not fit'],
  ['2024.1', 'YYYY.MM!', 'does not fit'],
  ['5.3.20251', 'DD.MM.YYYY', 'does not fit'],
  ['1'.repeat(500), 'YYYYMM', 'does not fit'],
  ['12/25/2024', 'DD/MM/YYYY', 'no month 25'],
])('refuses %s with the pattern %s', (value, pattern, message) => {
  expect(() => utc('date', value, pattern)).toThrow(message);
  expect(() => utc('date', value, pattern)).toThrow(Fault);
});

it.each([
  ['dd.mm.yyyy', 'needs YYYY and MM'],
  ['YYYY-MM-DD HH:MM', 'has MM twice'],
  ['YYYY-MM YY', 'has YY twice'],
  ['YYYY-MM mm', 'mm without HH'],
  ['YYYY-MM HH ss', 'ss without mm'],
  [5, 'a short pattern in quotes'],
])('refuses the pattern %s when compiling, and when it comes from the data', (pattern, message) => {
  expect(() => DATE_FUNCTIONS.year!.check!([undefined, pattern])).toThrow(message);
  expect(() => utc('year', null, pattern)).toThrow(message);
});

it.each([
  ['28.06.2024', ['2024-06-28']],
  ['6/28/24', ['2024-06-28']],
  ['3-5-2025 10:00', ['2025-05-03', '2025-03-05']],
  ['03.05.21', ['2021-05-03', '2021-03-05', '2003-05-21']],
  ['Jan-24', ['2024-01-01']],
  ['6/2024', ['2024-06-01']],
])('offers for %s only patterns that read it', (text, days) => {
  let message = '';
  try {
    utc('date', text);
  } catch (error) {
    ({ message } = error as Fault);
  }
  const patterns = [...message.matchAll(/date\(…, "(.*?)"\)/g)];
  expect(patterns.map(([, pattern]) => utc('date', text, pattern))).toEqual(days);
});

it('reads text at its own offset where there is no zone, and other moments in UTC', () => {
  const call = inZone(undefined);
  const evening = '2023-06-30 21:40:00 -0700';
  expect([call('yearQuarter', evening), call('hour', evening)]).toEqual(['2023-Q2', 21]);
  expect(utc('yearQuarter', evening)).toBe('2023-Q3');
  const moments = [evening, '2023-07-01T10:10+05:30', '2023-07-01T04:40Z', new Date(evening)];
  const texts = moments.map((moment) => call('dateTime', moment));
  expect(texts).toEqual([
    '2023-06-30T21:40:00-07:00',
    '2023-07-01T10:10:00+05:30',
    '2023-07-01T04:40:00',
    '2023-07-01T04:40:00',
  ]);
  for (const text of texts) expect(call('secondsBetween', evening, text)).toBe(0);
});

it('lets a good pattern, or one that is not known yet, compile', () => {
  for (const pattern of [undefined, 'seconds', 'MM/YYYY']) {
    expect(() => DATE_FUNCTIONS.date!.check!([undefined, pattern])).not.toThrow();
  }
});

it.each([null, undefined, NaN, '', '  ', new Date(NaN)])(
  'gives null for the missing value %j',
  (missing) => {
    for (const [name, { least }] of Object.entries(DATE_FUNCTIONS)) {
      if (least === 1) expect(utc(name, missing)).toBeNull();
    }
    for (const name of ['daysBetween', 'secondsBetween']) {
      expect([utc(name, missing, '2024-01'), utc(name, '2024-01', missing)]).toEqual([null, null]);
    }
    expect([
      utc('addDays', missing, 1),
      utc('addMonths', '2024-01', null),
      utc('date', '2024-01', ''),
    ]).toEqual([null, null, null]);
  },
);

it('adds whole days and months, given as numbers or text', () => {
  expect([utc('addMonths', '2024-01-31', '1'), utc('addDays', '2024-03-01', -1n)]).toEqual([
    '2024-02-29',
    '2024-02-29',
  ]);
  expect(() => utc('addDays', '2024-01', 1.5)).toThrow(/whole number of days.*got 1.5/);
  expect(() => utc('addMonths', '2024-01', true)).toThrow('whole number of months');
  for (const count of [-1e5, 1e5, 1e300])
    expect(() => utc('addMonths', '2024-01', count)).toThrow('years 1 to 9999');
});

it('reads what an instance stands for', () => {
  class Stamp {
    at = new Date(0);
  }
  registerType(Stamp, { value: (stamp) => stamp.at });
  expect(utc('year', new Stamp())).toBe(1970);
});

it('scans by character just what the general reader reads', () => {
  const samples = fc.constantFrom(
    '2024-03-01',
    '2024/03/01 09:30 UTC',
    '2024-03-01T09:30:15.25+05:30',
    '2024.03.01 09:30:15 -0330',
    '2024-03-01T09:30:15.1Z',
  );
  const property = fc.property(
    samples,
    fc.nat(28),
    fc.nat(2),
    fc.constantFrom(...'09-+:./ TZx', ''),
    (sample, at, cut, char) => {
      const text = sample.slice(0, at) + char + sample.slice(at + cut);
      const [quick, general] = [new Written(), new Written()];
      if (!scanFixed(text, quick)) return;
      expect(readFreeForm(text, general)).toBeDefined();
      expect(quick).toEqual(general);
    },
  );
  fc.assert(property, runs(3000));
});

it('fits the budget of a record though each has a new day, and pays less for one that it knows', () => {
  const call = inZone('America/New_York', 400 * 400);
  for (let n = 0; n < 400; n++) call('yearMonth', new Date(n * 37 * 24 * HOUR));
  const known = inZone('America/New_York', 400 + 1000 * 3);
  for (let n = 0; n < 1000; n++) known('yearMonth', '2024-01-15T12:00Z');
  expect(() => inZone('America/New_York', 50)('year', new Date(0))).toThrow('too many steps');
});

it('stays right when its caches start afresh', () => {
  const call = inZone('UTC');
  for (let n = 0; n < 50_100; n++) call('addDays', '1900-01-01', n);
  for (let n = 0; n < 150; n++) expect(call('month', `2024-03 #${n}`, `YYYY-MM #${n}`)).toBe(3);
  expect(call('yearWeek', '2021-01-03')).toBe('2020-W53');
});

it("needs neither Intl for the wall clock, nor Luxon's settings", () => {
  const format = vi.spyOn(Intl, 'DateTimeFormat');
  Settings.resetCaches();
  expect([
    inZone('Asia/Tokyo')('yearWeek', '2024-03-01'),
    inZone('UTC')('today'),
    isTimeZone('UTC'),
  ]).toEqual(['2024-W09', '2024-01-30', true]);
  expect(format).not.toHaveBeenCalled();
  format.mockRestore();

  const { defaultZone, defaultLocale, defaultOutputCalendar } = Settings;
  Object.assign(Settings, {
    defaultZone: 'Asia/Tokyo',
    defaultLocale: 'ar-EG',
    defaultOutputCalendar: 'islamic',
  });
  const text = inZone('Europe/Berlin')('dateTime', new Date(0));
  Object.assign(Settings, { defaultZone, defaultLocale, defaultOutputCalendar });
  expect(text).toBe('1970-01-01T01:00:00');
});

it('knows the IANA names of zones, and no others', () => {
  expect(['UTC', 'CET', 'Asia/Kolkata', 'Etc/GMT+5'].filter((name) => !isTimeZone(name))).toEqual(
    [],
  );
  expect(
    ['', 'local', 'system', 'BST', '+01:00', 'UTC+1', 'Mars/Olympus', 1, null].filter(isTimeZone),
  ).toEqual([]);
});
