import { aggregate, compilePipeline, find, getPath, index, sortBy } from '@mangler/mangler';
import { mean, rollup } from 'd3-array';
import dlv from 'dlv';
import { groupBy, mapValues, meanBy, orderBy } from 'es-toolkit';
import jsonata from 'jsonata';
import lodash from 'lodash';
import lodashGet from 'lodash/get.js';
import { Aggregator, Query } from 'mingo';
import siftModule from 'sift';
import { countries, earthquakes, flights, type Flight, type Quake } from './data.js';
import type { Job } from './job.js';

// Its declarations describe the CommonJS build, in which the function is under `default`.
const sift = siftModule as unknown as typeof siftModule.default;

type Means = Map<string, number> | Record<string, number> | { _id: string; mean: number }[];

function meansByName(means: Means): Record<string, string> {
  let pairs: [string, number][];
  if (Array.isArray(means)) pairs = means.map((row) => [row._id, row.mean]);
  else pairs = means instanceof Map ? [...means] : Object.entries(means);
  return Object.fromEntries(pairs.map(([name, value]) => [name, value.toFixed(9)]));
}

export const tableJobs: readonly Job[] = [
  {
    name: '`find` with `$gt`, `$lt` and `$in`',
    data: '100,000 flights',
    prepare() {
      const rows = flights(100_000);
      const airports = ['ORD', 'DFW', 'ATL', 'LAX', 'PHX'];
      const condition = { delay: { $gt: 0 }, distance: { $lt: 1000 }, origin: { $in: airports } };
      const query = new Query(condition);
      const sifter = sift(condition);
      return {
        ours: () => find(rows, condition),
        loop() {
          const found: Flight[] = [];
          for (const row of rows) {
            if (row.delay > 0 && row.distance < 1000 && airports.includes(row.origin))
              found.push(row);
          }
          return found;
        },
        peers: {
          mingo: () => rows.filter((row) => query.test(row as never)),
          sift: () => rows.filter((row) => sifter(row)),
        },
      };
    },
  },
  {
    name: '`aggregate`, a mean by group',
    data: '100,000 flights',
    normalize: meansByName,
    prepare() {
      const rows = flights(100_000);
      const origin = (row: Flight): string => row.origin;
      const delay = (row: Flight): number => row.delay;
      const pipeline = new Aggregator([{ $group: { _id: '$origin', mean: { $avg: '$delay' } } }]);
      return {
        ours: () => aggregate(rows, 'avg', { value: 'delay', group: 'origin' }),
        loop() {
          const totals = new Map<string, { sum: number; count: number }>();
          for (const row of rows) {
            let total = totals.get(row.origin);
            if (!total) totals.set(row.origin, (total = { sum: 0, count: 0 }));
            total.sum += row.delay;
            total.count++;
          }
          return new Map([...totals].map(([name, { sum, count }]) => [name, sum / count]));
        },
        peers: {
          'd3-array': () => rollup(rows, (group) => mean(group, delay), origin),
          'es-toolkit': () => mapValues(groupBy(rows, origin), (group) => meanBy(group, delay)),
          lodash: () =>
            lodash.mapValues(lodash.groupBy(rows, origin), (group) => lodash.meanBy(group, delay)),
          mingo: () => pipeline.run(rows),
        },
      };
    },
  },
  {
    name: '`sortBy` two keys',
    data: '100,000 flights',
    prepare() {
      const rows = flights(100_000);
      return {
        ours: () => sortBy(rows, ['origin', { by: 'delay', order: 'desc' }]),
        loop: () =>
          rows.toSorted((a, b) =>
            a.origin === b.origin ? b.delay - a.delay : a.origin < b.origin ? -1 : 1,
          ),
        peers: {
          'es-toolkit': () => orderBy(rows, ['origin', 'delay'], ['asc', 'desc']),
          lodash: () => lodash.orderBy(rows, ['origin', 'delay'], ['asc', 'desc']),
        },
      };
    },
  },
  {
    name: '`index` by a nested path',
    data: 'earthquakes × 20',
    prepare() {
      const { features } = earthquakes(20);
      return {
        ours: () => index(features, 'properties.code'),
        loop() {
          const byCode: Record<string, Quake> = {};
          for (const quake of features) byCode[quake.properties.code] = quake;
          return byCode;
        },
        peers: { lodash: () => lodash.keyBy(features, 'properties.code') },
      };
    },
  },
  {
    name: '`getPath`, four paths a row',
    data: 'countries × 40',
    prepare() {
      const rows = countries(40);
      const paths = ['name.common', 'translations.deu.official', 'latlng.0', 'currencies.EUR.name'];
      const readAll = (read: (row: object, path: string) => unknown) => (): unknown[] => {
        const values: unknown[] = [];
        for (const row of rows) for (const path of paths) values.push(read(row, path));
        return values;
      };
      return {
        ours: readAll(getPath),
        loop() {
          const values: unknown[] = [];
          for (const { name, translations, latlng, currencies } of rows) {
            values.push(name.common, translations.deu?.official, latlng[0], currencies.EUR?.name);
          }
          return values;
        },
        peers: { lodash: readAll(lodashGet), dlv: readAll(dlv) },
      };
    },
  },
  {
    name: 'A script: `pick`, then `select`',
    data: '40,000 flights',
    normalize: (rows: unknown[]) => JSON.stringify(rows),
    prepare() {
      const rows = flights(40_000);
      const program = compilePipeline(`
        pick("$.delay > 15 && $.distance < 1500")
        select("{route: $.origin + '-' + $.destination, hours: $.delay / 60}")
        toArray()`);
      const pipeline = new Aggregator([
        { $match: { delay: { $gt: 15 }, distance: { $lt: 1500 } } },
        {
          $replaceWith: {
            route: { $concat: ['$origin', '-', '$destination'] },
            hours: { $divide: ['$delay', 60] },
          },
        },
      ]);
      const expression = jsonata(
        '$[delay > 15 and distance < 1500].{"route": origin & "-" & destination, "hours": delay / 60}',
      );
      return {
        ours: () => program(rows),
        loop() {
          const results: object[] = [];
          for (const row of rows) {
            if (!(row.delay > 15 && row.distance < 1500)) continue;
            results.push({ route: row.origin + '-' + row.destination, hours: row.delay / 60 });
          }
          return results;
        },
        peers: { mingo: () => pipeline.run(rows), JSONata: () => expression.evaluate(rows) },
      };
    },
  },
];
