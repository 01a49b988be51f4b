import type { FieldType } from '@mangler/core';
import type { NameKeys, SchemaField } from '@mangler/core/internal';

/** Fields of the input that a value is taken from: the one at `keys`, or all those there `but` some. */
export interface Source {
  readonly lookout: { readonly fields: ReadonlyMap<string, SchemaField> };
  readonly keys: NameKeys;
  readonly but?: readonly string[];
}

/** What a script tells of a column's type and format, before any record is read. */
export interface Traits {
  readonly type?: FieldType | undefined;
  readonly total?: boolean | undefined;
  /** Whether it is a pivot's cell. */
  readonly isCell?: boolean | undefined;
  /** The fields whose format it keeps, and whose type if it has none of its own. */
  readonly sources?: readonly Source[] | undefined;
}

/** A value that may come from more fields than this keeps no format, so that planning stays linear. */
export const MOST_SOURCES = 50;

/** The traits of a value that may be any of several. */
export function eitherOf(all: readonly Traits[]): Traits {
  const [first = {}] = all;
  if (all.length < 2) return first;
  const sources = [...new Set(all.flatMap((one) => one.sources ?? []))];
  const isFollowed = all.every((one) => one.sources) && sources.length <= MOST_SOURCES;
  return {
    type: all.every(({ type }) => type === first.type) ? first.type : undefined,
    total: all.every(({ total }) => total),
    isCell: all.every(({ isCell }) => isCell),
    sources: isFollowed ? sources : undefined,
  };
}
