import { isArray } from '@mangler/core';
import { cached, intern, wrongKind } from '@mangler/core/internal';
import { readSteps, syntaxError } from './syntax.js';

/** Stands for `[]` among the keys of a path. It is the same in every copy of this package. */
export const EACH: unique symbol = /* @__PURE__ */ Symbol.for('@mangler/each');

/** A step of a parsed path: a name, an index, or {@link EACH}. */
export type PathKey = string | number | typeof EACH;

/** A path as text, or as a list of keys that are taken literally. */
export type Path = string | readonly unknown[];

/** The keys of a path. The list is shared between callers, and must not be changed. */
export const parsePath: (path: string) => readonly PathKey[] = /* @__PURE__ */ cached((path) =>
  readSteps(path, 0, path.length).map(({ kind, key, offset }) => {
    if (kind === 'name' && (key === '*' || key === '?')) {
      const problem = `A path has no wildcards: search with extract, or write ["${key}"] for that key`;
      throw syntaxError(path, offset, problem);
    }
    return typeof key === 'string' ? intern(key) : (key ?? EACH);
  }),
);

/** The keys of a path that must be text or a list. */
export function keysOf(caller: string, path: Path): readonly unknown[] {
  const keys: unknown = typeof path === 'string' ? parsePath(path) : path;
  if (!isArray(keys)) throw wrongKind(`${caller}: the path`, 'a string or a list of keys', path);
  return keys;
}
