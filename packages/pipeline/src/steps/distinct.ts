import { keyTable } from '@mangler/script/internal';
import { withLambdas, type Callable, type Context, type Stage } from '../engine/stage.js';

/** Keeps the first record for each identity. */
export function distinct(context: Context, lambda?: Callable): Stage {
  const firstWith = keyTable<number>(context.run);
  const current = (): number => context.record;
  return withLambdas(context, [lambda], (identify) => ({
    feed(batch) {
      const kept: unknown[] = [];
      for (const record of batch) {
        context.record++;
        if (firstWith(identify(record), current) === context.record) kept.push(record);
      }
      return kept;
    },
  }));
}
