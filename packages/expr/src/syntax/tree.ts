import type { Place } from '../runtime/fault.js';

interface Located {
  readonly place: Place;
  /** Whether it stands in parentheses of its own. */
  grouped?: boolean;
}

/** An element, an argument or an entry. A spread has no `key`. */
export interface Item {
  readonly spread: boolean;
  readonly key?: Node;
  readonly value: Node;
}

/** A node that works on the value to its left. These form chains of any length. */
export type Link = Located & {
  readonly left: Node;
  /** Whether it follows `?.`. */
  readonly optional?: boolean;
} & (
    | { readonly type: 'binary'; readonly operator: string; readonly right: Node }
    | { readonly type: 'member'; readonly key: Node }
    | { readonly type: 'method'; readonly name: string; readonly items: readonly Item[] }
  );

export type Arrow = Located & {
  readonly type: 'arrow';
  readonly parameters: readonly string[];
  readonly body: Node;
};

export type Operand =
  | Arrow
  | (Located &
      (
        | { readonly type: 'constant'; readonly value: unknown }
        | { readonly type: 'parameter'; readonly name: string }
        | { readonly type: 'global'; readonly name: string }
        | { readonly type: 'variable'; readonly index: number }
        | { readonly type: 'this' }
        | { readonly type: 'regex'; readonly text: string }
        | { readonly type: 'template'; readonly parts: readonly Node[] }
        | { readonly type: 'array'; readonly items: readonly Item[] }
        | { readonly type: 'object'; readonly items: readonly Item[] }
        | { readonly type: 'call'; readonly name: string; readonly items: readonly Item[] }
        | { readonly type: 'unary'; readonly operator: string; readonly operand: Node }
        | {
            readonly type: 'conditional';
            readonly test: Node;
            readonly yes: Node;
            readonly no: Node;
          }
      ));

/** A parsed expression. A `'global'` is any name that is no parameter, such as `Math.max`. */
export type Node = Link | Operand;

/** The nodes of one type. */
export type NodeOf<Type extends Node['type']> = Extract<Node, { readonly type: Type }>;

/** The operand that a chain starts with, and then its links. A chain may be too long for recursion. */
export function chainOf(last: Node): Node[] {
  const chain = [last];
  for (let node = last; 'left' in node;) chain.push((node = node.left));
  return chain.reverse();
}

/** The expressions inside a node, other than a link's left. */
export function partsOf(node: Node): readonly Node[] {
  if ('items' in node) return node.items.flatMap(({ key, value }) => (key ? [key, value] : value));
  switch (node.type) {
    case 'binary':
      return [node.right];
    case 'member':
      return [node.key];
    case 'arrow':
      return [node.body];
    case 'template':
      return node.parts;
    case 'unary':
      return [node.operand];
    case 'conditional':
      return [node.test, node.yes, node.no];
    default:
      return [];
  }
}

/** The value of a node that is a literal, or the negation of a number. */
export function constantOf(node: Node | undefined): unknown {
  if (node?.type === 'constant') return node.value;
  const operand = node?.type === 'unary' && node.operator === '-' && constantOf(node.operand);
  return typeof operand === 'number' ? -operand : undefined;
}

/**
 * Calls back for each node of an expression, with the nodes that it lies inside, outermost first.
 * Returning `false` keeps it out of that node's parts.
 */
export function visitNodes(
  last: Node,
  visit: (node: Node, around: readonly Node[]) => unknown,
  around: readonly Node[] = [],
): void {
  for (const node of chainOf(last)) {
    if (visit(node, around) === false) continue;
    const inside = [...around, node];
    for (const part of partsOf(node)) visitNodes(part, visit, inside);
  }
}
