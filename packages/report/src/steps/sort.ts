import { Sorter } from '@mangler/aggregate/internal';
import { Fault, constantOf, placed, type Node } from '@mangler/expr/internal';
import type { Records } from '@mangler/script/internal';
import { argumentFormula, isQuoted, wholeRecord, type Formula } from '../formulas/formula.js';
import { orderSetting, type Setting } from '../formulas/setting.js';
import { watchOrder } from '../notes/order-watch.js';
import { grouping } from '../records/groups.js';
import type { ReportRun } from '../report-run.js';
import { keeping, type Planned, type Planner } from './step.js';

interface SortKey {
  readonly formula: Formula;
  sign?: Setting<1 | -1>;
}

/** Takes records with the values of their keys, and gives them in order. */
interface Sorting {
  add(record: unknown, values: readonly unknown[]): void;
  finish(): Records;
}

function isOrder(node: Node): boolean {
  const text = constantOf(node);
  if (typeof text === 'string') return /^(asc|desc)/i.test(text);
  return node.type === 'variable' || isQuoted(node);
}

function readKeys(args: readonly Node[], trial: ReportRun): SortKey[] {
  const keys: SortKey[] = [];
  for (const node of args) {
    const last = keys.at(-1);
    const word = node.type === 'global' ? node.name : constantOf(node);
    if (last && !last.sign && isOrder(node)) last.sign = orderSetting(node, trial);
    else if (word === 'asc' || word === 'desc') {
      const problem = `The order is in quotes, after what to sort by, as in sort($.price, "${word}")`;
      throw Fault.syntax(problem, node.place);
    } else if (/^(number|boolean)$/.test(typeof word)) {
      const problem = `${String(word)} is the same for every record, and would sort nothing: write it as in sort($.price, "desc")`;
      throw Fault.syntax(problem, node.place);
    } else keys.push({ formula: argumentFormula('sort', node, trial) });
  }
  return keys;
}

/** Holds only the records that a `limit` with groups will let through. */
function bestOfEachGroup(run: ReportRun, signs: (1 | -1)[], most: number, by: Formula): Sorting {
  type Candidate = { record: unknown; values: readonly unknown[]; index: number };
  const sorters: Sorter<Candidate>[] = [];
  const sorterFor = grouping(run, [by.bind(run)], () => {
    run.charge(20 * signs.length);
    return sorters[sorters.push(new Sorter(run.order, signs, most)) - 1]!;
  });
  let count = 0;
  return {
    add(record, values) {
      run.charge(4 + values.length);
      sorterFor(record).add({ record, values: [...values], index: count++ }, values);
    },
    finish() {
      // Ties between groups go by the order in which the records came.
      const all = new Sorter<unknown>(run.order, [...signs, 1]);
      for (const { record, values, index } of sorters.flatMap((sorter) => sorter.finish())) {
        all.add(record, [...values, index]);
      }
      return all.finish();
    },
  };
}

function sortingFor(run: ReportRun, signs: (1 | -1)[], limit: Planned['limit']): Sorting {
  const most = limit?.count(run);
  return limit?.by
    ? bestOfEachGroup(run, signs, most!, limit.by)
    : new Sorter(run.order, signs, most);
}

/** Puts the records in stable order. */
export const planSort: Planner = (call, trial) => {
  const keys = readKeys(call.args.length > 0 ? call.args : [wholeRecord(call)], trial);
  return {
    formulas: keys.map(({ formula }) => formula),
    start({ run, context, input, next }) {
      const readers = keys.map(({ formula }) => formula.bind(run));
      const watches = keys.map(({ formula }) => watchOrder(run, formula.body.place, true));
      const sorting = sortingFor(
        run,
        keys.map(({ sign }) => sign?.(run) ?? 1),
        next?.limit,
      );
      const values: unknown[] = [];
      const ordered = <Result>(work: () => Result): Result => {
        try {
          return work();
        } catch (error) {
          throw placed(Fault.from(error), call.place);
        }
      };
      let record: unknown;
      const add = (): void => sorting.add(record, values);
      return keeping(input, {
        holds: true,
        feed(batch, isLast) {
          for (record of batch) {
            context.record++;
            for (let at = 0; at < readers.length; at++)
              watches[at]!((values[at] = readers[at]!(record)));
            ordered(add);
          }
          if (!isLast) return [];
          context.record = 0;
          return ordered(() => sorting.finish());
        },
      });
    },
  };
};
