import { isArray } from '@mangler/core';
import { isReference, prototypeOf, type PlainObject } from '@mangler/core/internal';
import type { MatchState } from '@mangler/path/internal';

/** Past these, the general walk decides whether the data is too deep, or its paths explode. */
const MAX_DEPTH = 32;
const MAX_ELEMENTS = 20_000_000;

/**
 * What `extract` finds with no options, for a filter such as `^features[].properties.mag`: a straight
 * line that takes one name of each object, and needs no frames. At anything else, or at a cycle, a
 * hole or an instance, it gives up, leaves `results` empty and returns `false`.
 */
export function followLine(root: unknown, start: MatchState, results: unknown[]): boolean {
  const ancestors: object[] = [];
  let elements = 0;

  const follow = (value: unknown, state: MatchState, depth: number): boolean => {
    for (; !state.accepts || isArray(value); depth++) {
      if (!isReference(value) || (state.dead && !state.accepts)) return true;
      for (let up = 0; up < depth; up++) if (ancestors[up] === value) return false;
      if (depth > MAX_DEPTH) return false;
      ancestors[depth] = value;
      const { only } = state;
      if (isArray(value)) {
        if (only !== undefined) return false;
        for (let index = 0; index < value.length; index++) {
          const item = value[index];
          if (item === undefined || ++elements > MAX_ELEMENTS) return false;
          if (state.accepts) results.push(item);
          else if (!follow(item, state.next(index, value), depth + 1)) return false;
        }
        return true;
      }
      if (typeof only !== 'string' || prototypeOf(value) !== Object.prototype) return false;
      // Quicker than asking whether it is enumerable, and then reading it.
      const property = Object.getOwnPropertyDescriptor(value, only);
      if (!property?.enumerable) return true;
      state = state.next(only, value);
      value = property.get ? (value as PlainObject)[only] : property.value;
    }
    results.push(value);
    return true;
  };
  if (follow(root, start, 0)) return true;
  results.length = 0;
  return false;
}
