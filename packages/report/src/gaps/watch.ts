// The 'missing-term' error: a value that arithmetic lost must not vanish from a sum, a key or a condition.
import type { Bound, Node } from '@mangler/expr/internal';
import { bindFormula, type Formula, type Supply } from '../formulas/formula.js';
import type { ReportRun } from '../report-run.js';
import type { Shape } from '../schema/shape.js';
import type { MadeColumn } from './gaps.js';
import { refuseLoss } from './refuse-loss.js';
import { survey } from './survey.js';
import { lossIn, Trace } from './trace.js';

/** Puts a check around a bound formula, or around a part of it. */
export type Watch = (evaluate: Bound, supply?: Supply) => Bound;

function want(columns: readonly MadeColumn[]): void {
  const open = [...columns];
  for (let column; (column = open.pop());) {
    if (!column.isWanted) open.push(...column.sources);
    column.isWanted = true;
  }
}

/**
 * The check for a formula whose value goes into `sink`, a sum, a key or a condition. There is none if
 * the formula can lose nothing.
 */
export function watchSink(
  run: ReportRun,
  formula: Formula,
  input: Shape | undefined,
  sink: string,
): Watch | undefined {
  const { parts, sources, mayBeLost } = survey(run, formula.body, input);
  if (!mayBeLost) return undefined;
  want(sources);
  const { gaps } = run;
  let trace: Trace | undefined;
  let isNoted = false;
  return (evaluate, supply) => (record) => {
    const { met } = gaps;
    const value = evaluate(record);
    if (isNoted || (gaps.met === met && !(sources.length > 0 && gaps.areIn(record)))) return value;
    trace ??= new Trace(run, formula, parts, supply);
    const loss = lossIn(trace.follow(record).at(formula.body));
    if (loss) refuseLoss(run, loss, sink);
    isNoted = loss !== undefined;
    return value;
  };
}

/** Binds the key of a join, with its check. */
export function bindKey(run: ReportRun, key: Formula, input?: Shape): Bound {
  const read = bindFormula(key, run);
  return watchSink(run, key, input, 'the key')?.(read) ?? read;
}

/** Has the rows that a formula makes keep the gaps of those columns that a later step asks for. */
export function watchColumns(run: ReportRun, formula: Formula, input: Shape): Watch | undefined {
  const { body } = formula;
  const { gaps } = run;
  const nodes: Node[] = body.type === 'object' ? body.items.map(({ value }) => value) : [body];
  const columns = nodes.flatMap((node) => gaps.columns.get(node) ?? []);
  if (!columns.some(({ mayBeLost, mayBeUnmatched }) => mayBeLost || mayBeUnmatched))
    return undefined;
  let wanted: MadeColumn[] | undefined;
  let trace: Trace | undefined;
  return (evaluate, supply) => (record) => {
    const { met } = gaps;
    const row = evaluate(record);
    if (gaps.met === met && !gaps.areIn(record)) return row;
    wanted ??= columns.filter(({ isWanted }) => isWanted);
    if (wanted.length === 0) return row;
    trace ??= new Trace(run, formula, survey(run, body, input).parts, supply);
    trace.follow(record);
    for (const column of wanted) {
      const gap = trace.at(column.body!);
      if (gap) gaps.add(record, row, column, gap);
    }
    return row;
  };
}
