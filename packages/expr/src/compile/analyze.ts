import { chainOf, constantOf, partsOf, type Arrow, type Node } from '../syntax/tree.js';

/** The steps for a call, before its arguments. */
export const CALL_STEPS = 6;

/** The steps for making an array or object, before what is in it. */
const LITERAL_STEPS = 6;

/** What can be told of a lambda before it runs. */
export interface Analysis {
  /**
   * The steps for one call of the lambda, and of each arrow in it, whichever branches it takes.
   * Large values cost more.
   */
  readonly costs: ReadonlyMap<Arrow, number>;
  readonly usesThis: boolean;
  /** The nodes that read a name from the first argument, as `$.name` does, with that name. */
  readonly fields: ReadonlyMap<Node, string>;
  /** The calls that involve `this` and no parameter from outside, and so can be worked out once. */
  readonly fixedCalls: ReadonlySet<Node>;
}

/** What one expression takes and depends on. */
interface Needs {
  cost: number;
  usesThis: boolean;
  /** How deep the outermost arrow lies whose parameter it reads; -1 if it differs in every call. */
  outermost: number;
}

function ownCost(node: Node): number {
  if (node.type === 'arrow') return 0;
  if (node.type === 'constant' && typeof node.value === 'string')
    return 1 + (node.value.length >> 3);
  if (!('items' in node)) return 1;
  const isCall = node.type === 'call' || node.type === 'method';
  return 1 + (isCall ? CALL_STEPS : LITERAL_STEPS) + 2 * node.items.filter(({ key }) => key).length;
}

/** Analyzes a parsed lambda. */
export function analyze(lambda: Arrow): Analysis {
  const costs = new Map<Arrow, number>();
  const fields = new Map<Node, string>();
  const fixedCalls = new Set<Node>();

  /** `arrows` are those around the node, outermost first. */
  function needsOf(last: Node, arrows: readonly Arrow[]): Needs {
    const needs: Needs = { cost: 0, usesThis: false, outermost: Infinity };
    const ownerOf = (name: string): number =>
      arrows.findLastIndex(({ parameters }) => parameters.includes(name));

    for (const node of chainOf(last)) {
      needs.cost += ownCost(node);
      for (const part of partsOf(node)) {
        const inner = needsOf(part, node.type === 'arrow' ? [...arrows, node] : arrows);
        if (node.type === 'arrow') costs.set(node, 1 + node.parameters.length + inner.cost);
        else needs.cost += inner.cost;
        needs.usesThis ||= inner.usesThis;
        needs.outermost = Math.min(needs.outermost, inner.outermost);
      }
      if (node.type === 'this') needs.usesThis = true;
      else if (node.type === 'parameter') {
        needs.outermost = Math.min(needs.outermost, ownerOf(node.name));
      } else if (node.type === 'member' && node.left.type === 'parameter') {
        const [{ name }, key] = [node.left, constantOf(node.key)];
        const isFirst = name === lambda.parameters[0] && ownerOf(name) === 0;
        if (isFirst && typeof key === 'string') fields.set(node, key);
      } else if (node.type !== 'method' && 'name' in node && node.name === 'Math.random') {
        needs.outermost = -1;
      }
      const isCall = node.type === 'call' || node.type === 'method';
      if (isCall && needs.usesThis && needs.outermost >= arrows.length) fixedCalls.add(node);
    }
    return needs;
  }

  const { usesThis } = needsOf(lambda, []);
  return { costs, usesThis, fields, fixedCalls };
}
