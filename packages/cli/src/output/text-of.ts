import { writeRecords, type WriteOptions } from '@mangler/formats';

/** A few records as one text. */
export async function textOf(
  rows: readonly unknown[],
  options?: WriteOptions,
  columns: readonly string[] = [],
): Promise<string> {
  let text = '';
  for await (const chunk of writeRecords({ rows, columns }, options)) text += chunk;
  return text;
}
