import { isLiteral } from '@mangler/core/internal';
import { getFromLiteral, type PathKey } from '@mangler/path/internal';
import { reach } from './reach.js';
import type { Predicate } from './scope.js';

/** An entry of a pattern whose key is a path. */
export interface Field {
  readonly keys: readonly PathKey[];
  /** The path's one name, if that is all it has and `Object.prototype` lacks it. */
  readonly name: string | undefined;
  readonly meets: Predicate;
}

/**
 * Whether every field holds. One check of the value's prototype serves them all. A predicate that is
 * `lasting` may outlive a change to `Object.prototype`, so it looks there at each read.
 */
export function allFields(fields: readonly Field[], lasting: boolean): Predicate {
  return (value) => {
    const literal = isLiteral(value);
    for (let at = 0; at < fields.length; at++) {
      const { keys, name, meets } = fields[at]!;
      let found: unknown;
      if (!literal || name === undefined) found = reach(value, keys);
      else found = lasting ? getFromLiteral(value, name) : value[name];
      if (!meets(found)) return false;
    }
    return true;
  };
}
