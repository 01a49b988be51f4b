// One row for each CSS property and browser, with the first version that had it.
import { collect } from '@mangler/mangler';
import { loadCompatData } from './datasets.js';
import { textTable } from './text-table.js';

// A browser has one statement of support, or a list of them. In no set order, those may include
// prefixed and flagged forms, and spans of versions that have ended.
export const rows = collect(
  loadCompatData().css,
  '^properties.?.__compat.support.?',
  (support, at) => {
    const versions = [support ?? []]
      .flat()
      .filter((one) => !one.prefix && !one.alternative_name && !one.flags)
      .flatMap((one) => one.version_added || []);
    return {
      property: at.key('^properties.?'),
      browser: at.key(),
      since: versions.sort(byVersion)[0] ?? null,
    };
  },
  { wholeArrays: true },
);

/** `≤37` is 37 or earlier, and `preview` comes after every number. */
function byVersion(a: string, b: string): number {
  return a.replace('≤', '').localeCompare(b.replace('≤', ''), 'en', { numeric: true });
}

console.log(
  textTable(
    ['Property', 'Browser', 'Since'],
    rows.map(({ property, browser, since }) => [String(property), String(browser), since ?? '']),
  ),
);
