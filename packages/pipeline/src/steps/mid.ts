import { isReference, parseDecimal } from '@mangler/core/internal';
import { Fault, type Run } from '@mangler/expr/internal';
import { holding, withLambdas, type Callable, type Context, type Stage } from '../engine/stage.js';

/** An end of the range: a lambda, or a value that is or spells a number. */
type End = Callable | string | number | undefined;

function toPosition(run: Run, value: unknown): number {
  if (typeof value === 'string') run.chargeText(value);
  const number = typeof value === 'string' ? parseDecimal(value) : value;
  if (typeof number !== 'number' || Number.isNaN(number)) {
    throw Fault.wrongKind('A position', 'a number', value);
  }
  return Math.trunc(number);
}

/** Keeps the records from `start` to `end`, both included. */
export function mid(context: Context, start: End = 0, end: End = Infinity): Stage {
  const bounds = [start, end];
  const lambdas = bounds.map((bound) => (isReference(bound) ? bound : undefined));
  return withLambdas(context, lambdas, (...calls) => {
    const [first, last] = bounds.map((bound, index) =>
      toPosition(context.run, lambdas[index] ? calls[index]!() : bound),
    ) as [number, number];
    if (first < 0 || last < 0) {
      return holding((records) => records.slice(first, last === -1 ? Infinity : last + 1));
    }
    let seen = 0;
    const stage: Stage = {
      feed(batch) {
        const kept = batch.slice(Math.max(0, first - seen), Math.max(0, last + 1 - seen));
        seen += batch.length;
        stage.isDone = seen > last;
        return kept;
      },
    };
    return stage;
  });
}
