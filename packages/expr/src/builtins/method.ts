import type { Run } from '../runtime/budget.js';
import { toPrimitive } from '../runtime/convert.js';
import { engine } from '../runtime/fault.js';

/** A method that a lambda may call. It pays for its work before it does it. */
export type Method<Receiver> = (
  run: Run,
  receiver: Receiver,
  args: readonly unknown[],
  name: string,
) => unknown;

export type MethodTable<Receiver> = Readonly<Record<string, Method<Receiver>>>;

/** Calls the engine's own method on a value that is ours. What it converts must be primitives. */
export function callBuiltIn(receiver: unknown, name: string, args: readonly unknown[]): unknown {
  return engine(() =>
    (receiver as Record<string, (...args: unknown[]) => unknown>)[name]!(...args),
  );
}

/** A built-in method whose arguments, two at most, are numbers. */
export const withNumbers: Method<unknown> = (run, receiver, args, name) =>
  callBuiltIn(
    receiver,
    name,
    args.slice(0, 2).map((arg) => toPrimitive(run, arg, true)),
  );
