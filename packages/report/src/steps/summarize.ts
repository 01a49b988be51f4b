import { countedRows } from '../batches/bounded-rows.js';
import type { Formula } from '../formulas/formula.js';
import { checkCount } from '../formulas/setting.js';
import { closedSchema } from '../schema/row-schema.js';
import { Summary, type SummaryState } from '../totals/summary.js';
import { toMeasure, type Measure } from '../totals/totalling.js';
import { checkNames, entriesOf, namesOf, rowOf, shapesOf, type Entry } from './entries.js';
import { RowNumbers, type Cells, type RowSets } from './grouped-rows.js';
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
    const keyEntries = entries.filter(({ formula }) => formula.calls.length === 0);
    return { entries, keys, keyEntries, measures, builds: true };
  },
  reads: ({ entries }) => ({ paths: pathsOf(...entries.map(({ formula }) => formula)) }),
  schema: ({ entries }, site) => closedSchema(shapesOf(entries, site)),
  start(
    { entries, keys, measures, place, rolledUp },
    { run, cursor, input },
  ): Operator<SummaryState> {
    const names = namesOf(entries, run);
    checkNames(names, place, 'rename one');
    const summary = new Summary(run, keys, measures, input.shape);
    const { groups, totalling } = summary;
    const numbers = new RowNumbers(run, rolledUp !== undefined);

    function rowWith(keyValues: readonly unknown[], totals: readonly unknown[]): object {
      let [keysUsed, totalsUsed] = [0, 0];
      const values = entries.map(({ formula }) =>
        formula.calls.length > 0 ? totals[totalsUsed++] : keyValues[keysUsed++],
      );
      return rowOf(run, names, values);
    }
    function rowFor(group: number): object {
      const keyValues = groups.values.map((values) => values[group]);
      return numbers.note(rowWith(keyValues, totalling.finish(group)), group);
    }
    function totalsOf(sets: RowSets): Cells[] {
      const totalNames = names.filter((_, at) => entries[at]!.formula.calls.length > 0);
      const merged = totalling.regrouped(numbers.setsOf(sets, groups.count), sets.length);
      return sets.map((_, set) => {
        run.chargeEntries(totalNames.length);
        return new Map(merged.finish(set).map((value, at) => [totalNames[at]!, value]));
      });
    }
    return {
      push: (batch) => (summary.add(batch, cursor), []),
      finish: () => countedRows(run, groups.count, rowFor),
      grouped: () => ({ emptyRow: (values) => rowWith(values, totalling.ofNothing()), totalsOf }),
      partial: () => summary.partial(),
      merge: (state) => summary.merge(state),
      kinds: () => summary.totalling.kinds(),
    };
  },
};
