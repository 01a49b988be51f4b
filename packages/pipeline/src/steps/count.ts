import type { Stage } from '../engine/stage.js';

/** Gives one record: how many it was given. */
export function count(): Stage {
  let total = 0;
  return {
    feed(batch, isLast) {
      total += batch.length;
      return isLast ? [total] : [];
    },
  };
}
