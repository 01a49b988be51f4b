import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { DuckDBInstance, type DuckDBConnection } from '@duckdb/node-api';
import { parse } from 'csv-parse/sync';

type Row = Record<string, unknown>;

/** The files of vega-datasets, by the name of their table. */
const FILES = {
  airports: 'airports.csv',
  commits: 'github.csv',
  employment: 'us-employment.csv',
  flare: 'flare.json',
  flights: 'flights-2k.json',
  hours: 'seattle-weather-hourly-normals.csv',
  movies: 'movies.json',
  penguins: 'penguins.json',
  quakes: 'earthquakes.json',
  routes: 'flights-airport.csv',
  stocks: 'stocks.csv',
  strikes: 'birdstrikes.csv',
  unemployment: 'unemployment-across-industries.json',
  weather: 'seattle-weather.csv',
} as const;

export type TableName = keyof typeof FILES;

/** How cells arrive: as numbers and `null`, or all as text, as from a CSV reader. */
export type Cells = 'typed' | 'text';

const pathOf = (name: TableName): string =>
  fileURLToPath(new URL(`../node_modules/vega-datasets/data/${FILES[name]}`, import.meta.url));

function typed(cell: string): unknown {
  if (cell === '') return null;
  return /^-?\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell;
}

function asText(_key: string, value: unknown): unknown {
  if (value === null) return '';
  return typeof value === 'number' ? String(value) : value;
}

const loaded = new Map<string, Row[]>();

function load(name: TableName, cells: Cells): Row[] {
  const text = readFileSync(pathOf(name), 'utf8');
  if (FILES[name].endsWith('.json')) {
    return [JSON.parse(text, cells === 'text' ? asText : undefined) as Row | Row[]].flat();
  }
  if (cells === 'text') return parse<Row>(text, { columns: true });
  return recordsOf(name, 'text').map((row) =>
    Object.fromEntries(Object.entries(row).map(([key, cell]) => [key, typed(cell as string)])),
  );
}

/** The records of a file, which no code of ours has read. A document is one record. */
export function recordsOf(name: TableName, cells: Cells): Row[] {
  const key = `${name} ${cells}`;
  if (!loaded.has(key)) loaded.set(key, load(name, cells));
  return loaded.get(key)!;
}

/** A database that has read each file by itself. A table's `rowid` is the order of its file. */
export async function openDatabase(): Promise<DuckDBConnection> {
  // JSON and time zones are built in, so nothing needs the network.
  const instance = await DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
    threads: '1',
  });
  const database = await instance.connect();
  for (const name of Object.keys(FILES) as TableName[]) {
    const reader = FILES[name].endsWith('.csv') ? 'read_csv' : 'read_json';
    await database.run(`create table ${name} as from ${reader}($1)`, [pathOf(name)]);
  }
  return database;
}
