import { Aggregate } from './aggregate.js';
import type { PipelineOptions } from './options.js';
import type { Program } from './program.js';

/**
 * Checks a script once, and returns the program that runs it. The script may come from an end user:
 * it can only read the records and variables that it is given, within a budget of steps.
 *
 * @throws ManglerError with the line and column in the script.
 * @example
 * const late = compilePipeline('pick("$.delay > {{minutes Least delay}}") count()');
 * late([{ delay: 5 }, { delay: 50 }], { minutes: 30 }); // 1
 * late.variables; // [{ name: 'minutes', label: 'Least delay' }]
 */
export function compilePipeline<Result = unknown>(
  script: string,
  options?: PipelineOptions,
): Program<Result> {
  return Aggregate.compilePipeline(script, options);
}
