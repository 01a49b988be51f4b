import { isArray } from '@mangler/core';
import { ContentMap, type OptionRule } from '@mangler/core/internal';
import { compileSelector, type Reader } from '@mangler/path/internal';

/** A path into an array's elements, or a list of them to try in turn. */
export type PairBy = string | readonly string[];

/** How the elements of a later array find their partners in an earlier one. */
export interface Pairing {
  readonly read: Reader;
  /** The index in the earlier array of each value that `read` gives. */
  readonly indexes: ContentMap<number>;
}

export const pairByRule: OptionRule = [
  'a path or a list of paths',
  (value) => [value].flat().every((path) => typeof path === 'string'),
];

/** A reader for each path of `pairBy`. */
export function pairReaders(pairBy: PairBy = []): Reader[] {
  return [pairBy].flat().map((path) => compileSelector('pairBy', path));
}

function indexElements(array: readonly unknown[], read: Reader): ContentMap<number> | undefined {
  const indexes = new ContentMap<number>();
  for (let index = 0; index < array.length; index++) {
    const id = read(array[index], index);
    // A name that is read through an array gives an empty list where it finds nothing.
    if (id === undefined || id === null || (isArray(id) && id.length === 0)) return undefined;
    if (indexes.ensure(id, () => index) !== index) return undefined;
  }
  return indexes;
}

/**
 * The pairing by the first reader that gives each element of either array a value of its own.
 * `known` is one that still holds for `earlier`, and spares reading that again.
 */
export function findPairing(
  readers: readonly Reader[],
  earlier: readonly unknown[],
  later: readonly unknown[],
  known?: Pairing,
): Pairing | undefined {
  if (earlier.length === 0 || later.length === 0) return undefined;
  for (const read of readers) {
    if (!indexElements(later, read)) continue;
    const indexes = known?.read === read ? known.indexes : indexElements(earlier, read);
    if (indexes) return { read, indexes };
  }
  return undefined;
}
