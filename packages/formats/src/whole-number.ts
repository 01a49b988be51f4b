import type { About } from './input-error.js';
import { remarkOnNumber } from './json/builder.js';
import type { NoteTaker } from './notes.js';
import type { ReadOptions } from './read-options.js';

/** A whole number as JSON's would be read: a number where that is safe, and else as `bigIntegers` says. */
export function wholeNumber(
  value: bigint,
  { bigIntegers }: ReadOptions,
  notes: NoteTaker,
  about: () => About,
): number | bigint | string {
  const number = Number(value);
  if (Number.isSafeInteger(number)) return number;
  if (!bigIntegers)
    notes.add('precision', () => remarkOnNumber(String(value), 'long'), {
      ...about(),
      key: 'long',
    });
  return bigIntegers === 'text' ? String(value) : value;
}
