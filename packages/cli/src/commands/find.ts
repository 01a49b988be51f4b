import { conditionOf, searchOf } from '../input/read-flags.js';
import { inputRecords } from '../input/records.js';
import { Output } from '../output/output.js';
import type { Session } from '../session.js';

/** Prints the records that meet a condition. */
export async function find(session: Session, [condition, ...paths]: string[]): Promise<number> {
  const keep = await conditionOf(condition!);
  const search = await searchOf(session.flags);
  const output = new Output(session);
  return output.write({ records: inputRecords(session, paths, { search, keep }) });
}
