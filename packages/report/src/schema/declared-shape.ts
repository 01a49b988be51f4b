import { getOwn, type NameKeys } from '@mangler/core/internal';
import { isListType, type DeclaredType } from '../declared/declared-fields.js';
import type { ReportRun } from '../report-run.js';
import { Lookout } from './lookout.js';
import { seenAt, type Shape } from './shape.js';

/** The shape of what lies at some keys of the records that go by a lookout, given what the host declared. */
export function declaredShape(
  lookout: Lookout,
  declared: DeclaredType | undefined,
  ...keys: NameKeys
): Shape {
  const open = seenAt(lookout, ...keys);
  if (declared === undefined || declared === 'any') return open;
  if (typeof declared === 'string') return { ...open, declared };
  if (isListType(declared)) {
    return { ...open, declared, item: declaredShape(lookout, declared[0], ...keys, undefined) };
  }
  const fields = Object.entries(declared).map(
    ([name, type]) => [name, declaredShape(lookout, type, ...keys, name)] as const,
  );
  return { fields: new Map(fields), origins: [], declared };
}

/** The shape of a table's records. */
export function tableShape(run: ReportRun, name: string): Shape {
  const declared = getOwn(run.options.tableFields ?? {}, name) as DeclaredType | undefined;
  return declaredShape(new Lookout(run, 0, true, run.table(name)), declared);
}
