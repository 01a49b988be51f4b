import type { TableName } from './duckdb-data.js';

/** A report, and a query that asks for the same rows in the same order. */
export interface Comparison {
  readonly title: string;
  readonly from: TableName;
  readonly script: string;
  readonly sql: string;
  readonly variables?: object;
  /** The codes of the notes that are due. */
  readonly notes?: readonly string[];
  /** Each is tried, as the report's option and the database's setting. Defaults to UTC. */
  readonly zones?: readonly string[];
}

/** DuckDB rounds a double by its binary value, and a decimal as people do. */
export const rounded = (value: string, places: number): string =>
  `round((${value})::decimal(30, 10), ${places})::double`;

export const stepComparisons: readonly Comparison[] = [
  {
    title: 'the three latest states of each month',
    from: 'flights',
    variables: { least: '10' },
    script: `
      join("airports", $.origin, $.iata, "airport")
      summarize({state: $.airport.state, month: yearMonth($.date), flights: count(),
        late: round(countIf($.delay > 15) / count(), 3)})
      pick($.flights >= Number({{least Fewest flights}}))
      sort($.month, $.late, "desc")
      limit(3, $.month)`,
    sql: `
      select * exclude seen from (
        select state, strftime(strptime(date, '%Y/%m/%d %H:%M'), '%Y-%m') as month,
          count(*) as flights, ${rounded('count(*) filter (delay > 15) / count(*)', 3)} as late,
          min(flights.rowid) as seen
        from flights left join airports on origin = iata group by all having count(*) >= 10)
      qualify row_number() over (partition by month order by late desc, seen) <= 3
      order by month, late desc, seen`,
  },
  {
    title: 'every total, of columns with empty cells',
    from: 'movies',
    script: `
      summarize({genre: $["Major Genre"], films: count(), rated: count($["IMDB Rating"]),
        good: countIf($["IMDB Rating"] >= 7), poor: countIf($["IMDB Rating"] < 4),
        directors: countDistinct($.Director), dvd: sum($["US DVD Sales"]),
        hours: avg($["Running Time min"] / 60), middle: median($["Rotten Tomatoes Rating"]),
        spread: stddev($["IMDB Rating"]), high: quantile($["US Gross"], 0.9),
        least: min($["IMDB Votes"]), most: max($["IMDB Votes"]),
        firstBy: first($.Director), lastBy: last($.Director)})`,
    sql: `
      select "Major Genre" as genre, count(*) as films, count("IMDB Rating") as rated,
        count(*) filter ("IMDB Rating" >= 7) as good, count(*) filter ("IMDB Rating" < 4) as poor,
        count(distinct Director) as directors, coalesce(sum("US DVD Sales"), 0) as dvd,
        avg("Running Time min" / 60) as hours, median("Rotten Tomatoes Rating") as middle,
        stddev_samp("IMDB Rating") as spread, quantile_cont("US Gross", 0.9) as high,
        min("IMDB Votes") as least, max("IMDB Votes") as most,
        first(Director order by rowid) as firstBy, last(Director order by rowid) as lastBy
      from movies group by all order by min(rowid)`,
  },
  {
    title: 'totals of no records',
    from: 'penguins',
    script: `
      pick($.Island == "Atlantis")
      summarize({birds: count(), mass: sum($["Body Mass (g)"]), mean: avg($["Body Mass (g)"]),
        most: max($["Body Mass (g)"]), sex: first($.Sex), kinds: list($.Species)})`,
    sql: `
      select count(*) as birds, coalesce(sum("Body Mass (g)"), 0) as mass,
        avg("Body Mass (g)") as mean, max("Body Mass (g)") as most, first(Sex) as sex,
        coalesce(list(Species), []) as kinds
      from penguins where Island = 'Atlantis'`,
  },
  {
    title: 'lists, in groups with a missing key',
    from: 'penguins',
    script: `
      summarize({species: $.Species, sex: $.Sex, beaks: list($["Beak Length (mm)"])})
      sort($.species, "desc", $.sex)`,
    sql: `
      select Species as species, Sex as sex,
        list("Beak Length (mm)" order by rowid) filter ("Beak Length (mm)" is not null) as beaks
      from penguins group by all order by species desc, sex nulls last`,
  },
  {
    title: 'bins of whole, negative and decimal widths',
    from: 'weather',
    script: `
      summarize({cold: bin($.temp_min, 5), wind: bin($.wind, 0.2), days: count(),
        rain: round(avg($.precipitation), 2), near: round(sum($.precipitation), -1)})
      sort($.cold, $.wind)`,
    sql: `
      select floor(temp_min / 5) * 5 as cold, (round(wind * 10)::int // 2) / 5 as wind,
        count(*) as days, ${rounded('avg(precipitation)', 2)} as rain,
        ${rounded('sum(precipitation)', -1)} as near
      from weather group by all order by cold, wind`,
  },
  {
    title: 'arithmetic with empty cells and zeros',
    notes: ['not-a-number'],
    from: 'strikes',
    script: `
      pick($["Origin State"] == "Texas" && !($["Speed IAS in knots"] > 140))
      select({speed: $["Speed IAS in knots"] * 1.852, off: Math.abs($["Speed IAS in knots"] - 100),
        cost: Number($["Cost Other"]) + Number($["Cost Repair"]),
        repair: $["Cost Repair"] / $["Cost Total $"], known: Number($["Speed IAS in knots"]) ?? -1})`,
    sql: `
      select "Speed IAS in knots" * 1.852::double as speed, abs("Speed IAS in knots" - 100) as off,
        "Cost Other" + "Cost Repair" as cost, "Cost Repair" / nullif("Cost Total $", 0) as repair,
        coalesce("Speed IAS in knots", -1) as known
      from strikes where "Origin State" = 'Texas' and ("Speed IAS in knots" > 140) is not true
      order by rowid`,
  },
  {
    title: 'a stable sort by several keys, with missing values last',
    from: 'movies',
    variables: { order: 'desc' },
    script: `
      select({rating: $["MPAA Rating"], score: $["Rotten Tomatoes Rating"], votes: $["IMDB Votes"]})
      sort($.rating, {{order}}, $.score, "asc")`,
    sql: `
      select "MPAA Rating" as rating, "Rotten Tomatoes Rating" as score, "IMDB Votes" as votes
      from movies order by rating desc nulls last, score nulls last, rowid`,
  },
  {
    title: 'the top of a long table, among ties',
    from: 'routes',
    variables: { n: '700' },
    script: 'sort($.count) limit({{n}})',
    sql: 'from routes order by count, rowid limit 700',
  },
  {
    title: 'a page of distinct records',
    from: 'flights',
    script:
      'distinct([$.origin, $.destination]); mid(100, 149); select({to: $.destination, delay: $.delay})',
    sql: `
      select destination as to, first(delay order by rowid) as delay from flights
      group by origin, destination order by min(rowid) limit 50 offset 100`,
  },
  {
    title: 'a count of records',
    from: 'strikes',
    script: 'distinct($["Speed IAS in knots"]).count()',
    sql: 'select count(*) as value from (select distinct "Speed IAS in knots" from strikes)',
  },
  {
    title: 'two joins of one table',
    from: 'routes',
    script: `
      join("airports", $.origin, $.iata, "start")
      join("airports", $.destination, $.iata, "end")
      pick($.start.state == $.end.state)
      summarize({state: $.start.state, flights: sum($.count),
        north: avg(Math.abs($.start.latitude - $.end.latitude))})`,
    sql: `
      select a.state, sum(count) as flights, avg(abs(a.latitude - b.latitude)) as north
      from routes join airports a on origin = a.iata join airports b on destination = b.iata
      where a.state = b.state group by all order by min(routes.rowid)`,
  },
  {
    title: 'a join on two keys, with records that find nothing',
    notes: ['unmatched'],
    from: 'flights',
    script: `
      join("routes", [$.origin, $.destination])
      select({from: $.origin, yearly: Number($.routes.count)})`,
    sql: `
      select origin as from, count as yearly from flights left join routes using (origin, destination)
      order by flights.rowid`,
  },
  {
    title: 'an inner join',
    from: 'airports',
    script: `
      pick($.state == "CA")
      joinAll("flights", $.iata, $.origin, "flight")
      unwind($.flight)
      select({city: $.city, to: $.flight.destination, delay: $.flight.delay})`,
    sql: `
      select city, destination as to, delay from airports join flights on iata = origin
      where state = 'CA' order by airports.rowid, flights.rowid`,
  },
  {
    title: 'a table joined to itself, where a missing key matches nothing',
    from: 'flare',
    script: `
      joinAll("flare", $?.parent, $?.parent, "siblings")
      select({name: $.name, siblings: $.siblings.length})`,
    sql: `
      select name, (select count(*) from flare b where b.parent = a.parent) as siblings
      from flare a order by rowid`,
  },
  {
    title: 'a pivot by year, with cells of no records',
    from: 'weather',
    script: 'pivot({weather: $.weather}, year($.date), sum($.precipitation)) sort($.weather)',
    sql: `
      select weather, coalesce(columns('^20'), 0)
      from (pivot weather on year(date) using sum(precipitation) group by weather) order by weather`,
  },
  {
    title: 'a pivot with a column for missing values',
    from: 'penguins',
    script: 'pivot({species: $.Species, island: $.Island}, $.Sex, avg($["Body Mass (g)"]) / 1000)',
    sql: `
      select Species as species, Island as island,
        avg("Body Mass (g)") filter (Sex = '.') / 1000 as ".",
        avg("Body Mass (g)") filter (Sex = 'FEMALE') / 1000 as FEMALE,
        avg("Body Mass (g)") filter (Sex = 'MALE') / 1000 as MALE,
        avg("Body Mass (g)") filter (Sex is null) / 1000 as "(missing)"
      from penguins group by all order by min(rowid)`,
  },
  {
    title: 'an unpivot of a wide table',
    from: 'employment',
    script: `
      unpivot("sector", "jobs", $.month)
      summarize({sector: $.sector, year: year($.month), jobs: avg($.jobs)})
      sort($.sector, $.year)`,
    sql: `
      select sector, year(month) as year, avg(jobs) as jobs
      from (unpivot employment on columns(* exclude month) into name sector value jobs)
      group by all order by sector, year`,
  },
  {
    title: 'an unpivot that leaves out empty cells',
    from: 'penguins',
    script: `
      select({bird: position(), beak: $["Beak Length (mm)"], mass: $["Body Mass (g)"]})
      unpivot("measure", "size", $.bird)`,
    sql: `
      from (unpivot (select rowid + 1 as bird, "Beak Length (mm)" as beak, "Body Mass (g)" as mass
        from penguins) on beak, mass into name measure value size)
      order by bird, measure`,
  },
  {
    title: 'matches in a document, with what lies above them',
    from: 'quakes',
    script: `
      collect("features[].properties", {at: key("features[]"), id: above("features[]").id,
        felt: $.felt, of: root().metadata.count, path: path()})
      pick($.felt >= 5)`,
    sql: `
      select n - 1 as at, f.id, f.properties.felt, metadata.count as of,
        'features[' || n - 1 || '].properties' as path
      from quakes, unnest(features) with ordinality as t(f, n)
      where f.properties.felt >= 5 order by n`,
  },
  {
    title: 'matches inside matches',
    from: 'quakes',
    script: `
      collectDeep("features[]|geometry", {type: $.type})
      summarize({type: $.type, found: count()})`,
    sql: `
      select type, count(*) as found
      from (select unnest([f.type, f.geometry.type]) as type from quakes, unnest(features) as t(f))
      group by all order by type`,
  },
  {
    title: 'records without some of their fields',
    from: 'airports',
    script: 'pick($.state == "RI") omit("latitude|longitude")',
    sql: "select * exclude (latitude, longitude) from airports where state = 'RI' order by rowid",
  },
  {
    title: 'every window, by group',
    from: 'stocks',
    script: `
      select({symbol: $.symbol, nth: position(), best: rank($.price), worst: rank($.price, "asc"),
        change: $.price - previous($.price), then: next($.price), sum: runningSum($.price),
        smooth: movingAvg($.price, 12)}, $.symbol)`,
    sql: `
      select symbol, row_number() over w as nth,
        rank() over (partition by symbol order by price desc) as best,
        rank() over (partition by symbol order by price) as worst,
        price - lag(price) over w as change, lead(price) over w as then, sum(price) over w as sum,
        avg(price) over (w rows 11 preceding) as smooth
      from stocks window w as (partition by symbol order by rowid) order by rowid`,
  },
  {
    title: 'windows over empty cells, in groups that interleave',
    from: 'movies',
    script: `
      select({rating: $["MPAA Rating"], time: $["Running Time min"]})
      select({...$, rank: rank($.time), before: previous($.time), sum: runningSum($.time),
        smooth: movingAvg($.time, 3)}, $.rating)`,
    sql: `
      select rating, time,
        if(time is null, null, rank() over (partition by rating order by time desc)) as rank,
        lag(time) over w as before, coalesce(sum(time) over w, 0) as sum,
        avg(time) over (w rows 2 preceding) as smooth
      from (select rowid as n, "MPAA Rating" as rating, "Running Time min" as time from movies)
      window w as (partition by rating order by n) order by n`,
  },
  {
    title: 'records beside the totals of their group',
    from: 'flights',
    script: `
      pick($.delay > avg($.delay) + stddev($.delay) && count() >= 20, $.origin)
      select({origin: $.origin, share: $.distance / sum($.distance), over: $.delay - median($.delay)})`,
    sql: `
      select origin, distance / sum(distance) over () as share, delay - median(delay) over () as over
      from (select rowid as n, * from flights window w as (partition by origin)
        qualify delay > avg(delay) over w + stddev_samp(delay) over w and count(*) over w >= 20)
      order by n`,
  },
];
