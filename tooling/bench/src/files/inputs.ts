import { copyFileSync } from 'node:fs';
import { closeSync, openSync, writeSync } from 'node:fs';
import { birdStrikes, compatData, earthquakes, flights } from '../data.js';

/** A file as its start, a part that is repeated, and its end. */
export interface Input {
  readonly name: string;
  readonly start: string;
  readonly part: (copy: number) => string;
  readonly end: string;
  readonly copies: number;
}

/** A file that is no text, and writes itself. It has one size. */
export interface MadeInput {
  readonly name: string;
  readonly write: (file: string) => void;
}

/** The one file, as Vega publishes it. */
export function flightParquet(): MadeInput {
  const source = new URL(
    '../../node_modules/vega-datasets/data/flights-3m.parquet',
    import.meta.url,
  );
  return { name: 'flights.parquet', write: (file) => copyFileSync(source, file) };
}

const MEGABYTE = 1e6;

function repeated(name: string, megabytes: number, part: string, start = ''): Input {
  return {
    name,
    start,
    part: () => part,
    end: '',
    copies: Math.round((megabytes * MEGABYTE) / part.length),
  };
}

export function quakeFeed(): Input {
  const features = JSON.stringify(earthquakes(1).features).slice(1, -1);
  return {
    ...repeated('earthquakes.json', 200, features, '{"type":"FeatureCollection","features":['),
    part: (copy) => (copy > 0 ? ',' : '') + features,
    end: ']}',
  };
}

export function compatCopies(): Input {
  const data = JSON.stringify(compatData());
  return {
    name: 'mdn.json',
    start: '[',
    part: (copy) => (copy > 0 ? ',' : '') + data,
    end: ']',
    copies: 10,
  };
}

const asLines = (rows: readonly unknown[]): string =>
  rows.map((row) => `${JSON.stringify(row)}\n`).join('');

export function flightLines(megabytes = 200): Input {
  return repeated('flights.jsonl', megabytes, asLines(flights(20_000)));
}

export function quakeLines(): Input {
  return repeated('earthquakes.jsonl', 200, asLines(earthquakes(1).features));
}

/** Numbers from 0 to below a bound, the same on every run. */
function seeded(seed: number): (bound: number) => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
    return Math.floor(((Math.imul(state ^ (state >>> 16), 0x2c1b3c6d) >>> 0) / 2 ** 32) * bound);
  };
}

/** Flights as a log would have them: keys that come and go, in two orders, and lists of any length. */
export function variedLines(): Input {
  const below = seeded(0);
  const rows = flights(20_000).map(({ date, origin, ...rest }) => ({
    ...(below(4) === 0 ? { origin, date } : { date, origin }),
    ...(below(3) === 0 && { gate: `${'ABC'[below(3)]}${below(40)}` }),
    ...rest,
    crew: Array.from({ length: below(5) }, () => below(5000)),
    ...(below(10) === 0 && { incident: { code: below(100), text: 'a "minor" fault' } }),
  }));
  return repeated('varied.jsonl', 200, asLines(rows));
}

export function flightTable(megabytes = 90): Input {
  const rows = flights(20_000);
  const lines = rows.map((row) => `${Object.values(row).join()}\n`).join('');
  return repeated('flights.csv', megabytes, lines, `${Object.keys(rows[0]!).join()}\n`);
}

/** Flights as some programs export them: every cell in quotes, and CRLF. */
export function quotedTable(): Input {
  const rows = flights(20_000);
  const line = (cells: readonly unknown[]): string => `"${cells.join('","')}"\r\n`;
  return repeated(
    'quoted.csv',
    120,
    rows.map((row) => line(Object.values(row))).join(''),
    line(Object.keys(rows[0]!)),
  );
}

export function strikeTable(): Input {
  const text = `${birdStrikes().trimEnd().replaceAll('\r', '')}\n`;
  const headerEnd = text.indexOf('\n') + 1;
  return repeated('strikes.csv', 200, text.slice(headerEnd), text.slice(0, headerEnd));
}

/** The table of H2O's group-by benchmark, with 10 million rows: `id1` has 100 values, and `id3` 100,000. */
export function h2oTable(): Input {
  const part = (copy: number): string => {
    const below = seeded(copy);
    const id = (bound: number, digits: number): string =>
      `id${String(1 + below(bound)).padStart(digits, '0')}`;
    const row = (): string =>
      `${id(100, 3)},${id(100, 3)},${id(100_000, 10)},${1 + below(100)},${1 + below(100)},${1 + below(100_000)},${1 + below(5)},${1 + below(15)},${below(1e8) / 1e6}\n`;
    return Array.from({ length: 100_000 }, row).join('');
  };
  // Ten times the size repeats the same parts, which are slow to make.
  const parts: string[] = [];
  const start = 'id1,id2,id3,id4,id5,id6,v1,v2,v3\n';
  return {
    name: 'h2o.csv',
    start,
    part: (copy) => (parts[copy % 100] ??= part(copy)),
    end: '',
    copies: 100,
  };
}

/** New groups keep coming, each with a key that is long enough to be a slice of its chunk. */
export function longKeyTable(): Input {
  const rows = flights(20_000);
  const part = (copy: number): string =>
    rows
      .map(
        (row, at) =>
          `${row.date},${row.delay},an airport with a long name ${copy}-${Math.floor(at / 2000)}\n`,
      )
      .join('');
  return { ...repeated('long-keys.csv', 100, part(10), 'date,delay,origin\n'), part };
}

/** Writes an input, at `times` its size. */
export function writeInput(file: string, { start, part, end, copies }: Input, times = 1): void {
  const handle = openSync(file, 'w');
  writeSync(handle, start);
  for (let copy = 0; copy < copies * times; copy++) writeSync(handle, part(copy));
  writeSync(handle, end);
  closeSync(handle);
}
