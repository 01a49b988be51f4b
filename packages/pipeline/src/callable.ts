import { bind, type Compiled, type Node } from '@mangler/expr/internal';
import type { Callable } from './stage.js';

function isParameter(node: Node | undefined, name: string | undefined): boolean {
  return node?.type === 'parameter' && node.name === name;
}

/** A compiled string as the argument of a step. */
export function fromCompiled(lambda: Compiled): Callable {
  const { parameters, body } = lambda.tree;
  return {
    parameters: parameters.length,
    usesThis: lambda.usesThis,
    appends:
      body.type === 'method' &&
      body.name === 'concat' &&
      isParameter(body.left, parameters[1]) &&
      body.items.length === 1 &&
      body.items.every(({ spread, value }) => !spread && isParameter(value, parameters[2])),
    bind: (run, records) => bind(lambda, run, records),
  };
}

/** A function of the host's as the argument of a step. Only the class is given these. */
export function fromFunction(lambda: (...args: unknown[]) => unknown): Callable {
  return { parameters: lambda.length, usesThis: true, bind: (_, records) => lambda.bind(records) };
}

/** Whether a lambda gives only a part of its argument, as `$.a.b` does, and so builds nothing. */
export function onlyReads({ tree }: Compiled): boolean {
  let node = tree.body;
  while (node.type === 'member') node = node.left;
  return node.type === 'parameter';
}
