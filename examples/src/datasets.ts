// The real data that the examples use. It comes from npm, and is never copied into the repository.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { CompatData } from '@mdn/browser-compat-data';
import type { Country } from 'world-countries';

export interface Film {
  Title: string | number | null;
  'Major Genre': string | null;
  'MPAA Rating': string | null;
  'US Gross': number | null;
  'IMDB Rating': number | null;
}

export interface CountryYear {
  country: string;
  year: number;
  pop: number;
  life_expect: number;
}

const load: <Data>(name: string) => Data = createRequire(import.meta.url);

function loadVega<Row>(file: string): Row[] {
  const path = new URL(`../node_modules/vega-datasets/data/${file}`, import.meta.url);
  return JSON.parse(readFileSync(path, 'utf8')) as Row[];
}

/** The file of MDN's browser compatibility data (CC0). */
export const compatDataFile: string = createRequire(import.meta.url).resolve(
  '@mdn/browser-compat-data',
);

/** The same, parsed. */
export const loadCompatData = (): CompatData => load('@mdn/browser-compat-data');

/** Mohammed Le Doze's world-countries (ODbL). */
export const loadCountries = (): Country[] => load('world-countries');

/** From the Vega project's vega-datasets. */
export const loadFilms = (): Film[] => loadVega('movies.json');

/** The Gapminder Foundation's figures (CC BY), from vega-datasets. */
export const loadGapminder = (): CountryYear[] => loadVega('gapminder.json');
