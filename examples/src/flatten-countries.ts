// Flattens each country to columns, as for a spreadsheet, and builds it again.
import { aggregate, flatten, test, unflatten } from '@mangler/mangler';
import { loadCountries } from './datasets.js';

const countries = loadCountries();

export const rows = countries.map((country) => flatten(country));
export const restored = rows.map((row) => unflatten(row));

const columns = aggregate(rows, 'distinct', (row) => Object.keys(row));
const equal = restored.filter((country, at) => test(country, { $eq: countries[at] }));

console.log(`${columns.length} columns, such as ${columns.slice(0, 6).join(', ')}`);
console.log(`${equal.length} of ${countries.length} countries come back equal.`);
