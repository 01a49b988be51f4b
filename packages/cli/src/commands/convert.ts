import { searchOf } from '../input/read-flags.js';
import { inputRecords } from '../input/records.js';
import { Output } from '../output/output.js';
import type { Session } from '../session.js';

/** Writes the records in another format. */
export async function convert(session: Session, paths: string[]): Promise<number> {
  const { at, where, limit } = session.flags;
  const search = await searchOf(session.flags);
  const output = new Output(session);
  // Whoever turns one document into another is not looking for the records in it.
  const mute = output.form === 'json' || output.form === 'yaml' ? 'wrapped' : undefined;
  const records = inputRecords(session, paths, { search, mute });
  const isWhole = paths.length < 2 && (at ?? where ?? limit) === undefined;
  return output.write({ records, isLone: () => isWhole && !records.isList });
}
