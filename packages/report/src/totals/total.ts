import { valueAt, type Vector } from '@mangler/core/internal';
import type { Cursor } from '../batches/cursor.js';

/** One total for any number of groups, in one run. */
export interface Total<State = unknown> {
  /** Makes room for so many groups in all. */
  grow(groupCount: number): void;
  /** Adds each value to the group beside it. `count()` has no values. */
  add(groups: Int32Array, values: Vector | undefined, cursor: Cursor): void;
  result(group: number): unknown;
  /** All that it knows, as plain data if its values are. It takes no more records after this. */
  partial(): State;
  /**
   * Takes in the state of later records, and leaves that as it is. Their groups are here those in
   * `groupOf`, where several may have one, and -1 leaves one out.
   */
  merge(state: State, groupOf: Int32Array): void;
  /** The kinds of value that it has met, if it refuses to mix them in one group. */
  kinds?(): string[];
}

/** A total of one group. */
export interface Fold<State> {
  start(): State;
  add(state: State, value: unknown): State;
  merge(state: State, later: State): State;
  finish(state: State): unknown;
  kindsIn?(this: void, state: State): string[];
}

/** The total in which each group has a state of its own. */
export function folding<State>(fold: Fold<State>): Total<readonly State[]> {
  const states: State[] = [];
  return {
    grow(groupCount) {
      while (states.length < groupCount) states.push(fold.start());
    },
    add(groups, values, cursor) {
      cursor.each((at) => {
        const group = groups[at]!;
        states[group] = fold.add(states[group] as State, valueAt(values!, at));
      });
    },
    result: (group) => fold.finish(states[group] as State),
    partial: () => states,
    kinds: () => (fold.kindsIn ? [...new Set(states.flatMap(fold.kindsIn))] : []),
    merge(later, groupOf) {
      later.forEach((state, at) => {
        const group = groupOf[at]!;
        if (group >= 0) states[group] = fold.merge(states[group] as State, state);
      });
    },
  };
}
