import { Fault, type Node, type NodeOf } from '@mangler/expr/internal';
import { argumentFormula, type Formula } from '../formulas/formula.js';
import { isCondition } from '../formulas/mistakes.js';
import { checkCount, numberRule, ORDER, toSetting, type SettingRule } from '../formulas/setting.js';
import type { ReportRun } from '../report-run.js';
import { TOTALS, WINDOWS } from './names.js';
import { currencyCheckOf } from './one-currency.js';

/** A total or a window as a formula has it, checked. */
export interface TotalCall {
  readonly name: string;
  readonly place: Node['place'];
  /** What it takes from each record. `count()` and `position()` take nothing. */
  readonly value: Formula | undefined;
  /** The `p` of `quantile`, the `n` of `movingAvg`, `previous` or `next`, or the sign of `rank`. */
  readonly setting: Formula | undefined;
}

function countOf(name: string): [least: number, most: number] {
  if (name === 'quantile' || name === 'movingAvg') return [2, 2];
  if (name === 'position') return [0, 0];
  return name === 'count' ? [0, 1] : [1, /^(rank|previous|next)$/.test(name) ? 2 : 1];
}

export const SHARE: SettingRule<number> = /* @__PURE__ */ numberRule(
  'The second part of quantile',
  'a number from 0 to 1',
  (p) => p >= 0 && p <= 1,
);

export const WIDTH: SettingRule<number> = /* @__PURE__ */ numberRule(
  'The second part of movingAvg',
  'a whole number from 1',
  (n) => n >= 1 && Number.isInteger(n),
);

export const DISTANCE: SettingRule<number> = /* @__PURE__ */ numberRule(
  'The number of records back or ahead',
  'a whole number from 0',
  (n) => n >= 0 && Number.isInteger(n),
);

function ruleFor(name: string): SettingRule<number> {
  if (name === 'previous' || name === 'next') return DISTANCE;
  return name === 'rank' ? ORDER : name === 'quantile' ? SHARE : WIDTH;
}

function checkCall(call: NodeOf<'call'>, trial: ReportRun): TotalCall {
  const { name, place, items } = call;
  const args = items.map(({ value }) => value);
  if (/^(min|max)$/.test(name) && (args.length > 1 || items[0]?.spread)) {
    const problem = `${name}(…) is a total over records: for several values of one record, write Math.${name}(…)`;
    throw Fault.syntax(problem, place);
  }
  const usage = (TOTALS[name] ?? WINDOWS[name])!;
  if (items.some(({ spread }) => spread)) {
    throw Fault.syntax(`${name} takes no "...": write it as in ${usage}`, place);
  }
  checkCount(call, args, countOf(name), usage);
  const [value, second] = args;
  if (name === 'count' && value && isCondition(value)) {
    const problem =
      'count(…) counts every value, false too: to count where a condition holds, write countIf(…)';
    throw Fault.syntax(problem, place);
  }
  return {
    name,
    place,
    value: value && argumentFormula(name, value, trial),
    setting: second && toSetting(ruleFor(name), second, trial),
  };
}

/** The totals and windows of a formula, in the order of its `calls`, and then any that only check. */
export function totalsIn(formula: Formula, trial: ReportRun): TotalCall[] {
  const totals = formula.calls.map((call) => checkCall(call, trial));
  const checks = totals.flatMap(({ name, place, value }) => {
    const check = value && currencyCheckOf(name, value, trial);
    return check ? { ...check, place, setting: undefined } : [];
  });
  return [...totals, ...checks];
}
