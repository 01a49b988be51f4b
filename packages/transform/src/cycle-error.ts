import { ManglerError } from '@mangler/core';
import { describe } from '@mangler/core/internal';

/** The error for the place at which a walk meets an object that it is inside. */
export function cycleError(caller: string, path: string): ManglerError {
  return new ManglerError('cycle', `${caller}: ${describe(path)} leads back to an object above it`);
}
