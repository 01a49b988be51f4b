import { ManglerError } from '@mangler/core';
import { ContentMap, unpaddedKey } from '@mangler/core/internal';
import { describeKey, hasParts } from './join-keys.js';

/** Tells a miss from a code that has lost its zeros, as codes do in a spreadsheet. */
interface ZerosWatch {
  /** Is given each right key. */
  readonly see: (key: unknown) => void;
  /** Refuses a left key that met none, if it would but for leading zeros. */
  readonly checkMiss: (key: unknown) => void;
}

function isPadded(part: unknown): boolean {
  return typeof part === 'string' && unpaddedKey(part) !== part;
}

/** A key without its padding, or `undefined` if it has none. */
function unpadded(key: unknown): unknown {
  if (hasParts(key)) return key.some(isPadded) ? key.map(unpaddedKey) : undefined;
  return isPadded(key) ? unpaddedKey(key) : undefined;
}

export function watchZeros(rightKeys: ContentMap<unknown>): ZerosWatch {
  let padded: ContentMap<unknown> | undefined;
  return {
    see(key) {
      const bare = unpadded(key);
      if (bare !== undefined) (padded ??= new ContentMap()).ensure(bare, () => key);
    },
    checkMiss(key) {
      const bare = unpadded(key);
      const twin = bare !== undefined && rightKeys.get(bare) ? bare : padded?.get(bare ?? key);
      if (twin === undefined) return;
      throw new ManglerError(
        'argument',
        `join: the left key ${describeKey(key)} misses the right key ${describeKey(twin)} only by leading zeros. Give "on" a function that spells them alike, or apart`,
      );
    },
  };
}
