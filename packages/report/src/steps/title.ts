import { describe } from '@mangler/core/internal';
import { Fault, toText } from '@mangler/expr/internal';
import type { Formula } from '../formulas/formula.js';
import { checkCount, settingOf, toSetting, type SettingRule } from '../formulas/setting.js';
import type { StepKind } from './step.js';
import { HANDS_ON } from './view-step.js';

const USAGE = 'title("Sales by month")';

const TITLE: SettingRule<string | undefined> = {
  subject: 'The title',
  read(value, run) {
    if (run.isMissing(value)) return undefined;
    if (typeof value === 'string' || typeof value === 'number') return toText(run, value);
    throw new Fault('argument', `The title must be text, not ${describe(value)}`);
  },
};

export const title: StepKind<{ readonly text: Formula }> = {
  usage: USAGE,
  help: 'Gives the table and the chart a title',
  isView: true,
  parse(call, trial) {
    checkCount(call, call.args, [1, 1], USAGE);
    return { text: toSetting(TITLE, call.args[0]!, trial) };
  },
  reads: () => ({ paths: [], handsOn: true }),
  start({ text }, { run }) {
    run.looks.title = settingOf(TITLE, text, run);
    return HANDS_ON;
  },
};
