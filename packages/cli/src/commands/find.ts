import type { Session } from '../session.js';
import { convert } from './convert.js';

/** Prints the records that meet a condition. */
export function find(session: Session, [condition, ...paths]: string[]): Promise<number> {
  return convert(session, paths, condition);
}
