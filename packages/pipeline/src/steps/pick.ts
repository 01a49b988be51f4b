import { withLambdas, type Callable, type Context, type Stage } from '../engine/stage.js';

/** Keeps the records for which the lambda is truthy. */
export function pick(context: Context, lambda?: Callable): Stage {
  return withLambdas(context, [lambda], (test) => ({
    feed(batch) {
      const kept: unknown[] = [];
      for (let index = 0; index < batch.length; index++) {
        const record = batch[index];
        context.record++;
        if (test(record)) kept.push(record);
      }
      return kept;
    },
  }));
}
