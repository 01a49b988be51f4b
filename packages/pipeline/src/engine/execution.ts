import { chargeWritten, type Place, type Run } from '@mangler/expr/internal';
import { explain } from '@mangler/script/internal';
import { feed, type Context, type Records, type Stage } from './stage.js';

/** A step whose arguments have been checked. It holds nothing of any run. */
export interface PlannedStep<Setting> {
  readonly name: string;
  readonly place: Place;
  /** Whether the records that it gives may have been built by the script. */
  readonly built: boolean;
  /** Set where no step may follow. */
  readonly isFinal?: boolean;
  readonly start: (context: Context<Setting>) => Stage;
}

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
