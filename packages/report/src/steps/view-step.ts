// What the view steps share: each names columns of the result, and hands every row on as it is.
import { Fault, type Node } from '@mangler/expr/internal';
import { keyFrom } from '../formulas/field.js';
import { argumentFormula, type Formula } from '../formulas/formula.js';
import type { ReportRun } from '../report-run.js';
import type { Operator } from './step.js';

export const HANDS_ON: Operator = { isRowWise: true, push: (batch) => [batch] };

/** Checks that an argument names a whole column. */
export function toColumn(step: string, node: Node, trial: ReportRun): Formula {
  const formula = argumentFormula(step, node, trial, 'totals');
  if (formula.path?.length === 1) return formula;
  const problem = `${step} takes columns of the result, such as $.sales: give this one a name in a summarize(…) or select(…) before it`;
  throw Fault.syntax(problem, node.place);
}

export function columnName({ path }: Formula, run: ReportRun): string {
  return String(keyFrom(run, path![0]!.key!));
}
