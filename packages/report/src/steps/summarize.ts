import { checkCount } from '../formulas/setting.js';
import { grouping } from '../records/groups.js';
import { toMeasure, Totalling } from '../totals/totalling.js';
import { checkNames, entriesOf, originBelow, rowOf } from './entries.js';
import type { Planner } from './step.js';

const USAGE = 'summarize({shop: $.shop, total: sum($.price)})';

/** Gives a row for each group. The entries without a total are the group's key. */
export const planSummarize: Planner = (call, trial) => {
  checkCount(call, call.args, [1, 1], USAGE);
  const entries = entriesOf('summarize', USAGE, call.args[0]!, trial, 'totals');
  const formulas = entries.map(({ formula }) => formula);
  const keys = formulas.filter(({ calls }) => calls.length === 0);
  const measures = formulas
    .filter(({ calls }) => calls.length > 0)
    .map((one) => toMeasure(one, trial));
  return {
    formulas,
    builds: true,
    start({ run, context }) {
      const names = entries.map(({ name }) => name(run));
      checkNames(names, call.place, 'rename one');
      const totalling = new Totalling(run, measures);
      const groups: { key: unknown[]; states: unknown[] }[] = [];
      const groupOf = grouping(
        run,
        keys.map((key) => key.bind(run)),
        (key) => groups[groups.push({ key, states: totalling.start() }) - 1]!,
      );

      function toRow({ key, states }: (typeof groups)[number]): object {
        const totals = totalling.finish(states);
        let [keysUsed, totalsUsed] = [0, 0];
        const values = formulas.map(({ calls }) =>
          calls.length > 0 ? totals[totalsUsed++] : key[keysUsed++],
        );
        return rowOf(run, names, values);
      }

      return {
        feed(batch, isLast) {
          for (let index = 0; index < batch.length; index++) {
            context.record++;
            totalling.add(groupOf(batch[index]).states, batch[index]);
          }
          if (!isLast) return [];
          context.record = 0;
          return groups.map(toRow);
        },
        wantColumns: () => () => names,
        originOf(path) {
          const formula = formulas[names.indexOf(String(path[0]))];
          if (formula) return originBelow(run, formula, path);
          return path.length === 1 ? { names } : undefined;
        },
      };
    },
  };
};
