import { describe } from './describe.js';
import { ManglerError } from './mangler-error.js';

/** How many steps below the root a container may lie. */
const MAX_DEPTH = 1000;

/** Refuses a container that lies too many steps below the root. `key` is its own, if known. */
export function checkDepth(depth: number, key?: unknown): void {
  if (depth > MAX_DEPTH) throw tooDeep(key);
}

function tooDeep(key: unknown): ManglerError {
  const place = key === undefined ? '' : `, at the key ${describe(key)}`;
  return new ManglerError(
    'limit',
    `The data is nested over ${MAX_DEPTH} levels deep, counted along links too${place}`,
  );
}
