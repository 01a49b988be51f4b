import { ManglerError } from '@mangler/core';
import { describe } from '@mangler/core/internal';
import { EACH, keysOf, type Path } from './parse-path.js';

/**
 * Spells a path, or a list of keys, as a JSON Pointer (RFC 6901). The root's is `''`.
 *
 * @throws ManglerError `'argument'` for `[]`, an index from the end, or a key that is neither text
 * nor an index; `'syntax'` for a malformed path.
 * @example
 * toPointer('paths["/users"].tags[0]'); // '/paths/~1users/tags/0'
 */
export function toPointer(path: Path): string {
  let pointer = '';
  for (const key of keysOf('toPointer', path)) {
    if (typeof key !== 'string' && !(Number.isSafeInteger(key) && (key as number) >= 0)) {
      const step = key === EACH ? '[]' : `[${describe(key)}]`;
      throw new ManglerError(
        'argument',
        `toPointer: a JSON Pointer has no ${step}, only names and indexes from 0; it follows ${describe(pointer)}`,
      );
    }
    pointer += `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;
  }
  return pointer;
}
