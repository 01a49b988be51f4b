import { closeSync, openSync, writeSync } from 'node:fs';
import { compatData, earthquakes, flights } from '../data.js';

/** A file as its start, a part that is repeated, and its end. */
export interface Input {
  readonly name: string;
  readonly start: string;
  readonly part: (copy: number) => string;
  readonly end: string;
  readonly copies: number;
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

export function flightLines(): Input {
  return repeated(
    'flights.jsonl',
    200,
    flights(20_000)
      .map((row) => `${JSON.stringify(row)}\n`)
      .join(''),
  );
}

export function flightTable(): Input {
  const rows = flights(20_000);
  const lines = rows.map((row) => `${Object.values(row).join()}\n`).join('');
  return repeated('flights.csv', 100, lines, `${Object.keys(rows[0]!).join()}\n`);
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
