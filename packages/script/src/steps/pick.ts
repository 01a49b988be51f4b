import { withLambdas, type Callable, type Context, type Stage } from '../stage.js';

/** Keeps the records for which the lambda is truthy. */
export function pick(context: Context, lambda?: Callable): Stage {
  return withLambdas(context, [lambda], (test) => ({
    feed(batch) {
      // Cutting a long array is cheaper than growing a short one.
      const kept = new Array<unknown>(batch.length);
      let count = 0;
      for (let index = 0; index < batch.length; index++) {
        const record = batch[index];
        context.record++;
        if (test(record)) kept[count++] = record;
      }
      kept.length = count;
      return kept;
    },
  }));
}
