import type { Run } from '../runtime/budget.js';

/** What compiled code works in. No lambda is recursive, so each parameter has a fixed slot. */
export interface Frame {
  readonly run: Run;
  /** The value of `this`. */
  readonly records: unknown;
  /** The results of the calls that are worked out once. */
  readonly known: Map<Code, unknown>;
  readonly slots: unknown[];
  /** Whether the first argument is an object that inherits none of the names read from it. */
  isPlain: boolean;
}

/** A compiled expression. `self` is the lambda's first argument, which is read too often for a slot. */
export type Code = (self: unknown, frame: Frame) => unknown;
