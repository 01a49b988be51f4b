import { ManglerError } from '@mangler/core';
import { parseArguments, published, type Node } from '@mangler/expr/internal';
import { planScript, type Call, type Recovery } from '@mangler/script/internal';
import { withCure } from '../formulas/mistakes.js';
import { adviceFor } from '../language/other-steps.js';
import type { ReportOptions } from '../options.js';
import { ReportRun } from '../report-run.js';
import { STEPS } from '../steps/kinds.js';
import type { StepNode } from '../steps/step.js';
import { isTotalOrWindow } from '../totals/names.js';
import { ReportVariables } from '../variables/report-variables.js';
import { listedTablesIn } from './listed-tables.js';
import type { Plan } from './plan.js';
import { checkViewOrder } from './view-order.js';

/** Checks a script and its formulas. With a `recovery`, a step that has a fault is left out. */
export function planReport(script: string, options: ReportOptions, recovery?: Recovery): Plan {
  const taken = Object.keys(options.functions ?? {}).find(isTotalOrWindow);
  if (taken) {
    const message = `compileReport: "${taken}" is a total or window of reports, so none of the "functions" can have that name`;
    throw new ManglerError('argument', message, { option: 'functions' });
  }
  // Formulas are checked by binding them to a run that never starts.
  const trial = new ReportRun(options);
  const variables = new ReportVariables(trial);
  const parse = (call: Call<Node>, before: readonly StepNode[]): StepNode => {
    const { name, place } = call;
    checkViewOrder(call, before);
    const step = { name, place, ...STEPS[name]!.parse(call, trial, before) };
    const listed = listedTablesIn(call.args, options);
    return listed.length > 0 ? { ...step, listed } : step;
  };

  const parsed = published(() =>
    planScript<Node, StepNode>(script, {
      example: 'pick($.price > 5)',
      readArguments(scanner) {
        try {
          return parseArguments(scanner, (written, place) => variables.declare(written, place));
        } catch (error) {
          throw withCure(error);
        }
      },
      mayFollowFinal: (name) => STEPS[name]?.isView === true,
      steps: new Map(Object.keys(STEPS).map((name) => [name, parse])),
      adviceFor,
      recovery,
    }),
  );
  const rolledUp = parsed.find(({ rollsUp }) => rollsUp)?.rollsUp;
  const steps = parsed.map((step, at) =>
    rolledUp && at >= rolledUp.from ? { ...step, rolledUp } : step,
  );
  const tablesOf = ({ table, listed = [] }: StepNode): string[] =>
    [table ?? [], listed.map(({ name }) => name)].flat();
  const tables = [...new Set(steps.flatMap(tablesOf))];
  return { steps, variables: variables.declarations, tables };
}
