import type { Note } from '@mangler/core';
import { checkOptions, RULES } from '@mangler/core/internal';
import type { ShapeOptions, ShapeRow } from '@mangler/extract';
import { ShapeTally } from '@mangler/extract/internal';
import { closeIfRefused } from './close-if-refused.js';
import { readRules, type ReadOptions } from './read-options.js';
import { Reading } from './reading.js';
import { places } from './select/places.js';
import type { ReadSource } from './text/chunks.js';

/** The options of `readShape`. */
export interface ReadShapeOptions extends ReadOptions, Pick<ShapeOptions, 'maxDepth' | 'maxKeys'> {}

/** What `readShape` gives. */
export interface ReadShapeResult {
  /** What `shape` gives for the document. */
  rows: ShapeRow[];
  /** `'json'`, `'jsonl'`, `'csv'`, or the name of a `Format`. */
  format: string;
  notes: Note[];
}

/**
 * Says what is in a file of any length, as `shape` would for its document, without building that.
 *
 * @throws ManglerError `'syntax'` for malformed or ambiguous input; `'limit'` for data too deep.
 * @example
 * const { rows } = await readShape('{"tags":["a","b"]}');
 * rows.map(({ filter, count }) => [filter, count]); // [['^tags', 1], ['^tags[]', 2]]
 */
export async function readShape(
  source: ReadSource,
  options?: ReadShapeOptions,
): Promise<ReadShapeResult> {
  const checked = closeIfRefused(source, () =>
    checkOptions('readShape', options, {
      ...readRules(options),
      maxDepth: RULES.count,
      maxKeys: RULES.count,
    }),
  );
  const tally = new ShapeTally(checked.maxKeys);
  const reading = new Reading('readShape', source, checked);
  const { format } = await reading.finish(places(tally, checked.maxDepth));
  return { rows: tally.rows(), format, notes: reading.notes.list() };
}
