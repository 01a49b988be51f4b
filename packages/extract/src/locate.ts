import { checkOptions, type Captured, type Sketched } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { locateRules, type LocateOptions } from './options.js';
import { placeOf, type Located } from './place.js';
import { search } from './search.js';
import type { Match, Tested } from './types/matches.js';

/**
 * As `extract`, but gives each match with its key, parent and path. Without `test`, a matched array
 * is one match.
 *
 * @example
 * locate({ users: [{ email: 'a@b.c' }] }, 'email').map(({ path }) => path); // ['users[0].email']
 */
export function locate<
  Value,
  const Sketch,
  const Where extends Filter | null | undefined = undefined,
  const Options = undefined,
>(
  value: Value,
  filter?: Where,
  options?: Captured<Options, Sketched<Sketch, LocateOptions<Tested<Value, Where, Sketch>>>>,
): Located<Match<Value, Where, Options>>[];
/**
 * Gives each match with its key, parent and path, and takes the caller's word for its type.
 *
 * @example
 * locate<number>(JSON.parse('{ "id": 7 }'), 'id').map(({ value }) => value + 1); // [8]
 */
export function locate<Result = unknown>(
  value: unknown,
  filter?: Filter | null,
  options?: LocateOptions<NoInfer<Result>>,
): Located<Result>[];
export function locate(
  value: unknown,
  filter?: Filter | null,
  options?: LocateOptions<never>,
): Located[] {
  const results: Located[] = [];
  search(value, filter, checkOptions('locate', options, locateRules()), {
    caller: 'locate',
    found(frame, at, item) {
      const { key, parent, path } = placeOf(frame, at);
      results.push({ value: item, key, parent, path });
    },
  });
  return results;
}
