import { Fault, type Compiled, type Node, type Run } from '@mangler/expr/internal';
import type { Callable } from './engine/stage.js';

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
    bind: (run, records) => lambda.bind(run, records),
  };
}

/** A promise is truthy and in no order, so as a test or a key it would quietly go wrong. */
function settled(result: unknown): unknown {
  if (!(result instanceof Promise)) return result;
  // Nobody else will see how it ends.
  result.catch(() => {});
  throw new Fault('argument', 'The function cannot be async: await its data first');
}

/** A function of the host's as the argument of a step. Only the class is given these. */
export function fromFunction(
  lambda: (...args: unknown[]) => unknown,
  mayBeAsync: boolean | undefined,
): Callable {
  return {
    parameters: lambda.length,
    usesThis: true,
    bind: (_, records) =>
      mayBeAsync ? lambda.bind(records) : (...args) => settled(lambda.apply(records, args)),
  };
}

/** Whether a lambda gives only a part of its argument, as `$.a.b` does, and so builds nothing. */
export function onlyReads({ tree }: Compiled): boolean {
  let node = tree.body;
  while (node.type === 'member') node = node.left;
  return node.type === 'parameter';
}

/**
 * The lambda strings behind the functions that a script gave to a host's method. One that the method
 * passes on to a step is checked, and sees `this`, as a string would, within the script's run.
 */
export const scriptLambdas: WeakMap<object, { lambda: Compiled; run: Run }> =
  /* @__PURE__ */ new WeakMap();
