import type { OrderProblem } from './scalar-order.js';

function adviseOnDate(text: string): string {
  const [, separator, year] = /^\d+([-/])\d+\1(\d+)/.exec(text) ?? [];
  if (!year) return 'Write date(…) around the value, with a pattern that says what its number is';
  const call = (...fields: string[]): string => `date(…, "${fields.join(separator)}")`;
  const years = 'Y'.repeat(year.length);
  const yearFirst = year.length === 2 ? `, or ${call(years, 'MM', 'DD')} if the year does` : '';
  const time = text.includes(':') ? '; dateTime(…) keeps the time of day' : '';
  return `Write ${call('DD', 'MM', years)} around the value if the day comes first, or ${call('MM', 'DD', years)} if the month does${yearFirst}${time}`;
}

/** What the author of a report can write, where values cannot be put in order. */
export function adviseInFormulas({ cause, values, kinds = [] }: OrderProblem): string {
  if (cause === 'date') return adviseOnDate(values[0] as string);
  if (cause === 'units')
    return 'Take one currency at a time, or write amount(…) around the value to compare the bare numbers';
  if (cause !== 'kinds') {
    return 'Write amount(…, ".") around the value if its decimal mark is a point, or amount(…, ",") if it is a comma';
  }
  if (kinds.length === 1) return 'Use one of its fields';
  // `Number` leaves words out, but reads no amount.
  const isPlain = !Number.isNaN(Number(values[kinds.indexOf('number')]));
  const cure = isPlain
    ? 'Write Number(…) around the value to keep only the numbers'
    : 'Leave out the others with pick(…)';
  return `${cure}, or use sort(…) and limit(1), which take all kinds`;
}
