import { recordsAt, selectionOf } from '../input/records.js';
import { remarkOn } from '../messages/of-input.js';
import { Output } from '../output/output.js';
import type { Session } from '../session.js';

/** Prints what a filter matches. */
export async function extract(session: Session, [at, ...paths]: string[]): Promise<number> {
  session.voice = { at: 'The filter' };
  const selection = await selectionOf(session, { ...session.flags, at });
  const output = new Output(session);
  const { records } = recordsAt(session, paths, selection);
  session.noteLater(() => records.notes.map((note) => remarkOn(session, note)));
  return output.write({ records, keyColumn: 'path' });
}
