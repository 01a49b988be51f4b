import { slicesOf } from '../batches/slice.js';
import type { Formula } from '../formulas/formula.js';
import { checkCount, numberRule, settingOf, toSetting } from '../formulas/setting.js';
import { recordsBetween } from './first-records.js';
import { holding } from './holding.js';
import type { StepKind } from './step.js';

const POSITION = /* @__PURE__ */ numberRule(
  'A position',
  'a number',
  (number) => !Number.isNaN(number),
);

export const mid: StepKind<{ readonly ends: readonly Formula[] }> = {
  usage: 'mid(0, 9)',
  help: 'Keeps the records from one position to another',
  parse(call, trial) {
    checkCount(call, call.args, [0, 2], 'mid(10, 19)');
    return { ends: call.args.map((node) => toSetting(POSITION, node, trial)) };
  },
  reads: () => ({ paths: [], handsOn: true }),
  start({ ends }, { run, cursor }) {
    const [first = 0, last = Infinity] = ends.map((end) =>
      Math.trunc(settingOf(POSITION, end, run)),
    );
    if (first >= 0 && last >= 0) return recordsBetween(first, last + 1);
    return holding(cursor, (all) =>
      slicesOf(all.rows().slice(first, last === -1 ? Infinity : last + 1)),
    );
  },
};
