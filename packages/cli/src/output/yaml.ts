import { isObject } from '@mangler/core';
import type { Batched } from '@mangler/node/internal';
import { stringify } from 'yaml';

/** With `compat`, text such as `no` is quoted, which older readers would take for a boolean. */
const OPTIONS = { aliasDuplicateObjects: false, lineWidth: 0, compat: 'yaml-1.1' } as const;

/** An object cannot keep the order of names like `2024`. */
function inOrder(record: unknown, columns: readonly string[]): unknown {
  if (columns.length === 0 || !isObject(record)) return record ?? null;
  const names = [...columns.filter((name) => Object.hasOwn(record, name)), ...Object.keys(record)];
  return new Map(names.map((name) => [name, record[name]]));
}

export function yamlDocument(value: unknown): string {
  return stringify(value, OPTIONS);
}

/** The records as one list, which is written in parts. */
export async function* yamlList(records: Batched): AsyncGenerator<string> {
  let isEmpty = true;
  for await (const batch of records.batches()) {
    isEmpty = false;
    yield yamlDocument(batch.map((record) => inOrder(record, records.columns)));
  }
  if (isEmpty) yield yamlDocument([]);
}
