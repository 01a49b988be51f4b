import { mid } from '@mangler/script/internal';
import { argumentFormula } from '../formulas/formula.js';
import { checkCount, numberSetting } from '../formulas/setting.js';
import { grouping } from '../records/groups.js';
import { given, keeping, type Planner } from './step.js';

/** Keeps the first records, or the first of each group. */
export const planLimit: Planner = (call, trial) => {
  checkCount(call, call.args, [1, 2], 'limit(10), or for each group limit(3, $.shop)');
  const count = numberSetting('The number in limit', call.args[0]!, trial, [
    'a whole number from 0',
    (number) => number >= 0 && Number.isInteger(number),
  ]);
  const by = call.args[1] && argumentFormula('limit', call.args[1], trial);
  return {
    formulas: given(by),
    limit: { count, by },
    start({ run, context, input }) {
      const most = count(run);
      if (most === 0) return keeping(input, { feed: () => [], isDone: true });
      if (!by) return keeping(input, mid(context, 0, most - 1));
      const groupOf = grouping(run, [by.bind(run)], () => ({ seen: 0 }));
      const isWanted = (record: unknown): boolean => (
        context.record++,
        groupOf(record).seen++ < most
      );
      return keeping(input, { feed: (batch) => [...batch].filter(isWanted) });
    },
  };
};
