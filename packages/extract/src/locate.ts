import { checkOptions } from '@mangler/core/internal';
import type { Filter } from '@mangler/path';
import { locateRules, type LocateOptions } from './options.js';
import { placeOf, type Located } from './place.js';
import { search } from './search.js';

/**
 * As `extract`, but gives each match with its key, parent and path. Without `test`, a matched array
 * is one match.
 *
 * @example
 * locate({ users: [{ email: 'a@b.c' }] }, 'email').map(({ path }) => path); // ['users[0].email']
 */
export function locate(value: unknown, filter?: Filter | null, options?: LocateOptions): Located[] {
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
