import { isLiteral } from '@mangler/core/internal';
import { getFromLiteral, type PathKey } from '@mangler/path/internal';
import { reach } from './reach.js';
import type { Predicate } from './scope.js';

/** An entry of a pattern whose key is a path. */
export interface Field {
  readonly keys: readonly PathKey[];
  /** The path's one name, if that is all it has. */
  readonly name: string | undefined;
  readonly meets: Predicate;
}

/** Whether every field holds. One check of the value's prototype serves them all. */
export function allFields(fields: readonly Field[]): Predicate {
  return (value) => {
    const literal = isLiteral(value);
    for (let at = 0; at < fields.length; at++) {
      const { keys, name, meets } = fields[at]!;
      const found =
        literal && name !== undefined ? getFromLiteral(value, name) : reach(value, keys);
      if (!meets(found)) return false;
    }
    return true;
  };
}
