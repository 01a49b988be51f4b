import { ManglerError, type Note } from '@mangler/core';
import { bytesOf } from '@mangler/node/internal';
import { compileReport, type ReportOptions } from '@mangler/report';
import { Failure, STATUS } from '../failure.js';
import type { Flags } from '../flags/flags.js';
import { checkOneIsStandard, fileFor } from '../input/files.js';
import { recordsAt, selectionOf } from '../input/records.js';
import { wholeText } from '../input/whole-text.js';
import { asFlags } from '../messages/as-flags.js';
import { pointerInto } from '../messages/caret.js';
import { compiled, ofScript } from '../messages/checked.js';
import { remarkOn } from '../messages/of-input.js';
import { Output } from '../output/output.js';
import type { Remark, Session } from '../session.js';
import { tablesIn, withoutTables } from './sheet-tables.js';
import { tablesFor } from './tables.js';
import { variablesFor } from './variables.js';

function optionsOf({ timeZone, locale, maxSteps, strictReport, ignoreCase }: Flags): ReportOptions {
  return {
    timeZone,
    locale,
    ignoreCase,
    maxSteps: maxSteps ?? Infinity,
    allowRegex: maxSteps === undefined,
    strict: strictReport ? undefined : false,
  };
}

async function scriptOf(session: Session, operand: string | undefined): Promise<string> {
  const { file: path } = session.flags;
  if (path !== undefined) {
    const file = fileFor(session, path);
    return wholeText(bytesOf(file), file.name);
  }
  if (operand !== undefined) return operand;
  throw new Failure(STATUS.usage, 'There is no script: give one, or name its file with -f');
}

/** Runs a report. */
export async function run(session: Session, operands: string[]): Promise<number> {
  const { flags } = session;
  const paths = flags.file === undefined ? operands.slice(1) : operands;
  const tablePaths = (flags.table ?? []).map(([, path]) => path);
  checkOneIsStandard([flags.file, ...tablePaths, ...(paths.length > 0 ? paths : ['-'])]);
  const script = await scriptOf(session, operands[0]);
  const report = await compiled(script, () => compileReport(script, optionsOf(flags)));
  const given = new Map(flags.table);
  const found = await tablesIn(
    paths[0],
    flags,
    report.tables.filter((name) => !given.has(name)),
  );
  const selection = await selectionOf(
    session,
    paths.length === 1 ? withoutTables(flags, found) : flags,
  );
  const variables = variablesFor(session, report);
  const output = new Output(session);
  const { records, isLone } = recordsAt(session, paths, selection);
  const tables = await tablesFor(session, report, paths[0], found);
  const pointer = await pointerInto(script);
  const remark = (note: Note): Remark =>
    note.source === 'script'
      ? { message: asFlags({ message: note.message, parts: note.parts }), details: pointer(note) }
      : remarkOn(session, note);
  try {
    const rows = report.stream(records, variables, { tables });
    session.noteLater(() => rows.notes.map(remark));
    return await output.write({ records: rows, isReport: true, isLone: flags.inPlace && isLone });
  } catch (error) {
    if (!(error instanceof ManglerError) || error.source !== 'script') throw error;
    throw new Failure(STATUS.failed, ofScript(error), pointer(error));
  }
}
