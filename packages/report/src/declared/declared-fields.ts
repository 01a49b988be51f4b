import { isArray, isObject, ManglerError } from '@mangler/core';
import { describe } from '@mangler/core/internal';

/** What a field holds. `[type]` is a list, and any name may be read from `'any'`. */
export type DeclaredType =
  'number' | 'text' | 'boolean' | 'date' | 'any' | readonly [DeclaredType] | DeclaredFields;

/** The fields of a host's records, by name. */
export interface DeclaredFields {
  readonly [name: string]: DeclaredType;
}

const WORDS: readonly unknown[] = ['number', 'text', 'boolean', 'date', 'any'];

/** Only a declaration that contains itself is deeper. */
const MAX_DEPTH = 50;

export function isListType(type: DeclaredType | undefined): type is readonly [DeclaredType] {
  return isArray(type);
}

/** Refuses a declaration that is none, and says where. `keys` lead to it from the option. */
export function checkDeclared(option: string, type: unknown, keys: readonly string[] = []): void {
  if (WORDS.includes(type)) return;
  if (keys.length < MAX_DEPTH && (isObject(type) || (isArray(type) && type.length === 1))) {
    for (const [key, inner] of Object.entries(type)) checkDeclared(option, inner, [...keys, key]);
    return;
  }
  const fault =
    keys.length < MAX_DEPTH
      ? ` has ${describe(type)} for ${describe(keys.join('.'))}: a type is ${WORDS.map(describe).join(', ')}, an object of fields, or [type] for a list`
      : ` nests more than ${MAX_DEPTH} deep: declare what contains itself as "any"`;
  throw new ManglerError('argument', `The option "${option}"${fault}`, {
    option,
    field: keys[0]!,
    parts: [{ option }, fault],
  });
}
