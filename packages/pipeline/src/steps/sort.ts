import { Fault, toOrder } from '@mangler/expr/internal';
import { holding, type Callable, type Context, type Stage } from '../engine/stage.js';
import { keyComparator, toSortKey } from './compare-keys.js';
import type { Parameter } from './step.js';

/** 1 for the least first, and -1 for the greatest first. */
function signOf(given: unknown): number {
  const order = given ?? 'asc';
  if (order !== 'asc' && order !== 'desc')
    throw Fault.wrongKind('The order', '"asc" or "desc"', order);
  return order === 'asc' ? 1 : -1;
}

export const ORDER: Parameter = { checkValue: signOf };

/** Puts the records in stable order, by a key or with a comparator. */
export function sort(context: Context, lambda?: Callable, order?: unknown): Stage {
  const { run } = context;
  const sign = signOf(order);
  return holding((records) => {
    const call = lambda?.bind(run, records);
    if (call && lambda!.parameters > 1) {
      return [...records].sort((a, b) => sign * toOrder(run, call(a, b)));
    }
    run.charge(records.length * 2);
    const keys = records.map((record) => {
      context.record++;
      const key = toSortKey(call ? call(record) : record);
      if (typeof key === 'string') run.chargeText(key);
      return key;
    });
    context.record = 0;
    const compare = keyComparator(run, sign);
    return keys
      .map((_, index) => index)
      .sort((a, b) => compare(keys[a], keys[b]))
      .map((index) => records[index]);
  });
}
