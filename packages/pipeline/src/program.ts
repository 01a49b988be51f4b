import { ManglerError } from '@mangler/core';
import { isEqual, wrongKind } from '@mangler/core/internal';
import { published, Run } from '@mangler/expr/internal';
import { listVariables, toRecords, valuesOf, Variables } from '@mangler/script/internal';
import { startExecution, type Execution } from './engine/execution.js';
import { hostMethods } from './host-methods.js';
import { HostRun, type AggregateClass } from './host-run.js';
import { withDefaults } from './lambda-function.js';
import { readOptions, type PipelineOptions, type RunOptions } from './options.js';
import { planPipeline } from './plan.js';
import { streamThrough } from './stream.js';

/** A `{{variable}}` of a script, for building a form. */
export interface Variable {
  /** Its path in the variables that a run is given. */
  readonly name: string;
  /** What to call it in the form. Defaults to `name`. */
  readonly label: string;
}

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
  const declared = new Variables();
  const steps = published(() => planPipeline(script, methods, declared, fixed));
  const { declarations } = declared;
  const last = steps.at(-1);

  function start(variables: unknown, runOptions: RunOptions | undefined): [Execution, HostRun] {
    const options = { ...fixed, ...readOptions('program', runOptions) };
    for (const name of ['functions', 'allowRegex', 'selfSymbol'] as const) {
      if (!isEqual(options[name] || false, fixed[name] || false)) {
        throw new ManglerError('argument', `program: the option "${name}" is fixed when compiling`);
      }
    }
    const run = new Run(options);
    run.variables = published(() => valuesOf(declarations, variables, run));
    const host = new HostRun(options, type, base, last);
    return [startExecution(steps, run, host), host];
  }

  const program = (records: unknown, variables?: unknown, options?: RunOptions): unknown => {
    const [execution, host] = start(variables, options);
    const results = execution.feed(toRecords('program', records), true);
    if (last?.isMethod) return host.returned;
    if (last?.name === 'count') return results[0];
    return last?.name === 'toArray' ? [...results] : host.wrap(results);
  };
  const stream: Program['stream'] = (source, variables, options) =>
    streamThrough(source, () => start(variables, options)[0]);
  return Object.assign(program, { variables: listVariables(declarations), stream });
}
