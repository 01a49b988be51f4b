import { isArray } from '@mangler/core';
import { describe, isReference } from '@mangler/core/internal';
import { copyElements, copyMembers, Fault, writeMember } from '@mangler/expr/internal';
import { rowForEach } from '../batches/bounded-rows.js';
import type { Formula } from '../formulas/formula.js';
import { checkCount, COLUMN_NAME, settingOf, toSetting } from '../formulas/setting.js';
import { withLookup } from '../gaps/survey.js';
import { bindKey } from '../gaps/watch.js';
import { describeKey, watchJoin } from '../notes/join-watch.js';
import type { ReportRun } from '../report-run.js';
import { tableShape } from '../schema/declared-shape.js';
import { seenAt, withShapeAt } from '../schema/shape.js';
import { AsOfIndex } from './as-of-index.js';
import { pathsOf, type StepKind } from './step.js';
import { eachOfTable, TableIndex } from './table-index.js';
import { checkParts, parseTableKeys, type TableKeys } from './table-keys.js';

interface Join extends TableKeys {
  readonly as: Formula | undefined;
}

/** A table's records by their keys. */
interface Index {
  readonly keys: readonly unknown[];
  add(key: unknown, record: unknown): void;
  finish?(): void;
  find(key: unknown): readonly unknown[];
}

/** How the joins differ. */
interface Way extends Pick<StepKind, 'usage' | 'help'> {
  /** A call with all its arguments. */
  readonly example: string;
  readonly Index: new (run: ReportRun, table: string) => Index;
  /** What to do about several matches, unless it takes them all. */
  readonly forSeveral?: string;
}

const EXAMPLE = 'join("airports", $.origin, $.iata, "airport")';

function fieldOf({ as, table }: Join, run: ReportRun): string {
  return as ? settingOf(COLUMN_NAME, as, run) : table;
}

/** Gives each record with its match from a table, or with a list of all its matches. */
function joining({ usage, help, example, Index, forSeveral }: Way): StepKind<Join> {
  const takesAll = forSeveral === undefined;
  return {
    usage,
    help,
    parse(call, trial) {
      const { args } = call;
      checkCount(call, args, [2, 4], example);
      const keys = parseTableKeys(call, trial, example);
      if (Index === AsOfIndex) checkParts(keys);
      return { ...keys, as: args[3] && toSetting(COLUMN_NAME, args[3], trial), builds: true };
    },
    reads: (node, run) => ({
      paths: pathsOf(node.key),
      // A record that already has a field of the table's name is refused.
      also: node.as ? [] : [[node.table]],
      handsOn: true,
      makes: [fieldOf(node, run)],
    }),
    schema(node, { run, names, input, output }) {
      const field = fieldOf(node, run);
      const record = tableShape(run, node.table);
      names.watch(record, node.tableKey.reads);
      const match = takesAll ? { ...seenAt(output, field), item: record } : record;
      run.charge(input.columns.length);
      const columns = input.columns.includes(field) ? input.columns : [...input.columns, field];
      const shape = withShapeAt(run, input.shape, [field], withLookup(run, match, node.key.body));
      return { columns, shape };
    },
    start(node, { run, cursor, input }) {
      const { name, table, place } = node;
      const field = fieldOf(node, run);
      const [index, tableKey] = [new Index(run, table), bindKey(run, node.tableKey)];
      eachOfTable(run, table, (record) => index.add(tableKey(record), record));
      index.finish?.();
      const read = bindKey(run, node.key, input.shape);
      const lookup = run.gaps.columns.get(node.key.body)!;
      const see = watchJoin(run, place, table, index, !takesAll);

      function matchFor(record: unknown, row: object): unknown {
        const key = read(record);
        const matches = index.find(key);
        see(key, matches.length > 0);
        if (matches.length === 0 && lookup.isWanted) run.gaps.add(record, row, lookup, 'lookup');
        if (takesAll) return copyElements(run, matches);
        if (matches.length < 2) return matches[0] ?? null;
        const problem = `The key ${describeKey(key)} meets ${matches.length} records of the table ${describe(table)}: ${forSeveral}`;
        throw new Fault('collision', problem);
      }

      function joined(record: unknown): object {
        if (!isReference(record) || isArray(record)) {
          throw new Fault('argument', `${name} needs records with fields, not ${describe(record)}`);
        }
        if (!node.as && Object.hasOwn(record, field)) {
          const problem = `The record already has a field ${describe(field)}: name the new one, as in ${example}`;
          throw new Fault('collision', problem).about({ field });
        }
        const row = {};
        copyMembers(run, row, record);
        writeMember(run, row, field, matchFor(record, row));
        return row;
      }
      return { isRowWise: true, push: (batch) => rowForEach(run, batch, cursor, joined) };
    },
  };
}

export const join: StepKind<Join> = /* @__PURE__ */ joining({
  usage: 'join("table", $.key, $.id)',
  help: 'Gives each record with its match from a table',
  example: EXAMPLE,
  Index: TableIndex,
  forSeveral: 'to keep them all, write joinAll(…), and then unwind(…) for a row each',
});

export const joinAll: StepKind<Join> = /* @__PURE__ */ joining({
  usage: 'joinAll("table", $.key, $.id)',
  help: 'Gives each record with a list of its matches from a table',
  example: EXAMPLE,
  Index: TableIndex,
});

export const joinAsOf: StepKind<Join> = /* @__PURE__ */ joining({
  usage: 'joinAsOf("table", $.day, $.from)',
  help: "Gives each record with the table's record that holds on its day, or for its amount",
  example: 'joinAsOf("rates", $.day, $.from, "rate")',
  Index: AsOfIndex,
  forSeveral:
    'put what tells them apart first in both keys, as in [$.currency, $.day], or keep one of them in the table',
});
