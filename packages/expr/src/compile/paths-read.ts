import { chainOf, constantOf, partsOf, type Arrow, type Node } from '../syntax/tree.js';

/** No real path is longer, and following one would take quadratic time. */
const MAX_STEPS = 50;

const GIVES_SOME_ELEMENTS = /^(filter|reverse|slice|sort|toReversed|toSorted)$/;
const GIVES_ONE_ELEMENT = /^(at|find|findLast)$/;

interface PathStep {
  /** A literal or a variable. Without one, the step goes to each element of a list. */
  readonly key?: Node;
  /** Whether the author marked it with `?.` as one that may be absent. */
  readonly isOptional?: boolean;
}

/** A value that a lambda reads, and may use whole. */
export interface PathRead {
  /** Where it starts: the lambda itself for its first argument, or a call for that call's result. */
  readonly root: Node;
  readonly steps: readonly PathStep[];
}

/** What each parameter stands for, where that is known. */
type Scope = ReadonlyMap<string, PathRead | undefined>;

function extended({ root, steps }: PathRead, step: PathStep): PathRead | undefined {
  return steps.length < MAX_STEPS ? { root, steps: [...steps, step] } : undefined;
}

/** Which parameters of a method's callback are elements of the list. */
function isElement(method: string, parameter: number): boolean {
  if (/sort/i.test(method)) return parameter < 2;
  return parameter === (method.startsWith('reduce') ? 1 : 0);
}

/** The paths that a lambda reads, in any branch, also through the callbacks of array methods. */
export function pathsRead(lambda: Arrow): PathRead[] {
  const reads: PathRead[] = [];

  function use(node: Node, scope: Scope): void {
    const path = pathOf(node, scope);
    if (path) reads.push(path);
  }

  /** The path whose value a node gives, if any, where `path` is that of its left. */
  function follow(node: Node, path: PathRead | undefined, scope: Scope): PathRead | undefined {
    if (node.type === 'parameter') return scope.get(node.name);
    if (path && 'left' in node && node.optional && path.steps.length > 0) {
      const last = { ...path.steps.at(-1), isOptional: true };
      path = { ...path, steps: [...path.steps.slice(0, -1), last] };
    }
    if (path && node.type === 'member') {
      const { key, left, optional } = node;
      const isNamed = key.type === 'variable' || constantOf(key) !== undefined;
      const isOptional = optional && left.type !== 'member' && left.type !== 'method';
      const longer = isNamed && extended(path, { key, isOptional });
      if (longer) return longer;
    }

    if (path) reads.push(path);
    const method = node.type === 'method' ? node.name : '';
    const element = path && method ? extended(path, {}) : undefined;
    for (const part of partsOf(node)) {
      if (part.type !== 'arrow') use(part, scope);
      else {
        const own = part.parameters.map(
          (name, at) => [name, isElement(method, at) ? element : undefined] as const,
        );
        use(part.body, new Map([...scope, ...own]));
      }
    }
    if (node.type === 'call') return { root: node, steps: [] };
    if (GIVES_ONE_ELEMENT.test(method)) return element;
    return GIVES_SOME_ELEMENTS.test(method) ? path : undefined;
  }

  function pathOf(last: Node, scope: Scope): PathRead | undefined {
    let path: PathRead | undefined;
    for (const node of chainOf(last)) path = follow(node, path, scope);
    return path;
  }

  const [first = ''] = lambda.parameters;
  use(lambda.body, new Map([[first, { root: lambda, steps: [] }]]));
  return reads;
}
