import { iteratorOf } from './each.js';

/**
 * Whether the value is `null`, `undefined`, `''`, or something that `each` can iterate and that
 * gives nothing.
 *
 * @example
 * isEmpty({}); // true
 * isEmpty(0); // false
 */
export function isEmpty(value: unknown): boolean {
  if (value === null || value === undefined || value === '') return true;
  const iterator = iteratorOf(value);
  let empty = iterator !== undefined;
  iterator?.(value, () => (empty = false));
  return empty;
}
