import type { Comparison } from './duckdb-reports.js';

/** What `today()` goes by: another day east of Greenwich. */
export const NOW = '2018-03-10T23:30:00Z';

/** Their clocks change at night, by half an hour, at midnight, and by a whole day in 2011. */
const ZONES = ['America/New_York', 'Australia/Lord_Howe', 'America/Sao_Paulo', 'Pacific/Apia'];

/** Every part of the date `d`, in a report and in SQL. */
const parts = (d: string): string => `
  year: year(${d}), quarter: quarter(${d}), month: month(${d}), day: day(${d}),
  weekday: weekday(${d}), hour: hour(${d}), date: date(${d}), time: dateTime(${d}),
  inMonth: yearMonth(${d}), inQuarter: yearQuarter(${d}), inWeek: yearWeek(${d})`;
const sqlParts = (d: string): string => `
  year(${d}) as year, quarter(${d}) as quarter, month(${d}) as month, day(${d}) as day,
  isodow(${d}) as weekday, hour(${d}) as hour, strftime(${d}, '%Y-%m-%d') as date,
  strftime(${d}, '%Y-%m-%dT%H:%M:%S') as time, strftime(${d}, '%Y-%m') as inMonth,
  year(${d}) || '-Q' || quarter(${d}) as inQuarter, strftime(${d}, '%G-W%V') as inWeek`;

export const dateComparisons: readonly Comparison[] = [
  {
    title: 'the parts of wall-clock times, which no zone moves',
    from: 'commits',
    zones: ['UTC', 'America/New_York'],
    script: `select({${parts('$.time')}})`,
    sql: `select ${sqlParts('t')} from (select time::timestamp as t from commits order by rowid)`,
  },
  {
    title: 'the parts of dates with the name of a month',
    from: 'movies',
    script: `select({${parts('$["Release Date"]')}})`,
    sql: `
      select ${sqlParts('t')}
      from (select strptime("Release Date", '%b %d %Y') as t from movies order by rowid)`,
  },
  {
    title: 'the parts of moments in text',
    from: 'unemployment',
    zones: ['America/Los_Angeles', 'America/Anchorage', 'Asia/Kathmandu'],
    script: `limit(122) select({${parts('$.date')}})`,
    sql: `
      select ${sqlParts('t')}
      from (select date::timestamptz::timestamp as t
        from unemployment order by rowid limit 122)`,
  },
  {
    title: 'every hour of a year, in zones whose offset changes',
    from: 'hours',
    zones: ZONES,
    script: `
      select({at: $.date.replace("2010", "2011") + "+05:30"})
      summarize({day: date($.at), week: yearWeek($.at), hours: list(hour($.at)),
        last: last(dateTime($.at))})`,
    sql: `
      select strftime(t, '%Y-%m-%d') as day, strftime(t, '%G-W%V') as week,
        list(hour(t) order by n) as hours, strftime(last(t order by n), '%Y-%m-%dT%H:%M:%S') as last
      from (select rowid as n,
        ((date + interval 1 year)::text || '+05:30')::timestamptz::timestamp as t from hours)
      group by all order by min(n)`,
  },
  {
    title: 'moments as numbers, and their age',
    from: 'quakes',
    zones: ['UTC', 'Asia/Kolkata'],
    script: `
      collect("features[].properties", {time: Number($.time), updated: Number($.updated)})
      select({at: dateTime($.time), same: dateTime(Math.floor($.time / 1000), "seconds"),
        checked: secondsBetween($.time, $.updated), age: daysBetween($.time, today()), on: today()})`,
    sql: `
      select strftime(t, '%Y-%m-%dT%H:%M:%S') as at, strftime(t, '%Y-%m-%dT%H:%M:%S') as same,
        (p.updated - p.time) / 1000 as checked, today - t::date as age, today::text as on
      from (select n, f.properties as p, to_timestamp(f.properties.time / 1000)::timestamp as t,
        '${NOW}'::timestamptz::date as today from quakes, unnest(features) with ordinality as u(f, n))
      order by n`,
  },
  {
    title: 'time between moments, across changes of offset',
    from: 'unemployment',
    zones: ['America/Los_Angeles', 'America/Anchorage'],
    script: `
      limit(122)
      select({seconds: secondsBetween(previous($.date), $.date), days: daysBetween(next($.date), $.date)})`,
    sql: `
      select epoch(t) - epoch(lag(t) over w) as seconds, t::date - (lead(t) over w)::date as days
      from (select rowid as n, date::timestamptz as t
        from unemployment order by rowid limit 122)
      window w as (order by n) order by n`,
  },
  {
    title: 'days and months added to every day of four years',
    from: 'weather',
    script: `
      select({soon: addDays($.date, 45), before: addDays($.date, -366), month: addMonths($.date, 1),
        back: addMonths($.date, -13), week: yearWeek($.date), left: daysBetween($.date, "2014-02-28")})`,
    sql: `
      select (date + 45)::text as soon, (date - 366)::text as before,
        (date + interval 1 month)::date::text as month, (date - interval 13 month)::date::text as back,
        strftime(date, '%G-W%V') as week, date '2014-02-28' - date as left
      from weather order by rowid`,
  },
  {
    title: 'dates read by a pattern, between two days',
    from: 'strikes',
    variables: { from: '1995-02-01', to: '1996-11-30' },
    script: `
      select({day: $["Flight Date"].split("-").reverse().join("."), cost: $["Cost Total $"]})
      pick(date($.day, "DD.MM.YYYY") >= {{from}} && date($.day, "DD.MM.YYYY") <= {{to}})
      summarize({quarter: yearQuarter($.day, "DD.MM.YYYY"), cost: sum($.cost),
        last: max(date($.day, "DD.MM.YYYY"))})
      sort($.quarter)`,
    sql: `
      select year(d) || '-Q' || quarter(d) as quarter, sum(cost) as cost, max(d)::text as last
      from (select "Flight Date" as d, "Cost Total $" as cost from strikes)
      where d between '1995-02-01' and '1996-11-30' group by all order by quarter`,
  },
];
