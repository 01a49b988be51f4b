// The steps that mean what they do in a pipeline.
import { Fault } from '@mangler/expr/internal';
import { count, distinct, mid, unwind } from '@mangler/script/internal';
import { argumentFormula, wholeRecord } from '../formulas/formula.js';
import { checkCount, numberSetting } from '../formulas/setting.js';
import { keyFrom } from '../records/flow.js';
import { GroupKeys } from '../records/group-key.js';
import { callable, keeping, type Planner } from './step.js';

export const planCount: Planner = (call) => {
  checkCount(call, call.args, [0, 0], 'count(), after a pick(…) if only some records are to count');
  return {
    formulas: [],
    isFinal: true,
    start: () => ({ ...count(), wantColumns: () => () => [] }),
  };
};

export const planDistinct: Planner = (call, trial) => {
  checkCount(
    call,
    call.args,
    [0, 1],
    'distinct($.city), or for several fields distinct([$.city, $.year])',
  );
  const formula = argumentFormula('distinct', call.args[0] ?? wholeRecord(call), trial);
  return {
    formulas: [formula],
    start({ run, context, input }) {
      const [read, keys] = [formula.bind(run), new GroupKeys(run)];
      return keeping(
        input,
        distinct(
          context,
          callable((record) => keys.read(read(record))),
        ),
      );
    },
  };
};

export const planMid: Planner = (call, trial) => {
  checkCount(call, call.args, [0, 2], 'mid(10, 19)');
  const ends = call.args.map((node) =>
    numberSetting('A position', node, trial, ['a number', (number) => !Number.isNaN(number)]),
  );
  return {
    formulas: [],
    start: ({ run, context, input }) =>
      keeping(input, mid(context, ends[0]?.(run), ends[1]?.(run))),
  };
};

export const planUnwind: Planner = (call, trial) => {
  checkCount(call, call.args, [1, 1], 'unwind($.lines)');
  const formula = argumentFormula('unwind', call.args[0]!, trial);
  const { path } = formula;
  if (!path?.length) {
    const problem =
      'unwind takes a field, as in unwind($.lines): to unwind a list that is worked out, give it a name with select({...$, items: …}) first';
    throw Fault.syntax(problem, formula.body.place);
  }
  return {
    formulas: [formula],
    builds: true,
    start({ run, context, input }) {
      const field = path.map(({ key }) => keyFrom(run, key!));
      const stage = unwind(context, field.map((key) => `[${JSON.stringify(key)}]`).join(''));
      return Object.assign(keeping(input, stage), {
        originOf: (keys) => {
          const isInside = keys.length > field.length && field.every((key, at) => key === keys[at]);
          return { keys: isInside ? [...field, undefined, ...keys.slice(field.length)] : keys };
        },
      } satisfies Partial<ReturnType<typeof keeping>>);
    },
  };
};
