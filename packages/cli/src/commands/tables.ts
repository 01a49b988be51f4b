import type { Report } from '@mangler/report';
import { Failure, STATUS } from '../failure.js';
import { flagsOfTable } from '../flags/table-flags.js';
import { recordsAt, selectionOf } from '../input/records.js';
import { shellWord } from '../messages/as-flags.js';
import { failureOf } from '../messages/failure-of.js';
import { remarkOn } from '../messages/of-input.js';
import type { Session } from '../session.js';

async function readTable(session: Session, table: string, path: string): Promise<unknown[]> {
  try {
    session.holder = `the table ${JSON.stringify(table)}`;
    const selection = await selectionOf(session, flagsOfTable(session.flags, table));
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

/** The tables that a report joins, from `--table` and `--table-options`. */
export async function tablesFor(
  session: Session,
  report: Report,
): Promise<Record<string, unknown[]>> {
  const paths = new Map(session.flags.table);
  function need(name: string, problem: string): void {
    if (paths.has(name)) return;
    const advice = `add --table ${shellWord(`${name}=FILE`)}`;
    throw new Failure(STATUS.usage, `${problem} the table ${JSON.stringify(name)}: ${advice}`);
  }
  for (const name of report.tables) need(name, 'The script joins');
  for (const [name] of session.flags.tableOptions ?? []) need(name, '--table-options names');
  const tables = Object.create(null) as Record<string, unknown[]>;
  for (const name of report.tables) tables[name] = await readTable(session, name, paths.get(name)!);
  return tables;
}
