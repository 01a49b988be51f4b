import { ManglerError } from '@mangler/core';
import { isEqual, wrongKind } from '@mangler/core/internal';
import { publish, startRun } from '@mangler/expr/internal';
import { startExecution, type AggregateClass, type Execution } from './execution.js';
import { hostMethods } from './host-methods.js';
import { withDefaults } from './lambda-function.js';
import { readOptions, type PipelineOptions, type RunOptions } from './options.js';
import { planScript } from './plan.js';
import { toRecords } from './records.js';
import { streamThrough } from './stream.js';
import { valuesOf, type Variable } from './variables.js';

/** A script, ready to be run any number of times. The caller may name its `Result`, unchecked. */
export interface Program<Result = unknown> {
  /**
   * Runs the script, and returns what its last step does: an array, a number or an `Aggregate`.
   *
   * @example
   * compilePipeline('pick("$ > {{least}}") count()')([1, 5, 9], { least: 4 }); // 2
   */
  (records: Iterable<unknown>, variables?: object | null, options?: RunOptions): Result;
  /**
   * The script's variables, once each and in order.
   *
   * @example
   * compilePipeline('mid(0, {{last Last row}})').variables; // [{ name: 'last', label: 'Last row' }]
   */
  readonly variables: readonly Variable[];
  /**
   * Runs the script on records as they arrive, and gives the resulting records; for `count()`, the
   * one number. The source is closed when the script, or the caller, needs no more of it.
   *
   * @example
   * const results = compilePipeline('select("$ * 2")').stream([1, 2]);
   * (await results.next()).value; // 2
   */
  readonly stream: (
    source: Iterable<unknown> | AsyncIterable<unknown>,
    variables?: object | null,
    options?: RunOptions,
  ) => AsyncIterableIterator<unknown>;
}

function published<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw publish(error);
  }
}

/** Compiles a script for a class. `base` is `Aggregate`, which is handed in to spare a cycle. */
export function createProgram(
  script: string,
  given: PipelineOptions | undefined,
  type: AggregateClass,
  base: AggregateClass,
): Program {
  if (typeof script !== 'string') throw wrongKind('The script', 'a string', script);
  const fixed = withDefaults('compilePipeline', given);
  const methods = hostMethods(type.prototype as object, base.prototype as object);
  const plan = published(() => planScript(script, methods, fixed));

  function start(variables: unknown, runOptions: RunOptions | undefined): Execution {
    const options = { ...fixed, ...readOptions('program', runOptions) };
    for (const name of ['functions', 'allowRegex', 'selfSymbol'] as const) {
      if (!isEqual(options[name] || false, fixed[name] || false)) {
        throw new ManglerError('argument', `program: the option "${name}" is fixed when compiling`);
      }
    }
    const values = published(() => valuesOf(plan.declarations, variables));
    return startExecution(plan, startRun(options, values), options, type, base);
  }

  const program = (records: unknown, variables?: unknown, options?: RunOptions): unknown => {
    const execution = start(variables, options);
    return execution.result(execution.feed(toRecords('program', records), true));
  };
  const stream: Program['stream'] = (source, variables, options) =>
    streamThrough(source, start(variables, options));
  const variables = Array.from(plan.declarations, ([name, { label }]) => ({
    name,
    label: label || name,
  }));
  return Object.assign(program, { variables, stream });
}
