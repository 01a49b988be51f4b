import { isArray } from '@mangler/core';
import { describe, isReference } from '@mangler/core/internal';
import { copyElements, copyMembers, Fault, writeMember } from '@mangler/expr/internal';
import { rowForEach } from '../batches/bounded-rows.js';
import { argumentFormula, type Formula } from '../formulas/formula.js';
import { checkCount, COLUMN_NAME, literalText, settingOf, toSetting } from '../formulas/setting.js';
import { withLookup } from '../gaps/survey.js';
import { bindKey } from '../gaps/watch.js';
import { describeKey, watchJoin } from '../notes/join-watch.js';
import type { ReportRun } from '../report-run.js';
import { tableShape } from '../schema/declared-shape.js';
import { seenAt, withShapeAt } from '../schema/shape.js';
import { pathsOf, type StepKind } from './step.js';
import { TableIndex } from './table-index.js';

const USAGE = 'join("airports", $.origin, $.iata, "airport")';

interface Join {
  readonly table: string;
  readonly key: Formula;
  readonly tableKey: Formula;
  readonly as: Formula | undefined;
}

function fieldOf({ as, table }: Join, run: ReportRun): string {
  return as ? settingOf(COLUMN_NAME, as, run) : table;
}

/** Gives each record with its match from a table, or with a list of all its matches. */
function joining(takesAll: boolean, usage: string, help: string): StepKind<Join> {
  return {
    usage,
    help,
    parse(call, trial) {
      const { name, args } = call;
      checkCount(call, args, [2, 4], USAGE);
      const table = literalText("A table's name", USAGE, args[0]!);
      const key = argumentFormula(name, args[1]!, trial);
      if (key.body.type === 'binary' && /^[=!]=/.test(key.body.operator)) {
        const problem = `${name} takes the record's key and the table's key with a comma between them, as in ${USAGE}`;
        throw Fault.syntax(problem, key.body.place);
      }
      const tableKey = args[2] ? argumentFormula(name, args[2], trial) : key;
      return {
        table,
        key,
        tableKey,
        as: args[3] && toSetting(COLUMN_NAME, args[3], trial),
        builds: true,
      };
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
      const index = new TableIndex(run, table, node.tableKey);
      const read = bindKey(run, node.key, input.shape);
      const lookup = run.gaps.columns.get(node.key.body)!;
      const see = watchJoin(run, place, table, index.keys, !takesAll);

      function matchFor(record: unknown, row: object): unknown {
        const key = read(record);
        const matches = index.find(key);
        see(key, matches.length > 0);
        if (matches.length === 0 && lookup.isWanted) run.gaps.add(record, row, lookup, 'lookup');
        if (takesAll) return copyElements(run, matches);
        if (matches.length < 2) return matches[0] ?? null;
        const problem = `The key ${describeKey(key)} meets ${matches.length} records of the table ${describe(table)}: to keep them all, write joinAll(…), and then unwind(…) for a row each`;
        throw new Fault('collision', problem);
      }

      function joined(record: unknown): object {
        if (!isReference(record) || isArray(record)) {
          throw new Fault('argument', `${name} needs records with fields, not ${describe(record)}`);
        }
        if (!node.as && Object.hasOwn(record, field)) {
          const problem = `The record already has a field ${describe(field)}: name the new one, as in ${USAGE}`;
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

export const join: StepKind<Join> = /* @__PURE__ */ joining(
  false,
  'join("table", $.key, $.id)',
  'Gives each record with its match from a table',
);

export const joinAll: StepKind<Join> = /* @__PURE__ */ joining(
  true,
  'joinAll("table", $.key, $.id)',
  'Gives each record with a list of its matches from a table',
);
