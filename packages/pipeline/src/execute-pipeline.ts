import { Aggregate } from './aggregate.js';
import type { PipelineOptions } from './options.js';

/**
 * Compiles a script and runs it once. Returns what its last step does: an array, a number or an
 * `Aggregate`.
 *
 * @throws ManglerError with the line and column in the script.
 * @example
 * executePipeline('select("$ * {{rate}}") toArray()', [1, 2], { rate: 10 }); // [10, 20]
 */
export function executePipeline<Result = unknown>(
  script: string,
  records: Iterable<unknown>,
  variables?: object | null,
  options?: PipelineOptions,
): Result {
  return Aggregate.executePipeline(script, records, variables, options);
}
