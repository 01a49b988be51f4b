import { pathTo, type Frame } from './frame.js';

/** Where a match is. */
export interface Place {
  /** Its name or index in `parent`. */
  key: string | number;
  /** The container that holds it. */
  parent: object;
  /** Its path from the root, which `getPath` reads back. */
  path: string;
}

/** A match and its place. */
export interface Located<Match = unknown> extends Place {
  value: Match;
}

/** The place of an entry. */
export function placeOf(frame: Frame, key: unknown): Place {
  return { key: key as Place['key'], parent: frame.container, path: pathTo(frame, key) };
}
