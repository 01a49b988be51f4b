import { Fault, type Node } from '@mangler/expr/internal';
import type { Call } from '@mangler/script/internal';
import { STEPS } from '../steps/kinds.js';
import type { StepNode } from '../steps/step.js';

/** Refuses a view step that is out of its place, or another step after one or after `totals`. */
export function checkViewOrder(
  { name, place, args }: Call<Node>,
  before: readonly StepNode[],
): void {
  const last = before.at(-1)?.name;
  const follows = (step: string): boolean => before.some((one) => one.name === step);
  if (last !== undefined && STEPS[last]!.isView && !STEPS[name]!.isView) {
    const problem = `${last} says how the result looks, so it comes last: move it after ${name}(…)`;
    throw Fault.syntax(problem, place);
  }
  if (last === 'totals' && !STEPS[name]!.isView) {
    const advice = name === last ? 'leave out one of the two' : `move it after ${name}(…)`;
    throw Fault.syntax(`totals comes last, so that nothing is counted twice: ${advice}`, place);
  }
  if ((name === 'chart' || name === 'title') && follows(name)) {
    throw Fault.syntax(`A report has one ${name}: leave out one of the two`, place);
  }
  if (name === 'format' && args.length === 1 && args[0]!.type !== 'member' && !follows('pivot')) {
    const problem = `With no columns, format is for a pivot's cells: name the columns, as in format("#,##0.00", $.sales)`;
    throw Fault.syntax(problem, place);
  }
}
