import { copyText } from '@mangler/core/internal';
import type { Bound } from '@mangler/expr/internal';
import { keyTable } from '@mangler/script/internal';
import type { ReportRun } from '../report-run.js';
import { GroupKeys } from './group-key.js';

const STEPS_PER_GROUP = 20;

type Table = (key: unknown, create?: () => unknown) => unknown;

/** A value that a step keeps. As a slice, text would keep its whole chunk of a file alive. */
export function kept(value: unknown): unknown {
  return typeof value === 'string' ? copyText(value) : value;
}

/**
 * Makes the function that gives a record's group, by the values of some formulas. `create` makes a
 * group when it is first met, given those values, with `null` for a missing one.
 */
export function grouping<Group>(
  run: ReportRun,
  formulas: readonly Bound[],
  create: (values: unknown[]) => Group,
): (record: unknown) => Group {
  const keys = new GroupKeys(run);
  const values: unknown[] = [];
  const last = formulas.length - 1;
  const newGroup = (): Group => {
    run.charge(STEPS_PER_GROUP + values.length);
    return create(values.map((value) => (run.isMissing(value) ? null : kept(value))));
  };
  const newTable = (): Table => {
    run.charge(STEPS_PER_GROUP);
    return keyTable(run);
  };
  // Groups lie in a table for their first key, then in one for their second, and so on.
  const root = last < 0 ? newGroup() : newTable();
  if (last === 0) {
    const [formula, table] = [formulas[0]!, root as Table];
    return (record) => {
      const value = formula(record);
      // Text that has a group stands for itself, and needs no closer look.
      const known = typeof value === 'string' ? table(value) : undefined;
      return (known ?? table(keys.read((values[0] = value)), newGroup)) as Group;
    };
  }
  return (record) => {
    let found: unknown = root;
    for (let at = 0; at <= last; at++) {
      const value = (values[at] = formulas[at]!(record));
      found = (found as Table)(keys.read(value), at < last ? newTable : newGroup);
    }
    return found as Group;
  };
}
