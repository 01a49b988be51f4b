import { isArray, ManglerError } from '@mangler/core';
import { isMap } from '@mangler/core/internal';
import type { Alternative, KeyPattern } from './parse-filter.js';

const MAX_STEPS = 1000;

/** A place in a filter: the step to match now, and what follows it. After the last comes `null`. */
export interface FilterNode extends KeyPattern {
  readonly id: number;
  readonly ignoreCase: boolean;
  readonly next: FilterNode | null;
}

let lastId = 0;

// Upper case comes last because lowering a final sigma depends on its neighbours.
function fold(name: string): string {
  return name.toLowerCase().toUpperCase();
}

function link(step: KeyPattern, next: FilterNode | null, ignoreCase: boolean): FilterNode {
  const folded = ignoreCase && {
    names: step.names?.map(fold),
    globs: step.globs?.map((parts) => parts.map(fold)),
  };
  return { ...step, ...folded, id: ++lastId, ignoreCase, next };
}

/** The nodes at which a filter starts: on a root that is no array, and on one that is. */
export function linkFilter(
  alternatives: readonly Alternative[],
  ignoreCase: boolean,
): [FilterNode[], FilterNode[]] {
  const count = alternatives.reduce((sum, { steps }) => sum + steps.length, 0);
  if (count > MAX_STEPS) {
    throw new ManglerError('limit', `A filter may have ${MAX_STEPS} steps in all, not ${count}`);
  }
  const onOther: FilterNode[] = [];
  const onArray: FilterNode[] = [];
  for (const { anchored, steps } of alternatives) {
    // A final `*` is one step or more.
    const all = steps.at(-1)!.repeats ? [...steps, { anyKey: true }] : steps;
    const first = all.reduceRight<FilterNode | null>(
      (next, step) => link(step, next, ignoreCase),
      null,
    )!;
    const start = anchored ? first : link({ repeats: true }, first, false);
    // On an array `^0` is `^[0]`; before any other name, the root's index is passed over.
    const isNumber =
      first.indexes?.length === 1 && first.names?.length === 1 && !first.globs?.length;
    onOther.push(start);
    onArray.push(
      anchored && first.isName && !isNumber ? link({ anyIndex: true }, first, false) : start,
    );
  }
  return [onOther, onArray];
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

/** Whether an index of a filter, which may count from the end, is this key of the container. */
export function isAt(index: number, key: number, container: object): boolean {
  return index < 0 ? isArray(container) && container.length + index === key : index === key;
}

/** Whether a node's step matches a key. Only in a Map are `1` and `'1'` different keys. */
export function matchesKey(node: FilterNode, key: unknown, container: object): boolean {
  if (node.anyKey) return true;
  if (typeof key === 'number') {
    if (node.anyIndex) return true;
    const listed = node.indexes?.some((index) => isAt(index, key, container));
    return !!listed && !(node.isName && isMap(container));
  }
  if (typeof key !== 'string') return false;
  const name = node.ignoreCase ? fold(key) : key;
  if (node.names?.includes(name)) return node.isName === true || !isMap(container);
  return !!node.globs?.some((parts) => matchesGlob(parts, name));
}
