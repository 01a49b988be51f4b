/** What can be told of a value before it is built. */
export type Kind = 'object' | 'array' | 'string' | 'number' | 'boolean' | 'null' | 'bigint';

/** The name of a member, or the index of an element. */
export type Key = string | number;

/** Says which entries of a container can be passed over without a word to its level. */
export interface Interest {
  /** The names of the container's own members that matter. */
  readonly names: readonly string[];
  /** How many levels of containers an entry may hold and still be of no interest. */
  readonly depth: number;
  /** The names that matter inside those. */
  readonly innerNames: readonly string[];
}

/** Follows one container of a document as a reader goes through it, and says what to build. */
export interface Level {
  /** With one, the indexes that this level is given may be too low. */
  readonly interest?: Interest | undefined;
  /**
   * For an array: the names that lead from an element, through objects, to all that is wanted of it.
   * Where that is no container, `take` may be given it with no `enter`, and with the element's index.
   */
  readonly line?: readonly string[] | undefined;
  /** Whether every element is to be built, so that `take` may be called with no `enter`. */
  readonly takesAll?: boolean;
  /** An entry begins. Gives the level that follows it, `'build'`, or nothing to pass over it. */
  enter(key: Key, kind: Kind): Level | 'build' | undefined;
  /** Receives an entry that was built. It may give a level with which to go through it after all. */
  take(key: Key, value: unknown): Level | undefined;
}

/** What a document is read for. */
export interface Goal {
  /** The level that follows a document that is an array, a list of records, or an object. */
  start(isArray: boolean): Level | undefined;
  /** Whether a first value that is no array means the same, whether or not others follow it. */
  readonly takesLoneValue: boolean;
}

/** Thrown by a level that has all that it wants, so that no more is read. */
export class Enough extends Error {}
