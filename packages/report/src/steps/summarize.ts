import { countedRows } from '../batches/bounded-rows.js';
import type { Formula } from '../formulas/formula.js';
import { checkCount } from '../formulas/setting.js';
import { closedSchema } from '../schema/row-schema.js';
import { Summary, type SummaryState } from '../totals/summary.js';
import { toMeasure, type Measure } from '../totals/totalling.js';
import { checkNames, entriesOf, namesOf, rowOf, shapesOf, type Entry } from './entries.js';
import { pathsOf, type Operator, type StepKind } from './step.js';

const USAGE = 'summarize({shop: $.shop, total: sum($.price)})';

export interface Summarize {
  readonly entries: readonly Entry[];
  /** The formulas of the entries that have no total, which are the group's key. */
  readonly keys: readonly Formula[];
  readonly measures: readonly Measure[];
}

export const summarize: StepKind<Summarize> = {
  usage: 'summarize({ a: $.a, n: count() })',
  help: 'Gives a row of totals for each group',
  parse(call, trial) {
    checkCount(call, call.args, [1, 1], USAGE);
    const entries = entriesOf('summarize', USAGE, call.args[0]!, trial, 'totals');
    const formulas = entries.map(({ formula }) => formula);
    const keys = formulas.filter(({ calls }) => calls.length === 0);
    const measures = formulas
      .filter(({ calls }) => calls.length > 0)
      .map((one) => toMeasure(one, trial));
    return { entries, keys, measures, builds: true };
  },
  reads: ({ entries }) => ({ paths: pathsOf(...entries.map(({ formula }) => formula)) }),
  schema: ({ entries }, site) => closedSchema(shapesOf(entries, site)),
  start({ entries, keys, measures, place }, { run, cursor, input }): Operator<SummaryState> {
    const names = namesOf(entries, run);
    checkNames(names, place, 'rename one');
    const summary = new Summary(run, keys, measures, input.shape);

    function rowFor(group: number): object {
      const totals = summary.totalling.finish(group);
      let [keysUsed, totalsUsed] = [0, 0];
      const values = entries.map(({ formula }) =>
        formula.calls.length > 0 ? totals[totalsUsed++] : summary.groups.values[keysUsed++]![group],
      );
      return rowOf(run, names, values);
    }
    return {
      push: (batch) => (summary.add(batch, cursor), []),
      finish: () => countedRows(run, summary.groups.count, rowFor),
      partial: () => summary.partial(),
      merge: (state) => summary.merge(state),
    };
  },
};
