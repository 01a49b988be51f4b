import { isArray, ManglerError } from '@mangler/core';
import { descend, describe, type Meter, eachElement, Trail } from '@mangler/core/internal';
import type { AggregatorObject } from './aggregator-types.js';

/** One use of an aggregator, over all groups. */
export interface Run {
  /** What errors call it: the function, and any measure. */
  readonly subject: string;
  /** The caller's `value`, if one was chosen. */
  readonly selector?: unknown;
  /** Given when a script is the caller. */
  readonly meter?: Meter | undefined;
  /** Makes the errors of a caller that has words of its own for the place. */
  readonly refuse?: (value: unknown, reason: string) => Error;
  trail?: Trail;
}

/** Makes a built-in aggregator for one run. */
export type Recipe<Result = unknown> = (run: Run) => AggregatorObject<unknown, Result>;

/** The key under which `top` and `quantile` carry their recipe. A spread does not copy it. */
export const RECIPE: unique symbol = /* @__PURE__ */ Symbol.for('@mangler/recipe');

/** An aggregator that works on its own, and that `aggregate` and `summarize` remake for each run. */
export function standalone<Result>(
  subject: string,
  recipe: Recipe<Result>,
): AggregatorObject<unknown, Result> {
  return Object.defineProperty(recipe({ subject }), RECIPE, { value: recipe });
}

/** The error for a value that an aggregator cannot take. */
export function unusable(run: Run, key: unknown, value: unknown, reason: string): Error {
  if (run.refuse) return run.refuse(value, reason);
  return new ManglerError(
    'argument',
    `${run.subject}: item ${describe(key)} has ${describe(value)}, ${reason}`,
  );
}

/** The order knows the value that it refuses, but not who asked, or of which item. */
export function placed(error: unknown, subject: string, ...item: [key?: unknown]): unknown {
  if (!(error instanceof ManglerError)) return error;
  const place = item.length > 0 ? `item ${describe(item[0])}: ` : '';
  return new ManglerError(error.code, `${subject}: ${place}${error.message}`);
}

/** Calls `take` with the value, or with each element at any depth if it is an array. */
export function eachValue(
  run: Run,
  value: unknown,
  key: unknown,
  take: (value: unknown) => void,
): void {
  if (!isArray(value)) return take(value);
  const visit = (_: unknown, element: unknown): void => {
    run.meter?.charge(2);
    if (!isArray(element)) return take(element);
    run.meter?.chargeHoles?.(element);
    if (!descend((run.trail ??= new Trail('looking')), element, key, visit)) {
      const message = `${run.subject}: item ${describe(key)} has an array that holds itself`;
      throw new ManglerError('cycle', message);
    }
  };
  run.meter?.chargeHoles?.(value);
  // A flat array, which is the usual one, needs no trail.
  eachElement(value, visit);
}
