import type { ChartKind } from '@mangler/core';
import { describe } from '@mangler/core/internal';
import { Fault, type Node } from '@mangler/expr/internal';
import type { Formula } from '../formulas/formula.js';
import { checkCount, settingOf, toSetting, type SettingRule } from '../formulas/setting.js';
import { pathsOf, type StepKind } from './step.js';
import { columnName, HANDS_ON, toColumn } from './view-step.js';

const USAGE = 'chart("line", $.month, $.sales, $.shop)';

interface ChartStep {
  readonly kind: Formula;
  readonly x: Formula | undefined;
  readonly y: readonly Formula[];
  readonly split: Formula | undefined;
}

const KIND: SettingRule<ChartKind> = {
  subject: 'The kind of chart',
  read(value, _, node) {
    if (value === 'bar' || value === 'stacked' || value === 'line') return value;
    const problem = `The kind of chart must be "bar", "stacked" or "line", not ${describe(value)}`;
    throw new Fault(node.type === 'constant' ? 'syntax' : 'argument', problem);
  },
};

function itemsOf(node: Node): Node[] {
  const isList = node.type === 'array' && node.items.every(({ spread }) => !spread);
  return isList ? node.items.map(({ value }) => value) : [node];
}

export const chart: StepKind<ChartStep> = {
  usage: 'chart("bar", $.label, $.value)',
  help: 'Draws the result as "bar", "stacked" or "line", split by a fourth part',
  isView: true,
  parse(call, trial) {
    const [kind, x, y, split] = call.args;
    checkCount(call, call.args, [1, 4], USAGE);
    if (kind!.type === 'member') {
      throw Fault.syntax(`chart takes its kind first, as in ${USAGE}`, call.place);
    }
    const column = (node: Node): Formula => toColumn('chart', node, trial);
    return {
      kind: toSetting(KIND, kind!, trial),
      x: x && column(x),
      y: y ? itemsOf(y).map(column) : [],
      split: split && column(split),
    };
  },
  reads: ({ x, y, split }) => ({ paths: pathsOf(x, ...y, split), handsOn: true }),
  start({ kind, x, y, split }, { run }) {
    run.looks.chart = {
      kind: settingOf(KIND, kind, run),
      x: x && columnName(x, run),
      y: y.length > 0 ? y.map((one) => columnName(one, run)) : undefined,
      split: split && columnName(split, run),
    };
    return HANDS_ON;
  },
};
