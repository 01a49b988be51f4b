import type { KeyList } from './key-list.js';
import type { Lookout } from './lookout.js';
import { seenAt, type Shape } from './shape.js';

/** Leaves some names out, after those that an earlier one left out. */
interface Sieve {
  readonly keep: (names: readonly string[]) => readonly string[];
  readonly earlier: Sieve | undefined;
}

/** Columns that only the records can tell, once they have been through `position` steps. */
export interface LearntColumns {
  readonly list: KeyList;
  readonly position: number;
  readonly sieve?: Sieve | undefined;
}

/** What is known of the rows between two steps. Each step works it out from that of its input. */
export interface RowSchema {
  /** In order. A name may come twice, and then stands in its first place. */
  readonly columns: readonly (string | LearntColumns)[];
  readonly shape: Shape;
}

/** The schema of rows of which all is learnt as they go by. */
export function schemaSeenAt(lookout: Lookout, shape: Shape = seenAt(lookout)): RowSchema {
  return { columns: [{ list: lookout.keys, position: lookout.position }], shape };
}

/** The schema of rows that have these fields and no others. */
export function closedSchema(fields: ReadonlyMap<string, Shape>): RowSchema {
  return { columns: [...fields.keys()], shape: { fields, origins: [] } };
}

/** The columns that `keep` leaves. */
export function sieved(columns: RowSchema['columns'], keep: Sieve['keep']): RowSchema['columns'] {
  const left = new Set(keep(columns.filter((column) => typeof column === 'string')));
  return columns.flatMap((column): RowSchema['columns'] => {
    if (typeof column === 'string') return left.has(column) ? [column] : [];
    return [{ ...column, sieve: { keep, earlier: column.sieve } }];
  });
}

/** Has the columns gathered from now on, and makes the function that gives those known so far. */
export function wantColumns({ columns }: RowSchema): () => string[] {
  for (const column of columns) if (typeof column !== 'string') column.list.isWanted = true;
  const namesOf = ({ list, sieve }: LearntColumns): readonly string[] => {
    const declared = list.declared();
    let names = declared.length > 0 ? declared : list.names;
    for (let one = sieve; one; one = one.earlier) names = one.keep(names);
    return names;
  };
  return () => [
    ...new Set(
      columns.flatMap((column) => (typeof column === 'string' ? column : namesOf(column))),
    ),
  ];
}
