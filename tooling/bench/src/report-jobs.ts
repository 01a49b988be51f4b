import { compileReport } from '@mangler/mangler';
import { desc, from, op } from 'arquero';
import { Aggregator } from 'mingo';
import { flights, type Flight } from './data.js';
import type { Job } from './job.js';

const FLIGHTS = 200_000;

interface Group {
  key: string;
  flights: number;
  mean: number;
}

const comparable = (groups: Group[]): string[] =>
  groups.map(({ key, flights, mean }) => `${key} ${flights} ${mean.toFixed(9)}`);

function groupByHand(rows: Flight[], keyOf: (row: Flight) => string | undefined): Group[] {
  const totals = new Map<string, { sum: number; count: number }>();
  for (const row of rows) {
    const key = keyOf(row);
    if (key === undefined) continue;
    let total = totals.get(key);
    if (!total) totals.set(key, (total = { sum: 0, count: 0 }));
    total.sum += row.delay;
    total.count++;
  }
  return Array.from(totals, ([key, { sum, count }]) => ({
    key,
    flights: count,
    mean: sum / count,
  }));
}

interface Dates {
  readonly name: string;
  readonly timeZone: string;
  /** Respells the data's `2001/01/31 23:30`. */
  readonly spell: (date: string) => string;
  /** The month of such text, as a program that knows this data would find it. */
  readonly month: (date: string) => string;
}

/** Grouping by month, beside the same report on a field that already holds the month. */
function monthJob({ name, timeZone, spell, month }: Dates): Job {
  return {
    name,
    data: '200,000 flights',
    isAgainstOurselves: true,
    normalize: comparable,
    prepare() {
      const spelled = flights(FLIGHTS).map((row) => {
        const date = spell(row.date);
        return { ...row, date, month: month(date) };
      });
      // Parsed anew, so that the texts are flat, as a reader gives them.
      const rows = JSON.parse(JSON.stringify(spelled)) as Flight[];
      const groupBy = (key: string): (() => unknown) => {
        const script = `summarize({key: ${key}, flights: count(), mean: avg($.delay)})`;
        const report = compileReport(script, { timeZone });
        return () => report.run(rows).rows;
      };
      return {
        ours: groupBy('yearMonth($.date)'),
        loop: () => groupByHand(rows, (row) => month(row.date)),
        peers: { 'grouping by a field': groupBy('$.month') },
      };
    },
  };
}

export const reportJobs: readonly Job[] = [
  {
    name: 'A report: `pick`, `summarize`, `sort`, `limit`',
    data: '200,000 flights',
    normalize: comparable,
    prepare() {
      const rows = flights(FLIGHTS);
      const report = compileReport(`
        pick($.delay > 0 && $.distance < 1500)
        summarize({key: $.origin, flights: count(), mean: avg($.delay)})
        sort($.flights, "desc", $.key)
        limit(10)`);
      const pipeline = new Aggregator([
        { $match: { delay: { $gt: 0 }, distance: { $lt: 1500 } } },
        { $group: { _id: '$origin', flights: { $sum: 1 }, mean: { $avg: '$delay' } } },
        { $sort: { flights: -1, _id: 1 } },
        { $limit: 10 },
        { $project: { _id: 0, key: '$_id', flights: 1, mean: 1 } },
      ]);
      return {
        ours: () => report.run(rows).rows,
        loop: () =>
          groupByHand(rows, (row) =>
            row.delay > 0 && row.distance < 1500 ? row.origin : undefined,
          )
            .sort((a, b) => b.flights - a.flights || (a.key < b.key ? -1 : 1))
            .slice(0, 10),
        peers: {
          // It is told which columns to load, and builds no others.
          arquero: () =>
            from(rows, ['origin', 'delay', 'distance'])
              .filter('d.delay > 0 && d.distance < 1500')
              .groupby({ key: 'd.origin' })
              .rollup({ flights: op.count(), mean: op.mean('delay') })
              .orderby(desc('flights'), 'key')
              .slice(0, 10)
              .objects(),
          mingo: () => pipeline.run(rows),
        },
      };
    },
  },
  monthJob({
    name: 'A report by `yearMonth` of text',
    timeZone: 'UTC',
    spell: (date) => date,
    month: (date) => `${date.slice(0, 4)}-${date.slice(5, 7)}`,
  }),
  monthJob({
    name: 'A report by `yearMonth` of text with an offset, in New York',
    timeZone: 'America/New_York',
    spell: (date) => `${date.replaceAll('/', '-').replace(' ', 'T')}:00+01:00`,
    // The flights are of January to March 2001, when New York was five hours behind UTC.
    month: (date) => new Date(Date.parse(date) - 5 * 3_600_000).toISOString().slice(0, 7),
  }),
];
