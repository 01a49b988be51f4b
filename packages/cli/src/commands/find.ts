import { parseCondition } from '@mangler/query';
import { AbsentFields } from '../input/absent-fields.js';
import { conditionOf, searchOf } from '../input/read-flags.js';
import { inputRecords } from '../input/records.js';
import { Output } from '../output/output.js';
import type { Session } from '../session.js';

/** Prints the records that meet a condition. */
export async function find(session: Session, [condition, ...paths]: string[]): Promise<number> {
  const meets = await conditionOf(condition!);
  const absent = new AbsentFields(parseCondition(condition!));
  session.noteLater(() => absent.messages().map((message) => ({ message })));
  function keep(record: unknown): boolean {
    absent.see(record);
    return meets(record);
  }
  const search = await searchOf(session.flags);
  const output = new Output(session);
  return output.write({ records: inputRecords(session, paths, { search, keep }) });
}
