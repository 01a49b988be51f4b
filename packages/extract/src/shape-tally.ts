import { appendStep, copyText, spellsIndex, spellStep } from '@mangler/core/internal';
import { emptyNode, nodeForName, tally, type ShapeNode } from './shape-tree.js';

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
 * What `shape` counts, apart from any walk. Tell it of each entry in document order, a container
 * before what it holds. It copies the names and examples that it keeps, so they may be slices.
 */
export class ShapeTally {
  /** The place of the document itself. */
  readonly root: ShapeNode = emptyNode(0);
  #order = 0;
  readonly #maxKeys: number;

  constructor(maxKeys = 64) {
    this.#maxKeys = maxKeys;
  }

  /** The place of an entry of the container at `parent`. Any number stands for all indexes. */
  placeAt(parent: ShapeNode, key: unknown): ShapeNode {
    const order = this.#order;
    if (typeof key === 'string') return nodeForName(parent, key, order, this.#maxKeys);
    // No filter can name another kind of key, such as an object in a Map, so it gets no row.
    return typeof key === 'number' ? (parent.elements ??= emptyNode(order)) : emptyNode(order);
  }

  /** Counts an entry, and returns its place, which is the `parent` of its own entries. */
  count(parent: ShapeNode, key: unknown, type: string): ShapeNode {
    this.#order++;
    const place = this.placeAt(parent, key);
    tally(place, type, 1);
    return place;
  }

  /** For the leaf that was counted last, if its place has no `example` yet. */
  setExample(place: ShapeNode, leaf: unknown): void {
    place.example = { order: this.#order, value: typeof leaf === 'string' ? copyText(leaf) : leaf };
  }

  rows(): ShapeRow[] {
    const rows: ShapeRow[] = [];
    addRows(this.root, '', rows);
    return rows;
  }
}
