import { ManglerError } from '@mangler/core';
import { describe } from '@mangler/core/internal';
import { follow, parsePath } from '@mangler/path/internal';

/** Looks out for an item that has a path, so that a slip in it does not pass for missing keys. */
export interface PathWatch {
  /** Is given each item, and what the path read from it. */
  readonly see: (item: unknown, value: unknown) => void;
  /** Refuses the path if there were items, and none had it. `items` names them. */
  readonly check: (items: string) => void;
}

export function watchPath(caller: string, path: string): PathWatch {
  let isFound: boolean | undefined;
  return {
    see(item, value) {
      isFound ||= value !== undefined || holdsUndefined(item, parsePath(path));
    },
    check(items) {
      if (isFound !== false) return;
      const message = `${caller}: no ${items} has ${describe(path)}; if that may be so, give a function for the key`;
      throw new ManglerError('argument', message, { field: path });
    },
  };
}

function holdsUndefined(item: unknown, keys: readonly unknown[]): boolean {
  return Object.hasOwn(Object(follow(item, keys.slice(0, -1))) as object, keys.at(-1) as string);
}
