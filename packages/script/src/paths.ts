import { asFault } from '@mangler/expr/internal';
import { parsePath, type PathKey } from '@mangler/path/internal';

/** The keys of a path in a script, with a path's `'syntax'` error as a fault. */
export function keysOfPath(path: string): readonly PathKey[] {
  try {
    return parsePath(path);
  } catch (error) {
    throw asFault(error);
  }
}
