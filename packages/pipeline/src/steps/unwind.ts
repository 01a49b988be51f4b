import { Fault } from '@mangler/expr/internal';
import { itemsAt, itemsOf, keysOfPath, takesEach, withItem } from '@mangler/script/internal';
import { withLambdas, type Callable, type Context, type Stage } from '../engine/stage.js';

type Key = string | number;

/** The keys on the way to a field. */
export function keysOfField(field: unknown): readonly Key[] {
  const keys = typeof field === 'string' ? keysOfPath(field.replace(/^\$(?=[.[]|$)/, '')) : [];
  if (keys.length === 0 || takesEach(keys)) {
    throw Fault.wrongKind(
      'The field',
      'a path to one place, such as "lines" or "order.lines"',
      field,
    );
  }
  return keys as Key[];
}

/** Gives a record for each element of an array, with the element at `field`. */
export function unwind(context: Context, field: unknown, lambda?: Callable): Stage {
  const { run } = context;
  if (typeof field === 'string') run.charge(field.length);
  const keys = keysOfField(field);
  return withLambdas(context, [lambda], (call) => ({
    feed(batch) {
      const rows: unknown[] = [];
      for (const record of batch) {
        context.record++;
        const items = lambda ? itemsOf(run, call(record)) : itemsAt(run, record, keys);
        for (const item of items) rows.push(withItem(run, record, keys, item));
      }
      return rows;
    },
  }));
}
