import { isArray, isObject } from '@mangler/core';
import {
  appendStep,
  RULES,
  checkOptions,
  className,
  isReference,
  iteratorOf,
  spellsIndex,
  spellStep,
} from '@mangler/core/internal';
import type { Frame } from './frame.js';
import { search } from './search.js';
import { emptyNode, nodeForName, tally, type ShapeNode } from './shape-tree.js';

/** The options of `shape`. */
export interface ShapeOptions {
  /** Where one place has more different names than this, they become one step, `?`. Defaults to 64. */
  readonly maxKeys?: number;
  /** Look no deeper than this many steps. */
  readonly maxDepth?: number;
  /** For linked or much-shared data: count the entries of each object once. */
  readonly once?: boolean;
}

/** One place in the data. */
export interface ShapeRow {
  /** Finds exactly `count` values through `locate` with `drilldown`. */
  filter: string;
  count: number;
  /** The count by `'string'`, `'null'`, `'array'`, `'object'`, another `typeof`, or a class name. */
  types: Record<string, number>;
  /** The first leaf seen there, if any. */
  example?: unknown;
}

function typeName(value: unknown): string {
  if (!isReference(value)) return value === null ? 'null' : typeof value;
  return isArray(value) ? 'array' : isObject(value) ? 'object' : className(value);
}

function stepsBelow({ elements, named, anyName }: ShapeNode): [string, ShapeNode][] {
  const steps: [string, ShapeNode][] = [];
  if (elements) steps.push(['[]', elements]);
  if (anyName) steps.push(['.?', anyName]);
  for (const [name, child] of named ?? []) {
    // Unquoted, `0` would match the first element of the arrays at this place too.
    steps.push([elements && spellsIndex(name) ? `["${name}"]` : spellStep(name), child]);
  }
  return steps.sort(([, a], [, b]) => a.order - b.order);
}

function addRows(node: ShapeNode, path: string, rows: ShapeRow[]): void {
  for (const [step, child] of stepsBelow(node)) {
    const below = appendStep(path, step);
    const { count, types, example } = child;
    const row: ShapeRow = { filter: `^${below}`, count, types: Object.fromEntries(types) };
    if (example) row.example = example.value;
    if (count > 0) rows.push(row);
    addRows(child, below, rows);
  }
}

/**
 * Says what is in unknown data: one row for each place, followed by the places inside it, in the
 * order first seen. Indexes are one place, `[]`.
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
  const { maxKeys = 64 } = checked;
  const root = emptyNode(0);
  let order = 0;

  const nodeFor = (frame: Frame<ShapeNode>, key: unknown): ShapeNode => {
    const node = (frame.note ??= frame.up ? nodeFor(frame.up, frame.key) : root);
    if (typeof key === 'string') return nodeForName(node, key, order, maxKeys);
    // No filter can name another kind of key, such as an object in a Map, so it gets no row.
    return typeof key === 'number' ? (node.elements ??= emptyNode(order)) : emptyNode(order);
  };

  search<ShapeNode>(value, '*', Object.assign(checked, { drilldown: true }), {
    caller: 'shape',
    found(frame, key, item) {
      order++;
      const node = nodeFor(frame, key);
      tally(node, typeName(item), 1);
      if (!node.example && !iteratorOf(item)) node.example = { order, value: item };
    },
  });
  const rows: ShapeRow[] = [];
  addRows(root, '', rows);
  return rows;
}
