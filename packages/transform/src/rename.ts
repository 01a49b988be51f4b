import { isObject } from '@mangler/core';
import { describe, wrongKind } from '@mangler/core/internal';
import { rekey } from './rekey.js';
import type { Renamed } from './types/rekeyed.js';

/**
 * Renames a string, the keys of a plain object, or each element of an array, by the own entries of
 * `names`: **in place**, and one level deep. Two keys can swap.
 *
 * @throws ManglerError `'collision'` if two keys would become one.
 * @example
 * rename({ id: 1, nm: 'Ada' }, { nm: 'name' }); // { id: 1, name: 'Ada' }
 */
export function rename<
  Value,
  const Names extends Readonly<Record<string, string>> | null | undefined = undefined,
>(value: Value, names?: Names): Renamed<Value, Names>;
export function rename(value: unknown, names?: Readonly<Record<string, string>> | null): unknown {
  names ??= {};
  if (!isObject(names)) throw wrongKind('rename: the names', 'a plain object', names);
  const newNames = new Map<string, string>();
  for (const [name, newName] of Object.entries(names)) {
    if (typeof newName !== 'string' && typeof newName !== 'number') {
      throw wrongKind(`rename: the new name for ${describe(name)}`, 'a string', newName);
    }
    newNames.set(name, `${newName}`);
  }
  return rekey('rename', value, (name) => newNames.get(name) ?? name, 'error');
}
