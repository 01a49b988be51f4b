import { childPath } from '@mangler/core/internal';
import type { MatchState } from '@mangler/path/internal';
import type { Role } from './roles.js';

/** A container that the walk has entered, linked to the one above it. */
export interface Frame<Note = unknown> {
  readonly container: object;
  /** Its key in the container above. */
  readonly key: unknown;
  readonly up: Frame<Note> | undefined;
  readonly state: MatchState;
  readonly skip: MatchState | undefined;
  readonly role: Role;
  /** Spelled only when someone asks. */
  path: string | undefined;
  /** For the walk's caller. */
  note: Note | undefined;
}

/**
 * A frame and those above it, outermost first, short of the first that is `known`. It is a loop,
 * since a walk at its deepest has no stack to spare.
 */
export function framesUpTo<Note>(
  frame: Frame<Note> | undefined,
  known: (frame: Frame<Note>) => boolean,
): Frame<Note>[] {
  const frames: Frame<Note>[] = [];
  for (; frame && !known(frame); frame = frame.up) frames.push(frame);
  return frames.reverse();
}

/** The path of an entry, as `$path`. */
export function pathTo(frame: Frame, key: unknown): string {
  if (frame.path === undefined) {
    for (const lower of framesUpTo(frame, (upper) => upper.path !== undefined)) {
      lower.path = lower.up ? childPath(lower.up.path!, lower.key) : '';
    }
  }
  return childPath(frame.path!, key);
}

/** The name of an entry, or else the nearest name above it, as `$prop`. */
export function nearestName(frame: Frame | undefined, key: unknown): string {
  for (; frame && typeof key !== 'string'; frame = frame.up) key = frame.key;
  return typeof key === 'string' ? key : '';
}
