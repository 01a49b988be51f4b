import type { OrderKey } from '@mangler/aggregate/internal';
import { isObject } from '@mangler/core';
import { Fault, placed, toText } from '@mangler/expr/internal';
import { argumentFormula } from '../formulas/formula.js';
import { checkCount } from '../formulas/setting.js';
import { watchOrder } from '../notes/order-watch.js';
import { grouping } from '../records/groups.js';
import { orderKeyOf } from '../totals/folds.js';
import { toMeasure, Totalling } from '../totals/totalling.js';
import { checkNames, entriesOf, rowOf } from './entries.js';
import type { Planner } from './step.js';

const USAGE = 'pivot({shop: $.shop}, year($.date), sum($.price))';
const MAX_COLUMNS = 10_000;

interface Column {
  readonly name: string;
  readonly key: OrderKey;
}

interface Row {
  readonly key: unknown[];
  /** The states of the totals, for each column in which the row has records. */
  readonly cells: Map<Column, unknown[]>;
}

/** Gives a row for each value of an object, with a column for each value of a formula. */
export const planPivot: Planner = (call, trial) => {
  checkCount(call, call.args, [3, 3], USAGE);
  const entries = entriesOf('pivot', USAGE, call.args[0]!, trial, 'plain');
  const heading = argumentFormula('pivot', call.args[1]!, trial);
  const cell = argumentFormula('pivot', call.args[2]!, trial, 'totals');
  if (cell.calls.length === 0) {
    const problem = `Several records may fall in one cell, so it needs a total such as sum(…), count() or first(…), as in ${USAGE}`;
    throw Fault.syntax(problem, cell.body.place);
  }
  const measure = toMeasure(cell, trial);
  const { place } = heading.body;

  return {
    formulas: [...entries.map(({ formula }) => formula), heading, cell],
    builds: true,
    start({ run, context }) {
      let names = entries.map(({ name }) => name(run));
      const totalling = new Totalling(run, [measure]);
      const [rows, columns]: [Row[], Column[]] = [[], []];
      const watch = watchOrder(run, place, false);
      const rowFor = grouping(
        run,
        entries.map(({ formula }) => formula.bind(run)),
        (key) => rows[rows.push({ key, cells: new Map() }) - 1]!,
      );
      const columnFor = grouping(run, [heading.bind(run)], ([value]) => {
        try {
          if (columns.length === MAX_COLUMNS) {
            const problem = `A pivot has at most ${MAX_COLUMNS} columns: group the values, as with year(…) or bin(…)`;
            throw new Fault('limit', problem);
          }
          if (isObject(value)) {
            throw new Fault('argument', 'An object cannot name a column: use one of its fields');
          }
          watch(value);
          const name = value === null ? '(missing)' : toText(run, value);
          return columns[columns.push({ name, key: orderKeyOf(run, value) }) - 1]!;
        } catch (error) {
          throw placed(error, place);
        }
      });

      function finish(): object[] {
        context.record = 0;
        columns.sort((a, b) => run.order.compare(a.key, b.key, 1));
        names = [...names, ...columns.map(({ name }) => name)];
        checkNames(
          names,
          place,
          'rename the entry, or make the values one kind with Number(…) or String(…)',
        );
        return rows.map(({ key, cells }) => {
          const values = columns.map(
            (column) => totalling.finish(cells.get(column) ?? totalling.start())[0],
          );
          return rowOf(run, names, [...key, ...values]);
        });
      }

      return {
        feed(batch, isLast) {
          for (const record of batch) {
            context.record++;
            const { cells } = rowFor(record);
            const column = columnFor(record);
            if (!cells.has(column)) cells.set(column, totalling.start());
            totalling.add(cells.get(column)!, record);
          }
          return isLast ? finish() : [];
        },
        wantColumns: () => () => names,
        // Which columns there are depends on the data, so a later step may read one that is not there.
        originOf: (keys) => (keys.length === 1 ? 'known' : undefined),
      };
    },
  };
};
