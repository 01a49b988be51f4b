import { checkNotAsync } from '@mangler/core/internal';
import { allowRecords, prepare, standalone, startRun } from '@mangler/expr/internal';
import { fromCompiled, fromFunction, fromScript, scriptLambdas } from './callable.js';
import type { PipelineOptions } from './options.js';
import { explain, feed, type Context, type Records } from './stage.js';
import { checkLambda, checkValue, isLambdaRole, STEPS } from './steps/table.js';

/** Runs one step on all the records, as a method of the class does. */
export function callStep(
  name: string,
  records: Records,
  given: readonly unknown[],
  options: PipelineOptions,
): Records {
  const { roles = [], start } = STEPS[name]!;
  const context: Context = { run: startRun(options), options, built: false, record: 0 };
  try {
    let hasString = false;
    const args = given.map((value, index) => {
      const role = roles[index] ?? 'data';
      if (!isLambdaRole(role)) return value;
      if (value === undefined || value === null || value === '') return undefined;
      if (typeof value === 'function') {
        if (role === 'test') checkNotAsync(`${name}: the function`, value);
        const origin = scriptLambdas.get(value);
        if (!origin) return fromFunction(value as () => unknown);
        checkLambda(role, origin.lambda);
        return fromScript(origin.lambda, origin.run);
      }
      if (typeof value !== 'string') {
        checkValue(role, value);
        return value;
      }
      const lambda = prepare(standalone(value), options);
      checkLambda(role, lambda);
      hasString = true;
      return fromCompiled(lambda);
    });
    // With no lambda string, the call is all the host's own, and the default budget guards nothing.
    allowRecords(context.run, hasString ? records.length : Infinity);
    return feed(context, start(context, ...(args as never[])), records, true);
  } catch (error) {
    throw explain(error, name, context.record);
  }
}
