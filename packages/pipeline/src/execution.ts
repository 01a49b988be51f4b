import { isArray } from '@mangler/core';
import {
  allowRecords,
  chargeWritten,
  kindFault,
  toFunction,
  type Run,
} from '@mangler/expr/internal';
import type { Aggregate } from './aggregate.js';
import { fromCompiled, scriptLambdas } from './callable.js';
import type { PipelineOptions } from './options.js';
import type { Plan, PlannedStep } from './plan.js';
import { explain, feed, holding, type Context, type Records, type Stage } from './stage.js';
import { STEPS } from './steps/table.js';

/** The class whose methods a script sees. */
export type AggregateClass = new (records: Records, options?: PipelineOptions) => Aggregate;

/** One run of a script, for an array or for a stream. */
export interface Execution {
  /** Passes records from the source through every step, and returns what comes out. */
  readonly feed: (batch: Records, isLast: boolean) => Records;
  /** Whether the rest of the source can no longer change the result. */
  readonly isDone: () => boolean;
  /** What the last step returns, given all the records that came out. */
  readonly result: (records: Records) => unknown;
}

/** Starts a run. `base` is `Aggregate` itself, and `type` it or a subclass. */
export function startExecution(
  { steps }: Plan,
  run: Run,
  options: PipelineOptions,
  type: AggregateClass,
  base: AggregateClass,
): Execution {
  const last = steps.at(-1);
  /** What the latest method of the host's returned. */
  let returned: unknown;

  function wrap(records: Records): Aggregate {
    return returned instanceof base ? returned.newFrom(records) : new type(records, options);
  }

  function startMethod(step: PlannedStep, previous: PlannedStep | undefined): Stage {
    return holding((records) => {
      const args = step.args.map((arg) => {
        if (!arg.lambda) return arg.valueIn(run);
        const setting = { run, records, known: new Map() };
        const bound = toFunction(
          arg.lambda,
          () => setting,
          (error) => explain(error, step.name, 0, step.place),
        );
        scriptLambdas.set(bound, { lambda: arg.lambda, run });
        return bound;
      });
      returned = step.method!.apply(previous?.method ? returned : wrap(records), args);
      if (returned instanceof base) return returned._records();
      if (step !== last) throw kindFault('The next step', 'records', returned);
      return isArray(returned) ? returned : [returned];
    });
  }

  function startStep({ name, args }: PlannedStep, context: Context): Stage {
    const values = args.map((arg) => (arg.lambda ? fromCompiled(arg.lambda) : arg.valueIn(run)));
    return STEPS[name]!.start(context, ...(values as never[]));
  }

  const working = steps.map((step, index) => {
    const context: Context = { run, options, built: step.built, record: 0 };
    try {
      const stage = step.method ? startMethod(step, steps[index - 1]) : startStep(step, context);
      return { step, context, stage };
    } catch (error) {
      throw explain(error, step.name, 0, step.place);
    }
  });

  return {
    feed(batch, isLast) {
      allowRecords(run, batch.length);
      for (const { step, context, stage } of working) {
        if (batch.length === 0 && !isLast) break;
        let isWorking = true;
        try {
          batch = feed(context, stage, batch, isLast);
          isWorking = false;
          if (step === last && step.built) {
            const ancestors: object[] = [];
            for (const record of batch) chargeWritten(run, record, ancestors);
          }
        } catch (error) {
          const name = isWorking ? step.name : `the result of ${step.name}`;
          throw explain(error, name, isWorking ? context.record : 0, step.place);
        }
      }
      return batch;
    },
    isDone: () => working.some(({ stage }) => stage.isDone),
    result(records) {
      if (last?.method) return returned;
      if (last?.name === 'count') return records[0];
      return last?.name === 'toArray' ? [...records] : wrap(records);
    },
  };
}
