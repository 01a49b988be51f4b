import { copyText } from '@mangler/core/internal';

/** What was seen at one place of the data, and the places below it. */
export interface ShapeNode {
  /** Rises in the order in which places were first seen. */
  order: number;
  count: number;
  readonly types: Map<string, number>;
  example?: { readonly order: number; readonly value: unknown };
  /** All indexes. */
  elements?: ShapeNode;
  named?: Map<string, ShapeNode>;
  /** All names, once there were too many to list. */
  anyName?: ShapeNode;
}

export function emptyNode(order: number): ShapeNode {
  return { order, count: 0, types: new Map() };
}

/** Counts values of one type at a place. */
export function tally(node: ShapeNode, type: string, count: number): void {
  node.count += count;
  node.types.set(type, (node.types.get(type) ?? 0) + count);
}

/** The place below `node` for a name. Past `maxKeys` different names, all share one. */
export function nodeForName(
  node: ShapeNode,
  name: string,
  order: number,
  maxKeys: number,
): ShapeNode {
  if (node.anyName) return node.anyName;
  const named = (node.named ??= new Map<string, ShapeNode>());
  let child = named.get(name);
  if (child) return child;
  if (named.size >= maxKeys) return collapse(node, order, maxKeys);
  named.set(copyText(name), (child = emptyNode(order)));
  return child;
}

function collapse(node: ShapeNode, order: number, maxKeys: number): ShapeNode {
  const anyName = (node.anyName ??= emptyNode(order));
  for (const child of node.named?.values() ?? []) absorb(anyName, child, maxKeys);
  node.named = undefined;
  return anyName;
}

function absorb(target: ShapeNode, source: ShapeNode, maxKeys: number): void {
  target.order = Math.min(target.order, source.order);
  for (const [type, count] of source.types) tally(target, type, count);
  const { example, elements, anyName } = source;
  if (example && example.order < (target.example?.order ?? Infinity)) target.example = example;
  if (elements) absorb((target.elements ??= emptyNode(elements.order)), elements, maxKeys);
  if (anyName) absorb(collapse(target, anyName.order, maxKeys), anyName, maxKeys);
  for (const [name, child] of source.named ?? []) {
    absorb(nodeForName(target, name, child.order, maxKeys), child, maxKeys);
  }
}
