// "Missing" has three meanings, each wider than the last. Stored programs rely on which is where.

/** No value at all: what counting, `first`, `last` and a join's keys pass over. */
function isNullish(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** No value, or `NaN`: what a pipeline's `sort` puts last. */
function isUnordered(value: unknown): boolean {
  return isNullish(value) || value !== value;
}

/** No value, `NaN` or blank text: what arithmetic passes over, and the one order puts last. */
export function isMissing(value: unknown): boolean {
  if (typeof value !== 'string') return isUnordered(value);
  // Most text starts with a visible ASCII character, which is quicker to see than to trim.
  if (value === '') return true;
  const first = value.charCodeAt(0);
  return (first <= 32 || first >= 127) && value.trim() === '';
}
