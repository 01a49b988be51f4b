import type { IsSame, NotAny } from './kinds.js';

/** The elements that a walk gives of an array, which passes over `undefined`. */
export type ElementOf<List> = List extends readonly (infer Element)[]
  ? Exclude<NotAny<Element>, undefined>
  : never;

/** A value, or the elements if it is an array. */
export type Opened<Value> = Value extends readonly unknown[] ? ElementOf<Value> : Value;

/** A value, or what is in it at any depth if it is an array. */
export type OpenedDeeply<Value, Above = never, Depth extends 0[] = []> = Depth['length'] extends 8
  ? unknown
  : Value extends readonly unknown[]
    ? IsAbove<Value, Above> extends true
      ? never
      : OpenedDeeply<ElementOf<Value>, Above | [Value], [...Depth, 0]>
    : Value;

/** An array type that holds itself, as JSON's does, has nothing new to give the second time. */
type IsAbove<List, Above> = true extends (Above extends unknown ? IsSame<Above, [List]> : never)
  ? true
  : false;
