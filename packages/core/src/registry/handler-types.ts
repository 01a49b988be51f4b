import type { Primitive } from '../types/kinds.js';

/** A class, abstract or not, whose instances are of type `T`. */
export type Constructor<T = unknown> = abstract new (...args: never[]) => T;

/** Receives one entry. Returning `false` ends the iteration. */
export type EachCallback<Key = unknown, Item = unknown> = (key: Key, item: Item) => unknown;

// These are declared as methods so that a handler may name the key type that it expects.
interface HandlerFunctions<T> {
  each(this: void, object: T, callback: EachCallback): unknown;
  get(this: void, object: T, key: unknown): unknown;
  clone(
    this: void,
    object: T,
    copy: <Child>(child: Child) => Child,
    keep: <Result>(result: Result) => Result,
  ): unknown;
  value(this: void, object: T): Primitive | Date;
}

/** Calls `callback(key, value)` for each entry, and stops when it returns `false`. */
export type EachHandler<T = unknown> = HandlerFunctions<T>['each'];

/** Reads one key. */
export type GetHandler<T = unknown> = HandlerFunctions<T>['get'];

/**
 * Copies the object. `copy(child)` clones a child within the same operation. `keep(result)`, called
 * before any child is copied, lets a cycle run through the object.
 */
export type CloneHandler<T = unknown> = HandlerFunctions<T>['clone'];

/** How a type is walked, read and copied. `true` calls the object's own method of that name. */
export interface Handlers<T = unknown> {
  readonly each?: EachHandler<T> | 'array' | 'object' | boolean | null;
  readonly get?: GetHandler<T> | 'array' | 'object' | boolean | null;
  readonly clone?: CloneHandler<T> | 'constructor' | 'object' | boolean | null;
  /** What an instance stands for wherever values are compared, ordered, grouped, named or totalled. */
  readonly value?: HandlerFunctions<T>['value'] | boolean | null;
  /** What `clone: 'constructor'` calls. Defaults to the type. */
  readonly $constructor?: Constructor | null;
  /** Whether `clone` serves subclasses too. `each`, `get` and `value` always do. */
  readonly subclasses?: boolean | null;
}

/** A set of types, as plain data. */
export interface Plugin {
  readonly name: string;
  readonly types: readonly (readonly [type: object, handlers: Handlers<never>])[];
}
