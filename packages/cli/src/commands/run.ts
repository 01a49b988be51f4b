import { ManglerError } from '@mangler/core';
import { compileReport, type Report, type ReportOptions } from '@mangler/report';
import { Failure, STATUS } from '../failure.js';
import type { Flags } from '../flags/flags.js';
import { inputFile, wholeText } from '../input/files.js';
import { searchOf } from '../input/read-flags.js';
import { FileRecords, inputRecords } from '../input/records.js';
import { asFlags, shellWord } from '../messages/as-flags.js';
import { pointerInto } from '../messages/caret.js';
import { checkUsage, compiled } from '../messages/checked.js';
import { Output } from '../output/output.js';
import type { Session } from '../session.js';
import { variablesFor } from './variables.js';

function optionsOf({ timeZone, locale, maxSteps, strictReport }: Flags): ReportOptions {
  const options = {
    timeZone,
    locale,
    maxSteps: maxSteps ?? Infinity,
    allowRegex: maxSteps === undefined,
    strict: strictReport ? undefined : false,
  };
  // With a sound script, only the options can be at fault.
  if (timeZone !== undefined || locale !== undefined) {
    checkUsage(() => compileReport('count()', options));
  }
  return options;
}

async function readTables(session: Session, report: Report): Promise<Record<string, unknown[]>> {
  const paths = new Map(session.flags.table);
  const files = report.tables.map((name) => {
    const path = paths.get(name);
    if (path !== undefined) return [name, inputFile(session, path)] as const;
    const problem = `The script joins the table ${JSON.stringify(name)}`;
    throw new Failure(STATUS.usage, `${problem}: add --table ${shellWord(`${name}=FILE`)}`);
  });
  const tables = Object.create(null) as Record<string, unknown[]>;
  for (const [name, file] of files) {
    const records = new FileRecords(session, [file], { options: {}, isTable: true });
    const rows: unknown[] = (tables[name] = []);
    for await (const batch of records.batches()) for (const row of batch) rows.push(row);
  }
  return tables;
}

/** Runs a report. */
export async function run(session: Session, operands: string[]): Promise<number> {
  const { flags } = session;
  const paths = flags.file === undefined ? operands.slice(1) : operands;
  const others = [flags.file, ...(flags.table ?? []).map(([, path]) => path)];
  if ([...others, ...(paths.length ? paths : '-')].filter((path) => path === '-').length > 1) {
    throw new Failure(STATUS.usage, 'Standard input can be read only once');
  }
  const script =
    flags.file === undefined ? operands[0] : await wholeText(inputFile(session, flags.file));
  if (script === undefined) {
    throw new Failure(STATUS.usage, 'There is no script: give one, or name its file with -f');
  }
  const options = optionsOf(flags);
  const report = await compiled(script, () => compileReport(script, options));
  const search = await searchOf(flags);
  const variables = variablesFor(session, report);
  const output = new Output(session);
  const records = inputRecords(session, paths, { search });
  const tables = await readTables(session, report);
  const pointer = await pointerInto(script);
  try {
    const rows = report.stream(records, variables, { tables });
    session.noteLater(() =>
      rows.notes.map((note) => ({ message: asFlags(note.message), details: pointer(note) })),
    );
    return await output.write({ records: rows });
  } catch (error) {
    // The faults of the input have been worded by now, so one with a line is in the script.
    if (!(error instanceof ManglerError) || error.line === undefined) throw error;
    throw new Failure(STATUS.failed, asFlags(error.message), pointer(error));
  }
}
