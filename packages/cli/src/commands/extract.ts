import { searchOf } from '../input/read-flags.js';
import { inputRecords } from '../input/records.js';
import { Output } from '../output/output.js';
import type { Session } from '../session.js';

/** Prints what a filter matches. */
export async function extract(session: Session, [filter, ...paths]: string[]): Promise<number> {
  const search = await searchOf(session.flags, filter);
  const output = new Output(session);
  const records = inputRecords(session, paths, { search, at: 'The filter' });
  return output.write({ records, keyColumn: 'path' });
}
