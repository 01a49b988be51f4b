import { isArray } from '@mangler/core';
import { describe, isReference } from '@mangler/core/internal';
import { copyElements, copyMembers, Fault, writeMember } from '@mangler/expr/internal';
import { keyTable, select, type Records } from '@mangler/script/internal';
import { argumentFormula, type Formula } from '../formulas/formula.js';
import { checkCount, literalText, nameSetting } from '../formulas/setting.js';
import { describeKey, watchJoin } from '../notes/join-watch.js';
import { Flow } from '../records/flow.js';
import { GroupKeys } from '../records/group-key.js';
import type { ReportRun } from '../report-run.js';
import { callable, type Planner } from './step.js';

const USAGE = 'join("airports", $.origin, $.iata, "airport")';

/** The records of a table by their key, and those keys. One with a missing part is left out. */
function indexTable(
  run: ReportRun,
  name: string,
  formula: Formula,
): { byKey: (key: unknown) => unknown[] | undefined; keys: unknown[] } {
  const records: Records = run.table(name);
  const flow = new Flow(run);
  flow.watch(formula.reads);
  flow.see(records);
  const [read, groupKeys] = [formula.bind(run), new GroupKeys(run)];
  const byKey = keyTable<unknown[]>(run);
  const keys: unknown[] = [];
  records.forEach((record, index) => {
    try {
      const key = groupKeys.read(read(record));
      run.charge(10);
      if (!groupKeys.hasMissing) byKey(key, () => (keys.push(key), [])).push(record);
    } catch (error) {
      if (error instanceof Fault)
        error.message += `, in record ${index + 1} of the table ${describe(name)}`;
      throw error;
    }
  });
  return { byKey, keys };
}

/** Gives each record with its match from a table, or for `joinAll` with a list of its matches. */
export const planJoin: Planner = (call, trial) => {
  const { name, args } = call;
  checkCount(call, args, [2, 4], USAGE);
  const table = literalText("A table's name", USAGE, args[0]!);
  const key = argumentFormula(name, args[1]!, trial);
  if (key.body.type === 'binary' && /^[=!]=/.test(key.body.operator)) {
    const problem = `${name} takes the record's key and the table's key with a comma between them, as in ${USAGE}`;
    throw Fault.syntax(problem, key.body.place);
  }
  const tableKey = args[2] ? argumentFormula(name, args[2], trial) : key;
  const named = args[3] && nameSetting(args[3], trial);
  const takesAll = name === 'joinAll';

  return {
    formulas: [key],
    builds: true,
    table,
    start({ run, context, input }) {
      const as = named?.(run) ?? table;
      const { byKey, keys } = indexTable(run, table, tableKey);
      const [read, groupKeys] = [key.bind(run), new GroupKeys(run)];
      const see = watchJoin(run, call.place, table, keys, !takesAll);

      function matchFor(record: unknown): unknown {
        const value = groupKeys.read(read(record));
        const matches = (groupKeys.hasMissing ? undefined : byKey(value)) ?? [];
        see(value, matches.length > 0);
        if (takesAll) return copyElements(run, matches);
        if (matches.length < 2) return matches[0] ?? null;
        const problem = `The key ${describeKey(value)} meets ${matches.length} records of the table ${describe(table)}: to keep them all, write joinAll(…), and then unwind(…) for a row each`;
        throw new Fault('collision', problem);
      }

      function joined(record: unknown): object {
        if (!isReference(record) || isArray(record)) {
          throw new Fault('argument', `${name} needs records with fields, not ${describe(record)}`);
        }
        if (!named && Object.hasOwn(record, as)) {
          const problem = `The record already has a field ${describe(as)}: name the new one, as in ${USAGE}`;
          throw new Fault('collision', problem);
        }
        const row = {};
        copyMembers(run, row, record);
        writeMember(run, row, as, matchFor(record));
        return row;
      }

      return {
        ...select(context, callable(joined)),
        wantColumns() {
          const columns = input.wantColumns();
          return () => [...new Set([...columns(), as])];
        },
        originOf(path) {
          if (path[0] !== as) return { keys: path.length === 1 ? [...path] : path };
          if (path.length === 1) return 'known';
          if (!takesAll) return { keys: path.slice(1), table: run.table(table) };
          const isInside = path.length > 2 && typeof path[1] !== 'string';
          return isInside ? { keys: path.slice(2), table: run.table(table) } : undefined;
        },
      };
    },
  };
};
