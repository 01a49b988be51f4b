import { isArray, ManglerError } from '@mangler/core';
import { intern, isMap } from '@mangler/core/internal';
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
  readonly named: Map<string | number, FilterNode[]>;
  /** Those of them that have a wildcard. */
  readonly wild: FilterNode[];
  /** The least index that they spell out. */
  lowest: number;
  /** What it costs to try a short key on them, in a meter's steps. */
  weight: number;
}

let lastId = 0;

/** A name in the one case in which names are compared. */
export function fold(name: string): string {
  // Upper case comes last because lowering a final sigma depends on its neighbours.
  return name.toLowerCase().toUpperCase();
}

function nodeOf(step: KeyPattern, spell: (name: string) => string): FilterNode {
  const globs = step.globs?.map((parts) => parts.map(spell));
  return { ...step, globs, id: ++lastId, named: new Map(), wild: [], lowest: Infinity, weight: 20 };
}

/** The node at which a filter starts, on a root that is an array or on one that is not. */
export function linkFilter(
  alternatives: readonly Alternative[],
  onArray: boolean,
  ignoreCase: boolean,
): FilterNode {
  const count = alternatives.reduce((sum, { steps }) => sum + steps.length, 0);
  if (count > MAX_STEPS) {
    throw new ManglerError('limit', `A filter may have ${MAX_STEPS} steps in all, not ${count}`);
  }
  const spell = ignoreCase ? fold : intern;
  const root = nodeOf({}, spell);
  const made = new Map<string, FilterNode>();

  const link = (up: FilterNode, step: KeyPattern): FilterNode => {
    if (step.repeats) return (up.star ??= nodeOf(step, spell));
    const way = up.id + JSON.stringify(step);
    let node = made.get(way);
    if (node) return node;
    made.set(way, (node = nodeOf(step, spell)));
    if (!step.names || step.globs?.length) {
      up.wild.push(node);
      up.weight += way.length >> 4;
    }
    for (const key of new Set([...(step.names ?? []).map(spell), ...(step.indexes ?? [])])) {
      if (!up.named.get(key)?.push(node)) up.named.set(key, [node]);
      else up.weight++;
      if (typeof key === 'number' && key < up.lowest) up.lowest = key;
    }
    return node;
  };

  for (const { anchored, steps } of alternatives) {
    const { isName, names, indexes, globs } = steps[0]!;
    // On an array `^0` is `^[0]`; before any other name, the root's index is passed over.
    const isNumber = indexes?.length === 1 && names!.length === 1 && !globs?.length;
    let node = anchored ? root : link(root, { repeats: true });
    if (anchored && onArray && isName && !isNumber) node = link(node, { anyIndex: true });
    node = steps.reduce(link, node);
    // A final `*` is one step or more.
    (node.repeats ? link(node, { anyKey: true }) : node).ends = true;
  }
  return root;
}

/** Taking each part at its first occurrence is always right, so there is no backtracking. */
function matchesGlob(parts: readonly string[], name: string): boolean {
  if (!name.startsWith(parts[0]!)) return false;
  let at = 0;
  for (let index = 0; index < parts.length - 1; index++) {
    const found = name.indexOf(parts[index]!, at);
    if (found < 0) return false;
    at = found + parts[index]!.length;
  }
  return name.slice(at).endsWith(parts.at(-1)!);
}

/** An array's index as a filter writes it from the end. Other containers have none. */
export function fromEnd(key: number, container: object): number {
  return isArray(container) ? key - container.length : NaN;
}

/** The nodes to which a key leads from one node. Only in a Map are `1` and `'1'` different keys. */
export function nodesAfter(node: FilterNode, key: unknown, container: object): FilterNode[] {
  const isName = typeof key === 'string';
  const isIndex = typeof key === 'number';
  const spelled = isName ? [key] : isIndex && key >= 0 ? [key, fromEnd(key, container)] : [];
  return [
    ...spelled
      .flatMap((one) => node.named.get(one) ?? [])
      .filter((next) => !next.isName !== isName || !isMap(container)),
    ...node.wild.filter(
      ({ anyKey, anyIndex, globs }) =>
        anyKey ?? (isName ? globs?.some((parts) => matchesGlob(parts, key)) : isIndex && anyIndex),
    ),
  ];
}
