import { recordsAt, selectionOf } from '../input/records.js';
import { remarkOn } from '../messages/of-input.js';
import { Output } from '../output/output.js';
import type { Session } from '../session.js';

/** Writes the records in another format, or those of them that meet a condition. */
export async function convert(
  session: Session,
  paths: string[],
  condition?: string,
): Promise<number> {
  const { flags } = session;
  const output = new Output(session);
  const keepsCells = (output.form === 'csv' || output.form === 'tsv') && !flags.outNumbers;
  const selection = await selectionOf(session, flags, condition, keepsCells);
  const { records, isLone, isTable } = recordsAt(session, paths, selection);
  // Whoever turns one document into another is not looking for the records in it.
  const isDocument = condition === undefined && (output.form === 'json' || output.form === 'yaml');
  session.noteLater(() =>
    records.notes
      .filter(({ code }) => !isDocument || code !== 'wrapped')
      .map((note) => remarkOn(session, note)),
  );
  const isEvery = (condition ?? flags.where ?? flags.limit) === undefined;
  return output.write({
    records,
    isLone: isEvery || flags.inPlace ? isLone : undefined,
    isAsWritten: keepsCells ? isTable : undefined,
  });
}
