import { Fault, type NodeOf } from '@mangler/expr/internal';
import { metered } from '@mangler/extract/internal';
import { argumentFormula, wholeRecord } from '../formulas/formula.js';
import { checkCount } from '../formulas/setting.js';
import { Flow } from '../records/flow.js';
import type { ReportRun } from '../report-run.js';
import { checkWrittenNames } from './entries.js';
import { readFilter, watchMatches, type Filter } from './filter.js';
import { shapeOfRows } from './row-shape.js';
import type { Planner } from './step.js';

const USAGE = 'collect("lines", {order: root().id, sku: $.sku})';

/** Where a match lies, as `collect` tells it. */
type At = Record<string, (filter?: string) => unknown>;

/** The filter of a call such as `above("orders[]")`, if it has one. */
function filterOf(call: NodeOf<'call'>, trial: ReportRun): Filter | undefined {
  const takesFilter = call.name === 'key' || call.name === 'above';
  const usage = takesFilter ? `${call.name}("orders[]")` : `${call.name}()`;
  const args = call.items.map(({ value }) => value);
  checkCount(call, args, [0, takesFilter ? 1 : 0], usage);
  return args[0] && readFilter(args[0], usage, trial);
}

/** Gives a row for each match inside each record. */
export const planCollect: Planner = (call, trial) => {
  checkCount(call, call.args, [1, 2], USAGE);
  const filter = readFilter(call.args[0]!, USAGE, trial);
  const formula = argumentFormula(call.name, call.args[1] ?? wholeRecord(call), trial, 'places');
  checkWrittenNames(formula.body);
  const filters = formula.calls.map((place) => filterOf(place, trial));
  const readsFrom = (node: unknown): typeof formula.reads =>
    formula.paths.filter(({ root }) => root === node);
  const options = { drilldown: call.name === 'collectDeep' };

  return {
    formulas: formula.calls
      .filter(({ name }) => name === 'root')
      .map((root) => ({ reads: readsFrom(root) })),
    builds: true,
    start({ run, context }) {
      const { collect } = metered(run);
      const { observers, ...shape } = shapeOfRows(run, formula);
      const seeMatches = watchMatches(run, filter);
      let at: At;

      const questions = formula.calls.map(({ name }, index) => {
        const own = filters[index];
        const see = own && watchMatches(run, own);
        return (): unknown => {
          const answer = at[name]!(own?.text);
          see?.(answer !== undefined);
          return answer;
        };
      });
      const make = formula.bind(run, (index) => questions[index]!, observers);

      const matches = new Flow(run);
      matches.watch(formula.reads);
      const aboves = formula.calls.flatMap((node, index) => {
        if (node.name !== 'above') return [];
        const flow = new Flow(run);
        flow.watch(readsFrom(node));
        return [{ flow, ask: questions[index]! }];
      });

      /** An error of the formula's, which may be the host's own and must pass as it is. */
      let thrown: unknown;
      function rowFor(match: unknown, place: unknown): unknown {
        at = place as At;
        seeMatches(true);
        if (matches.isWatching) matches.see([match]);
        for (const { flow, ask } of aboves) if (flow.isWatching) flow.see([ask()]);
        try {
          return make(match);
        } catch (error) {
          throw (thrown = error);
        }
      }

      return {
        ...shape,
        feed(batch) {
          const rows: unknown[] = [];
          try {
            for (const record of batch) {
              context.record++;
              seeMatches(false);
              for (const row of collect(record, filter.text, rowFor, options)) rows.push(row);
            }
          } catch (error) {
            throw error === thrown ? error : Fault.from(error);
          }
          return rows;
        },
      };
    },
  };
};
