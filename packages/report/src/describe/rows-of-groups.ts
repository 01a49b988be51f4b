import type { ReportRun } from '../report-run.js';
import { grouping } from '../records/groups.js';
import { rowOf } from '../steps/entries.js';
import type { ReportStep } from '../steps/step.js';
import { foldOf } from '../totals/folds.js';
import { totalsIn, type TotalCall } from '../totals/total-call.js';
import { formulasOf } from './describe-plan.js';
import type { Group } from './description.js';

/** Makes the function that joins the parts of one total. */
function joining(run: ReportRun, call: TotalCall): (parts: Group['totals']) => unknown {
  const { name } = call;
  const fold = foldOf(run, name === 'avg' ? { ...call, name: 'sum' } : call);
  return (parts) => {
    const count = parts.reduce((sum, part) => sum + part.count, 0);
    if (name.startsWith('count')) return count;
    const value = fold.finish(
      parts.reduce((state, part) => fold.add(state, part.value), fold.start()),
    );
    if (name !== 'avg') return value;
    return count === 0 ? null : (value as number) / count;
  };
}

/** The rows of a `summarize` or `count()`, from groups in the order of their first records. */
export function rowsOfGroups(
  run: ReportRun,
  step: ReportStep,
  names: readonly string[],
  groups: readonly Group[],
): unknown[] {
  if (step.name === 'count') return [groups.reduce((sum, { size }) => sum + size, 0)];
  const joins: ReturnType<typeof joining>[] = [];
  const keys: ((group: unknown) => unknown)[] = [];
  let totals: unknown[] = [];
  const cells = formulasOf(step).map((formula): ((key: unknown[]) => unknown) => {
    if (formula.calls.length === 0) {
      const at = keys.length;
      keys.push((group) => (group as Group).keys[at]);
      return (key) => key[at];
    }
    const first = joins.length;
    joins.push(...totalsIn(formula, run).map((call) => joining(run, call)));
    const measure = formula.bind(run, (index) => () => totals[first + index]);
    return () => measure();
  });

  const rows: { key: unknown[]; parts: Group[] }[] = [];
  const rowFor = grouping(run, keys, (key) => rows[rows.push({ key, parts: [] }) - 1]!);
  for (const group of groups) rowFor(group).parts.push(group);
  return rows.map(({ key, parts }) => {
    totals = joins.map((join, at) => join(parts.map((part) => part.totals[at]!)));
    return rowOf(
      run,
      names,
      cells.map((cell) => cell(key)),
    );
  });
}
