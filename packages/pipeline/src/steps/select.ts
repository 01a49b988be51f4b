import { withLambdas, type Callable, type Context, type Stage } from '../engine/stage.js';

/** Gives the lambda's result for each record. */
export function select(context: Context, lambda?: Callable): Stage {
  return withLambdas(context, [lambda], (change) => ({
    feed(batch) {
      const results = new Array<unknown>(batch.length);
      for (let index = 0; index < batch.length; index++) {
        context.record++;
        results[index] = change(batch[index]);
      }
      return results;
    },
  }));
}
