import { chargeWritten, type Run } from '@mangler/expr/internal';
import type { PlannedStep } from './plan.js';
import { explain, feed, type Context, type Records } from './stage.js';

/** One run of a script, for an array or for a stream. */
export interface Execution {
  /** Passes records from the source through every step, and returns what comes out. */
  readonly feed: (batch: Records, isLast: boolean) => Records;
  /** Whether the rest of the source can no longer change the result. */
  readonly isDone: () => boolean;
}

/** Starts a run. `setting` is what the language's own steps need of it. */
export function startExecution<Setting>(
  steps: readonly PlannedStep<Setting>[],
  run: Run,
  setting: Setting,
): Execution {
  const last = steps.at(-1);
  const working = steps.map((step) => {
    const context: Context<Setting> = { run, setting, built: step.built, record: 0 };
    try {
      return { step, context, stage: step.start(context) };
    } catch (error) {
      throw explain(error, step.name, 0, step.place);
    }
  });

  const holds = working.some(({ stage }) => stage.holds);
  let isDone = working.some(({ stage }) => stage.isDone);

  return {
    feed(records, isLast) {
      run.isStream ||= !isLast;
      run.allowRecords(records);
      let batch = records;
      for (const { step, context, stage } of working) {
        if (batch.length === 0 && !isLast) break;
        let isWorking = true;
        try {
          batch = feed(context, stage, batch, isLast);
          isWorking = false;
          if (stage.isDone) isDone = true;
          if (step === last && step.built) {
            const ancestors: object[] = [];
            for (const record of batch) chargeWritten(run, record, ancestors);
          }
        } catch (error) {
          const name = isWorking ? step.name : `the result of ${step.name}`;
          throw explain(error, name, isWorking ? context.record : 0, step.place);
        }
      }
      if (!isLast) run.release(records, holds);
      return batch;
    },
    isDone: () => isDone,
  };
}
