// The first steps of a run, done for parts of its source apart, as on other threads.
import type { PartWork, Schema, SharedWork } from '@mangler/core/internal';
import type { ReportOptions } from '../options.js';
import type { Plan } from '../plan/plan.js';
import { Execution } from './execution.js';

/** Rows that wait for their turn take memory, and copying many costs more than making them again. */
const ROWS_PER_PART = 20_000;

/** All that it takes to start the work on a part. It is plain data. */
export interface PartJob {
  readonly plan: Plan;
  readonly variables: readonly unknown[];
  readonly options: ReportOptions;
  readonly schema: Schema;
  readonly columns: readonly string[];
  /** How many steps take each record by itself. The next merges its state, or is given their rows. */
  readonly rowWise: number;
}

/** What came of a part. It is plain data. */
interface PartResult {
  readonly kinds: readonly string[][];
  readonly state: unknown;
  readonly rows: readonly unknown[];
  /** How many records each step was given. */
  readonly counts: readonly number[];
  readonly learnt: readonly unknown[];
  readonly spent: number;
  readonly earned: number;
}

export function startPart({
  plan,
  variables,
  options,
  schema,
  columns,
  rowWise,
}: PartJob): PartWork {
  const execution = new Execution(plan, { values: variables }, options);
  const { run, stages } = execution;
  const merging = stages[rowWise]?.operator.merge ? stages[rowWise] : undefined;
  execution.begin(schema, () => columns);
  execution.stepCount = merging ? rowWise + 1 : rowWise;
  const [spent, left] = [run.spent, run.stepsLeft];
  const rows: unknown[] = [];
  return {
    push(batch) {
      for (const made of execution.pushFromStream(batch)) for (const row of made) rows.push(row);
      if (rows.length > 0 && run.gaps.areAny) throw new RangeError('These rows cannot be copied');
      return rows.length < ROWS_PER_PART;
    },
    finish: (): PartResult => ({
      kinds: merging?.operator.kinds?.() ?? [],
      state: merging?.operator.partial!(),
      rows,
      counts: stages
        .slice(0, execution.stepCount)
        .map(({ site: { cursor } }) => cursor.before + cursor.end),
      learnt: execution.learnings.map((learning) => learning.partial()),
      spent: run.spent - spent,
      earned: run.stepsLeft - left + run.spent - spent || 0,
    }),
  };
}

/** How many of the first steps take each record by itself. */
function rowWiseSteps({ stages }: Execution): number {
  const other = stages.findIndex(({ operator }) => !operator.isRowWise);
  return other < 0 ? stages.length : other;
}

/** Whether there is work that parts of the source can share, and that would pay. */
export function hasSharedWork(execution: Execution): boolean {
  const rowWise = rowWiseSteps(execution);
  const operators = execution.stages.map(({ operator }) => operator);
  // A step that can be done before the source ends would have the other threads read for nothing.
  const mayStop =
    operators.slice(rowWise).find(({ finish, isDone }) => finish ?? isDone !== undefined)
      ?.isDone !== undefined;
  const pays = operators[rowWise]?.merge ?? operators.slice(0, rowWise).some(({ drops }) => drops);
  return !mayStop && Boolean(pays);
}

export function sharedWorkOf(
  execution: Execution,
  schema: Schema,
  columns: readonly string[],
): SharedWork {
  const { plan, run } = execution;
  const rowWise = rowWiseSteps(execution);
  let job: PartJob | null | undefined;
  // Put off, since most sources are too small to be split.
  const jobOf = (): PartJob | undefined => {
    if (job === undefined) {
      const tables = Object.fromEntries(plan.tables.map((name) => [name, run.table(name)]));
      const options = {
        ...run.options,
        now: run.now,
        tables,
        timeout: Infinity,
        signal: undefined,
      };
      job = execution.isPortable()
        ? { plan, variables: run.variables, options, schema, columns, rowWise }
        : null;
    }
    return job ?? undefined;
  };
  const met: Set<string>[] = [];
  // A merge could not tell which record is the first of another kind.
  function takes(outcome: unknown): boolean {
    const own = execution.stages[rowWise]?.operator.kinds?.();
    return (outcome as PartResult).kinds.every(
      (kinds, at) => (met[at] = new Set([...(met[at] ?? []), ...own![at]!, ...kinds])).size < 2,
    );
  }
  return { job: jobOf, start: () => startPart(jobOf()!), takes };
}

/** Takes in what came of a part, whose records come after all so far, and gives the rows that are then ready. */
export function* takePart(execution: Execution, outcome: unknown): Generator<readonly unknown[]> {
  const { state, rows, counts, learnt, spent, earned } = outcome as PartResult;
  const { run, stages } = execution;
  const rowWise = rowWiseSteps(execution);
  counts.forEach((count, at) => (stages[at]!.site.cursor.before += count));
  execution.work(Math.min(rowWise, stages.length - 1), () => {
    run.allow(earned);
    run.charge(spent);
    run.checkTime();
    learnt.forEach((later, at) => execution.learnings[at]!.merge(later));
    stages[rowWise]?.operator.merge?.(state);
  });
  yield* execution.pushAfter(rowWise, rows);
}
