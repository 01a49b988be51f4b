import { collect, isObject } from '@mangler/mangler';
import type { Place } from '../draft.js';

const MAX_PLACES = 20;
const NEAR_THE_TOP = '^?|^?.?|^?.?.?';
const EACH_ENTRY: Place = { filter: '^?', wholeArrays: false };

/** Where a file's records may be, the most likely place first. */
export function recordPlaces(value: unknown): [Place, ...Place[]] {
  if (Array.isArray(value)) return [{ filter: '^[]', wholeArrays: value.some(Array.isArray) }];
  const lists = collect(
    value,
    NEAR_THE_TOP,
    (list, at) => ({
      place: { filter: `^${at.path()}[]`, wholeArrays: false },
      length: (list as unknown[]).length,
      isTop: at.above() === value,
    }),
    { wholeArrays: true, drilldown: true, test: (one) => Array.isArray(one) && isObject(one[0]) },
  ).sort((a, b) => b.length - a.length);
  const [longest, ...others] = lists;
  const places = lists.slice(0, MAX_PLACES).map(({ place }) => place);
  // Many lists below the top are rather the insides of records that are kept by name.
  const isLikely =
    longest && (longest.isTop || longest.length > others.reduce((sum, one) => sum + one.length, 0));
  return isLikely ? [longest.place, ...places.slice(1), EACH_ENTRY] : [EACH_ENTRY, ...places];
}
