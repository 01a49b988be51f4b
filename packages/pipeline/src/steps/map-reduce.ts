import { get, isArray, isObject } from '@mangler/core';
import { isEqual, isReference } from '@mangler/core/internal';
import { copyElements, Fault, readMember } from '@mangler/expr/internal';
import { keyTable } from '@mangler/script/internal';
import { withLambdas, type Callable, type Context, type Stage } from '../engine/stage.js';
import { RESULT, type Parameter } from './step.js';

const STEPS_PER_ROW = 20;

export const REDUCER: Parameter = {
  lambda: 'result',
  mayBeAsync: true,
  checkValue: (value) => RESULT.checkValue(value),
  checkLambda({ tree }) {
    if (tree.parameters.length === 3) return;
    const problem = 'A reducer names three values, as in "key, total, next => total + next"';
    throw Fault.syntax(problem, tree.place);
  },
};

interface Group {
  readonly key: unknown;
  /** What the key was when it was first seen. A stream's source may since have changed it. */
  readonly kept: unknown;
  values: unknown;
  /** Whether `values` is an array that was made here, and so may be added to. */
  isOurs: boolean;
}

function readValues(this: { values: unknown }): unknown {
  return this.values;
}

function toRow({ key: first, kept, values }: Group): unknown {
  const key = isEqual(first, kept) ? first : kept;
  return Object.defineProperty({ key, values }, 'value', { get: readValues, configurable: true });
}

/** Gives one row for each key, with its values folded together. */
export function mapReduce(context: Context, mapper?: Callable, reducer?: Callable): Stage {
  const { run } = context;
  const groupFor = keyTable<Group>(run);
  const groups: Group[] = [];
  const read = (pair: unknown, name: string): unknown =>
    // The second is for a function, which `readMember` hides, in a pair that the host made.
    (isObject(pair) ? undefined : readMember(run, pair, name)) ?? get(pair, name);

  return withLambdas(context, [mapper, reducer], (map, reduce) => {
    function add(key: unknown, value: unknown): void {
      const known = groups.length;
      const group = groupFor(key, (kept) => {
        run.charge(STEPS_PER_ROW);
        groups.push({ key: isReference(key) ? key : kept, kept, values: value, isOurs: false });
        return groups[known]!;
      });
      if (!reducer || groups.length > known) return;
      const { values } = group;
      if (reducer.appends && isArray(values)) {
        // Copying the array for each value, as `concat` does, would take quadratic time.
        const all = group.isOurs ? values : copyElements(run, values);
        group.values = copyElements(run, isArray(value) ? value : [value], all);
        group.isOurs = true;
      } else {
        group.values = reduce(group.key, values, value);
      }
    }

    return {
      holds: true,
      feed(batch, isLast) {
        for (const record of batch) {
          context.record++;
          const pair = map(record);
          if (!pair) continue;
          const key = read(pair, 'key');
          const has = (name: string): boolean => isReference(pair) && name in pair;
          // The rows have `values`, so that is an easy slip for `value`.
          if ((key === undefined && !has('key')) || (!has('value') && has('values'))) {
            throw Fault.wrongKind('The mapper', 'to give {key: …, value: …}', pair);
          }
          add(key, read(pair, 'value'));
        }
        return isLast ? groups.map(toRow) : [];
      },
    };
  });
}
