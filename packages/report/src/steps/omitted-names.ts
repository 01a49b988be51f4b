import { describe, nearNames } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';
import { metered } from '@mangler/extract/internal';
import { parseFilter } from '@mangler/path/internal';
import type { Filter } from './match-filter.js';
import type { Site } from './step.js';

/** Data that is keyed by ids has names without end, and no more are remembered as judged. */
const MAX_JUDGED = 10_000;

/** The exact names in one alternative of a filter, and its name as a column if it is just a path. */
interface Named {
  readonly names: readonly string[];
  readonly column: string | undefined;
}

export function namesIn(filter: string): Named[] {
  return parseFilter(filter, (name) => name).map(({ steps }) => {
    const names = steps.map(({ isName, keys = [] }) =>
      isName ? keys.filter((key) => typeof key === 'string') : [],
    );
    const isPath = steps.length > 1 && names.every(({ length }) => length === 1);
    return { names: names.flat(), column: isPath ? names.join('.') : undefined };
  });
}

/**
 * Makes the function that sees each record of an `omit`, and its row. A name that no record has may be
 * only a precaution. But if a near one stays in the rows, it is a slip that would leak that field.
 */
export function watchOmitted(
  { text, place }: Filter,
  { run, names: checks, output }: Site,
): (record: unknown, row: unknown) => void {
  const { collect } = metered(run);
  const fold = (name: string): string => (run.options.ignoreCase ? name.toLowerCase() : name);
  const alternatives = namesIn(text);
  const written = alternatives.flatMap(({ names, column }) =>
    column ? [...names, column] : names,
  );
  /** Each name that no record has had, with a near one that stayed. */
  const unseen = new Map<string, string | undefined>(
    written.map((name) => [fold(name), undefined]),
  );
  const judged = new Set<string>();
  const slip = (): [string, string | undefined] | undefined =>
    [...unseen].find(([, near]) => near !== undefined);

  checks.add({
    leaks: true,
    isPending: () => slip() !== undefined,
    positions: () => [output.position],
    raise() {
      const [name, near] = slip()!;
      const problem = `No record has ${describe(name)}, and ${describe(near)} is left in: did you mean that? If it is to stay, leave ${describe(name)} out of the filter`;
      run.notes.add('unknown-field', place, problem, name);
    },
  });

  function keysIn(value: unknown): unknown[] {
    try {
      return collect(value, '*', (_, at) => at.key(), { drilldown: true });
    } catch (error) {
      throw Fault.from(error);
    }
  }
  function see(key: string): void {
    unseen.delete(fold(key));
    for (const { names, column } of alternatives) {
      if (column === undefined) continue;
      // A path and the column of that name stand for each other.
      if (fold(column) === fold(key)) for (const name of names) unseen.delete(fold(name));
      else if (!names.some((name) => unseen.has(fold(name)))) unseen.delete(fold(column));
    }
  }
  return (record, row) => {
    if (unseen.size === 0) return;
    let left: Set<unknown> | undefined;
    for (const key of keysIn(record)) {
      if (typeof key !== 'string' || judged.has(key)) continue;
      run.charge((2 + written.length) * (10 + (key.length >> 1)));
      see(key);
      const slips = [...unseen.keys()].filter((name) => nearNames(name, [key]).length > 0);
      if (slips.length > 0 && !(left ??= new Set(keysIn(row))).has(key)) continue;
      for (const name of slips) unseen.set(name, unseen.get(name) ?? key);
      if (judged.size < MAX_JUDGED) judged.add(key);
    }
  };
}
