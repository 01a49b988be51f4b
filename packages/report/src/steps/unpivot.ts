import { isArray } from '@mangler/core';
import { describe, isReference } from '@mangler/core/internal';
import { Fault, keysOf, readMember } from '@mangler/expr/internal';
import { argumentFormula } from '../formulas/formula.js';
import { checkCount, nameSetting } from '../formulas/setting.js';
import { keyFrom, type Columns } from '../records/flow.js';
import type { ReportRun } from '../report-run.js';
import { checkNames, rowOf } from './entries.js';
import type { Planner } from './step.js';

const USAGE = 'unpivot("month", "sold", $.shop)';

/** Makes the function that gives a record's keys in the order of the columns. */
function inColumnOrder(run: ReportRun, columns: Columns): (record: object) => readonly string[] {
  let lastKeys: string[] = [];
  let lastOrder: string[] = [];
  let positions = new Map<string, number>();
  return (record) => {
    const keys = keysOf(run, record);
    if (keys.length === lastKeys.length && keys.every((key, at) => key === lastKeys[at]))
      return lastOrder;
    if (!keys.every((key) => positions.has(key))) {
      const names = columns();
      run.charge(4 * names.length);
      positions = new Map(names.map((name, at) => [name, at]));
    }
    run.charge(keys.length * Math.log2(2 + keys.length));
    const positionOf = (key: string): number => positions.get(key) ?? positions.size;
    lastKeys = keys;
    return (lastOrder = [...keys].sort((a, b) => positionOf(a) - positionOf(b)));
  };
}

/** Gives a row for each field of a record that is not kept. */
export const planUnpivot: Planner = (call, trial) => {
  checkCount(call, call.args, [2, Infinity], USAGE);
  const added = call.args.slice(0, 2).map((node) => nameSetting(node, trial));
  const formulas = call.args.slice(2).map((node) => argumentFormula('unpivot', node, trial));
  const keptKeys = formulas.map(({ path, body }) => {
    if (path?.length === 1) return path[0]!.key!;
    throw Fault.syntax(`unpivot keeps whole fields of the record, as in ${USAGE}`, body.place);
  });
  return {
    formulas,
    builds: true,
    start({ run, context, input }) {
      const kept = keptKeys.map((key) => String(keyFrom(run, key)));
      const names = [...kept, ...added.map((name) => name(run))];
      checkNames(names, call.place, 'choose another name');
      const isKept = new Set(kept);
      const keysIn = inColumnOrder(run, input.wantColumns());
      return {
        feed(batch) {
          const rows: object[] = [];
          for (const record of batch) {
            context.record++;
            if (!isReference(record) || isArray(record)) {
              throw new Fault(
                'argument',
                `unpivot needs records with fields, not ${describe(record)}`,
              );
            }
            run.charge(kept.length);
            const keptValues = kept.map((key) => readMember(run, record, key) ?? null);
            for (const key of keysIn(record)) {
              const value = isKept.has(key) ? null : readMember(run, record, key);
              if (!run.isMissing(value)) rows.push(rowOf(run, names, [...keptValues, key, value]));
            }
          }
          return rows;
        },
        wantColumns: () => () => names,
        originOf: (keys) =>
          keys.length > 1 ? undefined : names.includes(String(keys[0])) ? 'known' : { names },
      };
    },
  };
};
