import { readFileSync } from 'node:fs';
import type { CompatData } from '@mdn/browser-compat-data';
import type { Country } from 'world-countries';

export interface Flight {
  date: string;
  delay: number;
  distance: number;
  origin: string;
  destination: string;
}

export interface Quake {
  id: string;
  properties: { mag: number; code: string };
}

const textOf = (file: string): string =>
  readFileSync(new URL(`../node_modules/${file}`, import.meta.url), 'utf8');

function load<Data>(file: string): Data {
  return JSON.parse(textOf(file)) as Data;
}

/** Each copy is parsed anew, so that no two rows are one object. */
function repeat<Row>(times: number, rows: (copy: number) => Row[]): Row[] {
  return Array.from({ length: times }, (_, copy) => rows(copy)).flat();
}

export const compatData = (): CompatData => load('@mdn/browser-compat-data/data.json');

export const birdStrikes = (): string => textOf('vega-datasets/data/birdstrikes.csv');

export const films = (): object[] => load('vega-datasets/data/movies.json');

export const countries = (times: number): Country[] =>
  repeat(times, () => load('world-countries/countries.json'));

export const flights = (count: number): Flight[] =>
  repeat(count / 20_000, () => load('vega-datasets/data/flights-20k.json'));

/** The feed with its features repeated, and their ids made unique. */
export function earthquakes(times: number): { features: Quake[] } {
  const feed = (): { features: Quake[] } => load('vega-datasets/data/earthquakes.json');
  const features = repeat(times, (copy) =>
    feed().features.map((quake) => {
      if (copy > 0) quake.properties.code = quake.id += `-${copy}`;
      return quake;
    }),
  );
  return { ...feed(), features };
}
