import { getOwn } from '@mangler/core/internal';
import type { Report } from '@mangler/report';
import type { FoundTables } from '@mangler/xlsx';
import { Failure, STATUS } from '../failure.js';
import type { Flags } from '../flags/flags.js';
import { flagsOfTable } from '../flags/table-flags.js';
import { recordsAt, selectionOf } from '../input/records.js';
import { shellWord } from '../messages/as-flags.js';
import { failureOf } from '../messages/failure-of.js';
import { remarkOn } from '../messages/of-input.js';
import type { Session } from '../session.js';
import { tablesIn } from './sheet-tables.js';

/** A table's own flags. In a workbook, it is the sheet of its name unless they say otherwise. */
async function flagsFor(
  session: Session,
  table: string,
  path: string,
  found?: Flags,
): Promise<Flags> {
  const own = flagsOfTable(session.flags, table);
  if (own.sheet ?? own.range) return own;
  return {
    ...(found ?? (getOwn((await tablesIn(path, own, [table])).tables, table) as Flags | undefined)),
    ...own,
  };
}

async function readTable(
  session: Session,
  table: string,
  path: string,
  found?: Flags,
): Promise<unknown[]> {
  try {
    session.holder = `the table ${JSON.stringify(table)}`;
    const selection = await selectionOf(session, await flagsFor(session, table, path, found));
    const { records } = recordsAt(session, [path], selection);
    session.noteLater(() => records.notes.map((note) => remarkOn(session, note, { table })));
    // With its fields, the table's formats follow its values into the result.
    return Object.assign(await records.toArray(), { fields: records.fields });
  } catch (error) {
    throw failureOf(session, error, { table });
  } finally {
    session.holder = undefined;
  }
}

/** The tables that a report joins, from `--table` and `--table-options`, or else found in the `input`. */
export async function tablesFor(
  session: Session,
  report: Report,
  input: string | undefined,
  { tables: found }: FoundTables,
): Promise<Record<string, unknown[]>> {
  const inInput = Object.keys(found).map((name) => [name, input!] as const);
  const paths = new Map([...inInput, ...(session.flags.table ?? [])]);
  function need(name: string, problem: string): void {
    if (paths.has(name)) return;
    const advice = `add --table ${shellWord(`${name}=FILE`)}`;
    throw new Failure(STATUS.usage, `${problem} the table ${JSON.stringify(name)}: ${advice}`);
  }
  for (const name of report.tables) need(name, 'The script joins');
  for (const [name] of session.flags.tableOptions ?? []) need(name, '--table-options names');
  const tables = Object.create(null) as Record<string, unknown[]>;
  for (const name of report.tables)
    tables[name] = await readTable(
      session,
      name,
      paths.get(name)!,
      getOwn(found, name) as Flags | undefined,
    );
  return tables;
}
