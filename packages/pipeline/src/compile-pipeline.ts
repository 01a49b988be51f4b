import { Aggregate } from './aggregate.js';
import type { PipelineOptions } from './options.js';
import type { Program } from './program.js';

/**
 * Checks a script once, and returns the program that runs it. The script may come from an end user:
 * it can only read the records and variables that it is given, within a budget of steps.
 *
 * Calls are parted by white space, `;` or `.`, and may have comments. Arguments are strings,
 * numbers or variables. In a string, a backslash is dropped only before a quote or a backslash.
 * Nothing follows `toArray()` or `count()`. `functions`, `allowRegex` and `selfSymbol` are fixed
 * here; a run's other options add to these.
 *
 * A variable's name may be a path. Inside quotes it is part of the text, and after a dot or before
 * a colon one key. It cannot stand for a lambda, for the whole key of `sort` or `distinct`, or in a
 * regular expression. One that is missing is refused before any record is read. An error has its
 * place in the script, and names the step and the record.
 *
 * A stream reads its source only as fast as results are taken, and closes it however it ends. `mid`
 * stops the reading at its end, `distinct` holds copies of its keys, and `mapReduce` its results.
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
