import { checkNotAsync } from '@mangler/core/internal';
import { prepare, Run } from '@mangler/expr/internal';
import { fromCompiled, fromFunction, fromScript, scriptLambdas } from './callable.js';
import type { PipelineOptions } from './options.js';
import { explain, feed, type Context, type Records } from '@mangler/script/internal';
import { DATA, type Setting } from './steps/step.js';
import { STEPS } from './steps/table.js';

/** Runs one step on all the records, as a method of the class does. */
export function callStep(
  name: string,
  records: Records,
  given: readonly unknown[],
  options: PipelineOptions,
): Records {
  const { parameters = [], start } = STEPS[name]!;
  const context: Context<Setting> = {
    run: new Run(options),
    setting: { options },
    built: false,
    record: 0,
  };
  try {
    let hasString = false;
    const args = given.map((value, index) => {
      const parameter = parameters[index] ?? DATA;
      if (!parameter.lambda) return value;
      if (value === undefined || value === null || value === '') return undefined;
      if (typeof value === 'function') {
        if (parameter.lambda === 'test') checkNotAsync(`${name}: the function`, value);
        const origin = scriptLambdas.get(value);
        if (!origin) return fromFunction(value as () => unknown);
        parameter.checkLambda?.(origin.lambda);
        return fromScript(origin.lambda, origin.run);
      }
      if (typeof value !== 'string') {
        parameter.checkValue(value);
        return value;
      }
      const lambda = prepare(value, options);
      parameter.checkLambda?.(lambda);
      hasString = true;
      return fromCompiled(lambda);
    });
    // With no lambda string, the call is all the host's own, and the default budget guards nothing.
    context.run.allowRecords(hasString ? records.length : Infinity);
    return feed(context, start(context, ...(args as never[])), records, true);
  } catch (error) {
    throw explain(error, name, context.record);
  }
}
