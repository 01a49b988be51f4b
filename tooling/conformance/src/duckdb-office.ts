import type { Comparison } from './duckdb-reports.js';

/** `count(*)` of the weekdays from one day to another, with both. */
const weekdays = (from: string, to: string, also = 'true'): string => `
  (select count(*) from generate_series(${from}, ${to}, interval 1 day) as days(d)
    where isodow(d) < 6 and ${also})`;

export const officeComparisons: readonly Comparison[] = [
  {
    title: 'subtotals and a total, as ROLLUP has them',
    from: 'strikes',
    script: `
      summarize({size: $["Wildlife Size"], time: $["Time of day"], strikes: count(),
        cost: sum($["Cost Total $"]), speed: avg($["Speed IAS in knots"]),
        middle: median($["Speed IAS in knots"]), spread: stddev($["Cost Total $"]),
        states: countDistinct($["Origin State"]), latest: last($["Airport Name"])})
      pick($.time != "Dusk")
      select({...$, each: $.cost / $.strikes})
      sort($.size, $.time)
      totals($.size)`,
    sql: `
      select if(grouping(s) = 1, 'Total', s) as size, if(grouping(s, t) = 1, 'Total', t) as time,
        count(*) as strikes, sum(c) as cost, avg(v) as speed, median(v) as middle,
        stddev(c) as spread, count(distinct "Origin State") as states,
        last("Airport Name" order by seen) as latest, sum(c) / count(*) as each
      from (select *, rowid as seen, "Wildlife Size" as s, "Time of day" as t,
        "Cost Total $" as c, "Speed IAS in knots" as v from strikes)
      where t != 'Dusk' group by rollup (s, t) order by grouping(s), s, grouping(t), t`,
  },
  {
    title: "a pivot's total row and column",
    from: 'weather',
    script: `
      pivot({year: String(year($.date))}, $.weather, avg($.wind), ["sun", "hail", "snow"])
      totals()`,
    sql: `
      select coalesce(y, 'Total') as year,
        ${['sun', 'hail', 'snow', 'drizzle', 'fog', 'rain']
          .map((kind) => `avg(wind) filter (weather = '${kind}') as ${kind}`)
          .join()},
        avg(wind) as Total
      from (select *, year(date)::text as y from weather) group by rollup (y) order by y`,
  },
  ...(
    [
      ['date', 'day', '%Y-%m-%d'],
      ['yearWeek', 'week', '%G-W%V'],
      ['yearMonth', 'month', '%Y-%m'],
    ] as const
  ).map(([period, unit, format]): Comparison => ({
    title: `every ${unit} of each group, as generate_series has them, and the one 12 back`,
    from: 'weather',
    variables: { to: '2016-02-10' },
    script: `
      pick($.weather == "snow" || $.weather == "drizzle")
      summarize({kind: $.weather, period: ${period}($.date), days: count(), wind: avg($.wind)})
      fillPeriods($.period, "2011-12-15", {{to:date}})
      select({...$, before: previous($.days, 12), after: next($.days, 2), known: fillDown($.wind)}, $.kind)`,
    sql: `
      with totals as (
        select kind, start, count(date) as days, avg(wind) as wind
        from generate_series(date_trunc('${unit}', date '2011-12-15'), date '2016-02-10', interval 1 ${unit}) as periods(start)
        cross join (values ('drizzle'), ('snow')) as kinds(kind)
        left join weather on weather = kind and date_trunc('${unit}', date) = start group by all)
      select kind, strftime(start, '${format}') as period, days, wind, lag(days, 12) over w as before,
        lead(days, 2) over w as after, last_value(wind ignore nulls) over w as known
      from totals window w as (partition by kind order by start) order by start, kind`,
  })),
  {
    title: 'the price on a day, as ASOF JOIN has it',
    from: 'strikes',
    notes: ['unmatched'],
    script: `
      select({day: $["Flight Date"], symbol: $["Wildlife Size"] == "Small" ? "IBM" : "AAPL"})
      joinAsOf("stocks", [$.symbol, $.day], [$.symbol, $.date], "quote")
      select({day: $.day, price: $.quote.price ?? null})`,
    sql: `
      select day::text as day, price
      from (select rowid as seen, "Flight Date" as day,
        if("Wildlife Size" = 'Small', 'IBM', 'AAPL') as own from strikes)
      asof left join (select *, strptime(date, '%b %-d %Y')::date as start from stocks)
        on own = symbol and day >= start order by seen`,
  },
  {
    title: 'flights paired with routes one to one, as a FULL JOIN by number has them',
    from: 'flights',
    script: `
      reconcile("routes", $.origin, $.origin, $.delay, $.count)
      select({status: $.status, left: $.here.date ?? null, to: $.there.destination ?? null})`,
    sql: `
      select case when r.origin is null then 'only here' when f.origin is null then 'only there'
        else 'both' end as status, date as "left", r.destination as "to"
      from (select *, rowid as seen, row_number() over (partition by origin order by delay, rowid) as n from flights) f
      full join (select *, rowid as seen, row_number() over (partition by origin order by count, rowid) as n from routes) r
        on f.origin = r.origin and f.n = r.n order by f.seen, r.seen`,
  },
  {
    title: 'one table below another, as UNION ALL BY NAME has them',
    from: 'flights',
    script: `
      append("routes")
      summarize({origin: $.origin, rows: count(), delay: avg($.delay), flown: sum($.count)})
      sort($.origin)`,
    sql: `
      select origin, count(*) as rows, avg(delay) as delay, coalesce(sum(count), 0) as flown
      from (from flights union all by name from routes) group by all order by origin`,
  },
  {
    title: 'months, and working days less those of a table',
    from: 'weather',
    script: `
      pick(day($.date) % 9 == 1)
      select({months: monthsBetween("2011-10-31", $.date), days: workdays("2011-12-25", $.date),
        less: workdays("2011-12-25", $.date, table("employment").map(row => row.month))})`,
    sql: `
      select (select max(n) from range(60) as counts(n) where date '2011-10-31' + to_months(n::int) <= date) as months,
        ${weekdays("date '2011-12-25'", 'date')} as days,
        ${weekdays("date '2011-12-25'", 'date', 'd not in (select month from employment)')} as less
      from weather where day(date) % 9 = 1 order by date`,
  },
];
