import { isArray, isObject, ManglerError } from '@mangler/core';
import { childPath, describe, descend, Trail } from '@mangler/core/internal';
import { cycleError } from './cycle-error.js';

const MAX_KEY_LENGTH = 10_000;

/** How to pull the leaves of nested data up. */
export interface LeafWalk {
  readonly caller: string;
  /** How many levels below the root's entries to open. */
  readonly levels: number;
  /** Joins a leaf's keys into its name. Without it, the name is the path. */
  readonly separator?: string;
  /** `depth` is 1 for an entry of the root. */
  readonly take: (name: string, value: unknown, path: string, depth: number) => void;
}

/** Gives each value that is not opened: all but arrays and plain objects with entries. */
export function eachLeaf(root: unknown, { caller, levels, separator, take }: LeafWalk): void {
  const trail = new Trail('building');

  /** Returns whether the value had entries to give. */
  const open = (value: unknown, name: string, path: string, at?: unknown): boolean => {
    const depth = trail.ancestors.length;
    if (depth > levels || !(isArray(value) || isObject(value))) return false;
    let opened = false;
    const visit = (key: string | number, item: unknown): void => {
      opened = true;
      const itemPath = childPath(path, key);
      const itemName = !separator ? itemPath : depth ? name + separator + key : `${key}`;
      if (depth > 0 && itemName.length > MAX_KEY_LENGTH) {
        const message = `${caller}: the key ${describe(itemName)} has over ${MAX_KEY_LENGTH} characters`;
        throw new ManglerError('limit', message);
      }
      if (!open(item, itemName, itemPath, key)) take(itemName, item, itemPath, depth + 1);
    };
    if (!descend(trail, value, at, visit)) throw cycleError(caller, path);
    return opened;
  };
  if (!open(root, '', '') && !isObject(root)) take('', root, '', 0);
}

/** A new container in place of an empty one, so that the result shares none with the input. */
export function detached(leaf: unknown): unknown {
  if (isArray(leaf)) return leaf.length === 0 ? [] : leaf;
  return isObject(leaf) && Object.keys(leaf).length === 0 ? {} : leaf;
}
