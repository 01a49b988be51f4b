import { keyFrom } from '../records/flow.js';
import type { Formula } from '../formulas/formula.js';
import type { ReportRun } from '../report-run.js';
import { isFixedName } from '../steps/row-shape.js';
import type { ReportStep } from '../steps/step.js';
import { totalsIn } from '../totals/total-call.js';
import type { Description, Summary } from './description.js';
import { termOf } from './term.js';

/** These hand records on, and read only what their formulas do. */
const HANDS_ON = /^(pick|sort|limit|mid|distinct|unwind|join|joinAll)$/;
/** Nothing of a record gets past these, but for what their formulas read. */
const REPLACES = /^(select|summarize|pivot|count)$/;

/** The formulas of a `pick` or `summarize`, which are whole ones. */
export function formulasOf(step: ReportStep): readonly Formula[] {
  return step.formulas as readonly Formula[];
}

function fieldsRead(steps: readonly ReportStep[], run: ReportRun): string[] | undefined {
  const fields = new Set<string>();
  for (const { name, formulas, table } of steps) {
    for (const read of formulas.flatMap(({ reads }) => reads)) {
      const key = read.steps[0]?.key;
      if (!key) return undefined;
      fields.add(String(keyFrom(run, key)));
    }
    // A join refuses a record that already has a field of the table's name.
    if (table !== undefined) fields.add(table);
    if (REPLACES.test(name)) return [...fields];
    if (!HANDS_ON.test(name)) break;
  }
  return undefined;
}

/** Whether a step's columns are known only from all of its rows. */
function findsColumns({ name, args: [body] }: ReportStep): boolean {
  if (name.startsWith('collect')) return true;
  if (name !== 'select' || !body || body.type === 'parameter') return false;
  if (body.type !== 'object') return true;
  return body.items.some(({ key, value }) =>
    key ? !isFixedName(key) : value.type !== 'parameter',
  );
}

function stopsEarly(steps: readonly ReportStep[]): boolean {
  const last = steps.map(({ name }) => /^(limit|mid)$/.test(name)).lastIndexOf(true);
  return last >= 0 && !steps.slice(0, last).some(findsColumns);
}

function summaryOf(step: ReportStep | undefined, run: ReportRun): Summary | undefined {
  if (step?.name !== 'summarize' && step?.name !== 'count') return undefined;
  const formulas = formulasOf(step);
  return {
    keys: formulas.filter(({ calls }) => calls.length === 0).map(({ body }) => termOf(body, run)),
    totals: formulas
      .flatMap((formula) => totalsIn(formula, run))
      .map(({ name, value }) => ({ name, value: value && termOf(value.body, run) })),
  };
}

export function describePlan(steps: readonly ReportStep[], run: ReportRun): Description {
  const picks = [];
  for (const step of steps) {
    const formula = step.name === 'pick' && formulasOf(step)[0]!;
    if (!formula || formula.calls.length > 0) break;
    picks.push(termOf(formula.body, run));
  }
  return {
    // An empty script has a step that nobody wrote.
    steps: steps.map(({ name }) => name).filter((name) => name !== 'the report'),
    picks,
    summary: summaryOf(steps[picks.length], run),
    fields: fieldsRead(steps, run),
    stopsEarly: stopsEarly(steps),
    timeZone: run.options.timeZone ?? 'UTC',
    locale: run.options.locale,
  };
}
