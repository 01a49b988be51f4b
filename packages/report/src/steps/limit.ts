import { argumentFormula } from '../formulas/formula.js';
import {
  checkCount,
  numberRule,
  settingOf,
  toSetting,
  type SettingRule,
} from '../formulas/setting.js';
import { firstOfEach, recordsBetween } from './first-records.js';
import { pathsOf, type StepKind, type StepNode } from './step.js';

export const HOW_MANY: SettingRule<number> = /* @__PURE__ */ numberRule(
  'The number in limit',
  'a whole number from 0',
  (number) => number >= 0 && Number.isInteger(number),
);

export const limit: StepKind<Required<Pick<StepNode, 'first'>>> = {
  usage: 'limit(10)',
  help: 'Keeps the first records, or the first of each group',
  parse(call, trial) {
    checkCount(call, call.args, [1, 2], 'limit(10), or for each group limit(3, $.shop)');
    const count = toSetting(HOW_MANY, call.args[0]!, trial);
    return { first: { count, by: call.args[1] && argumentFormula('limit', call.args[1], trial) } };
  },
  reads: ({ first }) => ({ paths: pathsOf(first.by), handsOn: true }),
  start({ first: { count, by } }, site) {
    const most = settingOf(HOW_MANY, count, site.run);
    return by && most > 0 ? firstOfEach(most, by, site) : recordsBetween(0, most);
  },
};
