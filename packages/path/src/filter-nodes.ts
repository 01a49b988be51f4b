import { ManglerError } from '@mangler/core';
import { isMap } from '@mangler/core/internal';
import type { Alternative, KeyPattern } from './parse-filter.js';

const MAX_STEPS = 1000;

/**
 * A place in a filter: the step that leads to it, and the steps that may follow. Alternatives that
 * begin alike share their nodes, so a long list of names costs a key one lookup.
 */
export interface FilterNode extends KeyPattern {
  readonly id: number;
  /** Whether a filter ends here. */
  ends?: boolean;
  /** A `*` that follows. */
  star?: FilterNode;
  /** The other steps that follow, under each name or index that they spell out. */
  readonly named: Map<unknown, FilterNode[]>;
  /** Those of them that have a wildcard. */
  readonly wild: FilterNode[];
}

let lastId = 0;

function nodeOf(step: KeyPattern): FilterNode {
  return { ...step, id: ++lastId, named: new Map(), wild: [] };
}

/** The node at which a filter starts, on a root that is an array or on one that is not. */
export function linkFilter(alternatives: readonly Alternative[], onArray: boolean): FilterNode {
  const count = alternatives.flatMap((one) => one.steps).length;
  if (count > MAX_STEPS) {
    throw new ManglerError('limit', `A filter may have ${MAX_STEPS} steps in all, not ${count}`);
  }
  const root = nodeOf({});
  const made = new Map<string, FilterNode>();

  const link = (up: FilterNode, step: KeyPattern): FilterNode => {
    const way = JSON.stringify([up.id, step]);
    let node = made.get(way);
    if (node) return node;
    made.set(way, (node = nodeOf(step)));
    if (step.repeats) up.star = node;
    if (step.any ?? step.globs?.length) up.wild.push(node);
    for (const key of new Set(step.keys)) {
      if (!up.named.get(key)?.push(node)) up.named.set(key, [node]);
    }
    return node;
  };

  for (const { anchored, steps } of alternatives) {
    const first = steps[0]!;
    // On an array `^0` is `^[0]`; before any other name, the root's index is passed over.
    const isNumber =
      first.keys?.length === 2 && typeof first.keys[1] === 'number' && !first.globs?.length;
    let node = anchored ? root : link(root, { repeats: true });
    if (anchored && onArray && first.isName && !isNumber) node = link(node, { any: 'number' });
    node = steps.reduce(link, node);
    // A final `*` is one step or more.
    (node.repeats ? link(node, { any: true }) : node).ends = true;
  }
  return root;
}

/** Taking each part at its first occurrence is always right, so there is no backtracking. */
function matchesGlob(parts: readonly string[], name: string): boolean {
  if (!name.startsWith(parts[0]!)) return false;
  let at = 0;
  for (const part of parts.slice(0, -1)) {
    at = name.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return name.slice(at).endsWith(parts.at(-1)!);
}

/**
 * The nodes to which a key leads from one node. `fromEnd` is an array's index as a filter writes it
 * from the end. Only in a Map are `1` and `'1'` different keys.
 */
export function nodesAfter(
  node: FilterNode,
  key: unknown,
  container: object,
  fromEnd: number,
): FilterNode[] {
  const isName = typeof key === 'string';
  const spelled = typeof key === 'number' && key < 0 ? [] : [key, fromEnd];
  return [
    ...spelled
      .flatMap((one) => node.named.get(one) ?? [])
      .filter((next) => !next.isName !== isName || !isMap(container)),
    ...node.wild.filter(
      (next) =>
        next.any === true ||
        next.any === typeof key ||
        (isName && next.globs?.some((parts) => matchesGlob(parts, key))),
    ),
  ];
}
