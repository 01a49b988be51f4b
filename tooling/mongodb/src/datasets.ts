import { readFileSync } from 'node:fs';
import type { Document } from 'mongodb';

/** A JSON file of `vega-datasets`. */
export function dataset(name: string): Document[] {
  const file = new URL(`../node_modules/vega-datasets/data/${name}.json`, import.meta.url);
  return JSON.parse(readFileSync(file, 'utf8')) as Document[];
}

/** 20,000 flights, each with its text `date` also as a Date, `at`. */
export function flights(): Document[] {
  return dataset('flights-20k').map((flight) => ({
    ...flight,
    at: new Date(`${flight.date} UTC`),
  }));
}
