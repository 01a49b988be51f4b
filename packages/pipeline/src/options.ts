import { RULES, checkOptions } from '@mangler/core/internal';
import type { LambdaOptions } from '@mangler/expr';
import { lambdaRules } from '@mangler/expr/internal';

/** The options of an `Aggregate`, and of a script. */
export interface PipelineOptions extends Writable<LambdaOptions> {
  /** Gets the values given to `log`, and then the records. Defaults to `console.log`. */
  logger?: (...values: unknown[]) => unknown;
  /** Makes `log` do nothing. Defaults to `false`. */
  disableLogger?: boolean;
}

type Writable<Options> = { -readonly [Name in keyof Options]: Options[Name] };

/** The options that one run of a compiled script may set. */
export type RunOptions = Pick<PipelineOptions, 'logger' | 'disableLogger' | 'maxSteps'>;

/** The options that were given, checked, in a new object. */
export function readOptions(
  caller: string,
  options: PipelineOptions | null | undefined,
): PipelineOptions {
  const rules = { ...lambdaRules, logger: RULES.function, disableLogger: RULES.boolean };
  return checkOptions(caller, options, rules);
}
