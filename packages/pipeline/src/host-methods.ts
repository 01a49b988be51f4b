import { prototypeOf } from '@mangler/core/internal';
import { STEPS } from './steps/table.js';

/** A method that the host added. `lambdas` lists the positions of its lambda arguments. */
export type HostMethod = ((...args: unknown[]) => unknown) & {
  readonly lambdas?: readonly number[];
};

const NOT_A_STEP = /^(_|(constructor|newFrom|lambda|extend)$)/;

/** The methods that a script may call beside our own, or that a subclass puts in their place. */
export function hostMethods(prototype: object, base: object): Map<string, HostMethod> {
  const members = new Map<string, unknown>();
  for (let at: object | null = prototype; at && at !== Object.prototype; at = prototypeOf(at)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (!members.has(name) && !(at === base && Object.hasOwn(STEPS, name))) {
        members.set(name, value);
      }
    }
  }
  return new Map(
    [...members].filter(([name, value]) => typeof value === 'function' && !NOT_A_STEP.test(name)),
  ) as Map<string, HostMethod>;
}
