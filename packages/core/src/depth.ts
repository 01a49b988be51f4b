import { describe } from './describe.js';
import { ManglerError } from './mangler-error.js';

/** How many steps below the root a container may lie. */
export const MAX_DEPTH = 1000;

/** The error for data nested past {@link MAX_DEPTH}, with the key at which it was, if known. */
export function tooDeep(key?: unknown): ManglerError {
  const place = key === undefined ? '' : `, at the key ${describe(key)}`;
  return new ManglerError(
    'limit',
    `The data is nested over ${MAX_DEPTH} levels deep, counted along links too${place}`,
  );
}
