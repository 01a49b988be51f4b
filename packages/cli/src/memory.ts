import { ManglerError } from '@mangler/core';
import { heapLimit, shortageAt } from '@mangler/node/internal';

/** A little above the share at which a report's step refuses, so that it is the one to be named. */
const FULL = 0.8;

let limit: number | undefined;

/** Ends the command with a message while there is still room for one. `holder` is what takes the memory. */
export function checkMemory(holder: string): void {
  const shortage = shortageAt(FULL, (limit ??= heapLimit()));
  if (shortage)
    throw new ManglerError('limit', `There is too much to hold for ${holder}: ${shortage}`);
}
