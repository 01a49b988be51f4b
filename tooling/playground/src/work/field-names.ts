import { getPath, isObject } from '@mangler/mangler';

const SAMPLE = 500;
const MAX_NAMES = 2000;

/** The names of the fields that lie at `keys`, judged by records from all through the list. */
export function fieldNames(records: readonly unknown[], keys: readonly string[]): string[] {
  const names = new Set<string>();
  const stride = Math.ceil(records.length / SAMPLE);
  for (let at = 0; at < records.length && names.size < MAX_NAMES; at += stride) {
    // After `unwind`, a list's name stands for one of its elements.
    const [holder] = [getPath(records[at], keys)].flat();
    if (isObject(holder)) for (const name of Object.keys(holder)) names.add(name);
  }
  return [...names].slice(0, MAX_NAMES);
}
