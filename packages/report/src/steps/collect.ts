import { batchOf } from '@mangler/core/internal';
import { Fault, type Node, type NodeOf, type PathRead } from '@mangler/expr/internal';
import { metered } from '@mangler/extract/internal';
import { rowsForEach } from '../batches/bounded-rows.js';
import { argumentFormula, bindFormula, wholeRecord, type Formula } from '../formulas/formula.js';
import { checkCount } from '../formulas/setting.js';
import type { ReportRun } from '../report-run.js';
import { Lookout } from '../schema/lookout.js';
import { schemaSeenAt } from '../schema/row-schema.js';
import { seenAt } from '../schema/shape.js';
import { checkWrittenNames } from './entries.js';
import { observersOf, schemaOfRows } from './made-rows.js';
import { readFilter, watchMatches, type Filter } from './match-filter.js';
import type { Operator, Site, StepKind } from './step.js';

const USAGE = 'collect("lines", {order: root().id, sku: $.sku})';

interface Collect {
  readonly filter: Filter;
  readonly formula: Formula;
  /** For each of the formula's calls, its filter if it has one. */
  readonly filters: readonly (Filter | undefined)[];
}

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

function readsFrom({ paths }: Formula, node: Node): PathRead[] {
  return paths.filter(({ root }) => root === node);
}

function startCollecting(
  { filter, formula, filters }: Collect,
  site: Site,
  drilldown: boolean,
): Operator {
  const { run, names, cursor, output } = site;
  const { collect } = metered(run);
  const options = { drilldown, ignoreCase: run.options.ignoreCase === true };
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
  const make = bindFormula(formula, run, (index) => questions[index]!, observersOf(formula, site));
  const matches = site.inner;
  names.watch(seenAt(matches), formula.reads);
  const aboves = formula.calls.flatMap((node, index) => {
    if (node.name !== 'above') return [];
    const lookout = new Lookout(run, output.position);
    names.watch(seenAt(lookout), readsFrom(formula, node));
    return [{ lookout, ask: questions[index]! }];
  });

  /** An error of the formula's, which may be the host's own and must pass as it is. */
  let thrown: unknown;
  function rowFor(match: unknown, place: unknown): unknown {
    at = place as At;
    seeMatches(true);
    if (matches.isWatching || matches.keys.isWanted) matches.see(batchOf([match]));
    for (const { lookout, ask } of aboves) if (lookout.isWatching) lookout.see(batchOf([ask()]));
    try {
      return make(match);
    } catch (error) {
      throw (thrown = error);
    }
  }
  function rowsOf(record: unknown): unknown[] {
    try {
      seeMatches(false);
      return collect(record, filter.text, rowFor, options);
    } catch (error) {
      throw error === thrown ? error : Fault.from(error);
    }
  }
  return { isRowWise: true, push: (batch) => rowsForEach(run, batch, cursor, rowsOf) };
}

function collecting(drilldown: boolean, usage: string, help: string): StepKind<Collect> {
  return {
    usage,
    help,
    parse(call, trial) {
      checkCount(call, call.args, [1, 2], USAGE);
      const filter = readFilter(call.args[0]!, USAGE, trial);
      const formula = argumentFormula(
        call.name,
        call.args[1] ?? wholeRecord(call),
        trial,
        'places',
      );
      checkWrittenNames(formula.body);
      return {
        filter,
        formula,
        filters: formula.calls.map((place) => filterOf(place, trial)),
        builds: true,
      };
    },
    reads: ({ formula }) => ({
      paths: formula.calls.flatMap((call) =>
        call.name === 'root' ? readsFrom(formula, call) : [],
      ),
      also: [[]],
    }),
    schema: ({ formula }, site) =>
      schemaOfRows(formula, { ...site, input: schemaSeenAt(site.inner) }),
    start: (node, site) => startCollecting(node, site, drilldown),
  };
}

export const collect: StepKind<Collect> = /* @__PURE__ */ collecting(
  false,
  'collect("filter", $)',
  'Gives a row for each match inside each record',
);

export const collectDeep: StepKind<Collect> = /* @__PURE__ */ collecting(
  true,
  'collectDeep("filter", $)',
  'Gives a row for each match, and for the matches inside those',
);
