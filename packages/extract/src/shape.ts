import { isArray, isObject } from '@mangler/core';
import { RULES, checkOptions, className, isReference, iteratorOf } from '@mangler/core/internal';
import type { Frame } from './frame.js';
import { search } from './search.js';
import { ShapeTally, type ShapeRow } from './shape-tally.js';
import type { ShapeNode } from './shape-tree.js';

/** The options of `shape`. */
export interface ShapeOptions {
  /** Where one place has more different names than this, they become one step, `?`. Defaults to 64. */
  readonly maxKeys?: number;
  /** Look no deeper than this many steps. */
  readonly maxDepth?: number;
  /**
   * For linked or much-shared data: count the entries of each object once.
   *
   * A link back to an ancestor is then followed if other steps remain. It cannot go with a RegExp.
   */
  readonly once?: boolean;
}

function typeName(value: unknown): string {
  if (!isReference(value)) return value === null ? 'null' : typeof value;
  return isArray(value) ? 'array' : isObject(value) ? 'object' : className(value);
}

/**
 * Says what is in unknown data: one row for each place, followed by the places inside it, in the
 * order first seen. Indexes are one place, `[]`.
 *
 * `filter` finds exactly `count` values through `locate` with `drilldown`, unless `once` is set.
 * `types` counts by `typeof`, with `'null'`, `'array'` and class names apart. An entry under a key
 * that no filter can name, such as an object in a Map, gets no row.
 *
 * @example
 * shape({ tags: ['a', null] });
 * // => [
 * //   { filter: '^tags', count: 1, types: { array: 1 } },
 * //   { filter: '^tags[]', count: 2, types: { string: 1, null: 1 }, example: 'a' },
 * // ]
 */
export function shape(value: unknown, options?: ShapeOptions): ShapeRow[] {
  const checked = checkOptions('shape', options, {
    maxKeys: RULES.count,
    maxDepth: RULES.count,
    once: RULES.boolean,
  });
  const tally = new ShapeTally(checked.maxKeys);

  const placeOf = (frame: Frame<ShapeNode>): ShapeNode =>
    (frame.note ??= frame.up ? tally.placeAt(placeOf(frame.up), frame.key) : tally.root);

  search<ShapeNode>(value, '*', Object.assign(checked, { drilldown: true }), {
    caller: 'shape',
    found(frame, key, item) {
      const place = tally.count(placeOf(frame), key, typeName(item));
      if (!place.example && !iteratorOf(item)) tally.setExample(place, item);
    },
  });
  return tally.rows();
}
