import type { Place } from './fault.js';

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
export type Link = Located & { readonly left: Node } & (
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
        | { readonly type: 'parameter' | 'global'; readonly name: string }
        | { readonly type: 'variable'; readonly index: number }
        | { readonly type: 'this' }
        | { readonly type: 'regex'; readonly text: string }
        | { readonly type: 'template'; readonly parts: readonly Node[] }
        | { readonly type: 'array' | 'object'; readonly items: readonly Item[] }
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
