import { chargeWritten } from '@mangler/expr/internal';
import { holding, type Context, type Stage } from '../engine/stage.js';
import type { Setting } from './step.js';

declare const console: { log(...values: unknown[]): void };

/** Hands the values and then the records to the logger, and passes the records on. */
export function log({ run, setting, built }: Context<Setting>, ...values: unknown[]): Stage {
  const { logger = (...line: unknown[]) => console.log(...line), disableLogger } = setting.options;
  if (disableLogger) return { feed: (batch) => batch };
  return holding((records) => {
    const line = [...values, [...records]];
    // A script can name one large variable thousands of times.
    chargeWritten(run, built ? line : run.variables.length > 0 ? values : [], []);
    logger(...line);
    return records;
  });
}
