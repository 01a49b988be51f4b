import { checkNotAsync } from '@mangler/core/internal';
import { prepare, Run, type Compiled } from '@mangler/expr/internal';
import { fromCompiled, fromFunction, scriptLambdas } from './callable.js';
import type { PipelineOptions } from './options.js';
import { explain } from '@mangler/script/internal';
import { feed, type Records } from './engine/stage.js';
import { DATA } from './steps/step.js';
import { STEPS } from './steps/table.js';

/** Runs one step on all the records, as a method of the class does. */
export function callStep(
  name: string,
  records: Records,
  given: readonly unknown[],
  options: PipelineOptions,
): Records {
  const { parameters = [], start } = STEPS[name]!;
  const own = new Run(options);
  const context = { run: own, setting: { options }, built: false, record: 0 };
  try {
    let hasString = false;
    const args = given.map((value, index) => {
      const parameter = parameters[index] ?? DATA;
      if (!parameter.lambda) return value;
      if (value === undefined || value === null || value === '') return undefined;
      let lambda: Compiled;
      if (typeof value === 'function') {
        if (!parameter.mayBeAsync) checkNotAsync(`${name}: the function`, value);
        const origin = scriptLambdas.get(value);
        if (!origin) return fromFunction(value as () => unknown, parameter.mayBeAsync);
        // The script pays for all the step's work, such as comparing the keys that it built.
        ({ lambda, run: context.run } = origin);
      } else if (typeof value === 'string') {
        lambda = prepare(value, options);
        hasString = true;
      } else {
        parameter.checkValue(value);
        return value;
      }
      parameter.checkLambda?.(lambda);
      return fromCompiled(lambda);
    });
    // With no lambda string, the call is all the host's own, and the default budget guards nothing.
    own.allowRecords(hasString ? records : Infinity);
    return feed(context, start(context, ...(args as never[])), records, true);
  } catch (error) {
    throw explain(error, name, context.record);
  }
}
