// Joins yearly figures to countries by name, and lists the names that miss.
import { aggregate, join } from '@mangler/mangler';
import { loadCountries, loadGapminder } from './datasets.js';

const years = loadGapminder();
const countries = loadCountries();
const on = { left: 'country', right: 'name.common' };

export const matched = join(years, countries, { on, as: 'place', kind: 'inner' });
const missed = join(years, countries, { on, kind: 'anti' });
export const missedNames = aggregate(missed, 'distinct', 'country');

console.log(`${matched.length} of ${years.length} rows match.`);
console.log(`No country is named: ${missedNames.join('; ')}`);
