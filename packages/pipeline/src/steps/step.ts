import { Fault, type Compiled } from '@mangler/expr/internal';
import type { Context, Stage } from '../engine/stage.js';
import type { PipelineOptions } from '../options.js';

/** What one argument of a step may be. */
export interface Parameter {
  /**
   * Set where a string is a lambda, to what becomes of its result: it is only looked at, it tells
   * records apart, it is handed on, or it is a number, for which a variable may stand.
   */
  readonly lambda?: 'test' | 'key' | 'result' | 'number';
  readonly required?: boolean;
  /** Set where a function's result is handed on unread, so that the caller can await it. */
  readonly mayBeAsync?: boolean;
  readonly checkLambda?: (lambda: Compiled) => void;
  /** Refuses a value, other than a lambda, that does not suit. */
  readonly checkValue: (value: unknown) => unknown;
}

/** What every step may know of its run. */
export interface Setting {
  readonly options: PipelineOptions;
}

/** A step, written once for the class, the script and the stream. */
export interface Step {
  /** Without it, any number of arguments, as data. */
  readonly parameters?: readonly Parameter[];
  /** Whether its records can be larger, written out, than those that it was given. */
  readonly builds?: boolean;
  /** Set where no step may follow. */
  readonly isFinal?: boolean;
  readonly start: (context: Context<Setting>, ...args: never[]) => Stage;
}

function needsLambda(value: unknown): never {
  throw Fault.wrongKind('This step', 'a lambda', value);
}

export const DATA: Parameter = { checkValue() {} };
export const TEST: Parameter = { lambda: 'test', checkValue: needsLambda };
export const KEY: Parameter = { lambda: 'key', checkValue: needsLambda };
export const RESULT: Parameter = { lambda: 'result', checkValue: needsLambda };
export const OUTPUT: Parameter = { lambda: 'result', mayBeAsync: true, checkValue: needsLambda };
