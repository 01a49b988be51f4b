import { Fault, type Node } from '@mangler/expr/internal';
import { pick, select, type Call } from '@mangler/script/internal';
import { argumentFormula, wholeRecord } from '../formulas/formula.js';
import { checkCount } from '../formulas/setting.js';
import type { ReportRun } from '../report-run.js';
import { totalsIn } from '../totals/total-call.js';
import { windowedStage, type Windowed } from '../totals/windowed-stage.js';
import { checkWrittenNames } from './entries.js';
import { pickBetween } from './pick-between.js';
import { shapeOfRows } from './row-shape.js';
import { callable, given, keeping, type Planner } from './step.js';

/** `forSeveral` is what to write for someone who listed several things between the parentheses. */
function readWindowed(call: Call<Node>, trial: ReportRun, forSeveral: string): Windowed {
  const { name, args } = call;
  checkCount(call, args, [0, 2], forSeveral);
  const formula = argumentFormula(name, args[0] ?? wholeRecord(call), trial, 'windows');
  const by = args[1] && argumentFormula(name, args[1], trial);
  if (by && formula.calls.length === 0) {
    const problem = `What follows the comma groups the records for a total or window, and the formula has none: write it as in ${forSeveral}`;
    throw Fault.syntax(problem, by.body.place);
  }
  return { formula, totals: totalsIn(formula, trial), by };
}

export const planPick: Planner = (call, trial) => {
  const windowed = readWindowed(call, trial, 'pick($.price > 5 && $.qty > 1)');
  return {
    formulas: given(windowed.formula, windowed.by),
    start: ({ run, context, input }) =>
      keeping(
        input,
        windowedStage(
          run,
          context,
          windowed,
          (test) =>
            pickBetween(context, windowed.formula.body, test) ?? pick(context, callable(test)),
        ),
      ),
  };
};

export const planSelect: Planner = (call, trial) => {
  const windowed = readWindowed(call, trial, 'select({shop: $.shop, price: $.price})');
  const { formula } = windowed;
  checkWrittenNames(formula.body);
  return {
    formulas: given(formula, windowed.by),
    builds: !formula.path,
    start({ run, context, input }) {
      const { observers, ...shape } = shapeOfRows(run, formula, input);
      const stage = windowedStage(run, context, { ...windowed, observers }, (make) =>
        select(context, callable(make)),
      );
      return Object.assign(stage, shape);
    },
  };
};
