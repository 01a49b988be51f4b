import { checkOptions, wrongKind } from '@mangler/core/internal';
import { Run } from './runtime/budget.js';
import { publish } from './runtime/fault.js';
import { prepare, toFunction } from './compile/lambda.js';
import { lambdaRules, type LambdaOptions } from './options.js';

/**
 * Turns a lambda string into a function, with no `eval`. The string is a JavaScript expression in
 * `$`, or an arrow such as `'a, b => a - b'`. It can read its arguments and `this`, but cannot call
 * or change anything in them. Each call has its own budget of steps.
 *
 * Each call is one run, with its own budget. `''` is the identity, and a body that starts with `{`
 * is an object. `Math` and a Date's `get…` and `to…` methods are those of Node 20. A member is an
 * own property, a `length`, or what `get` gives for an instance, and `in` sees own keys. Only
 * arrays and strings spread into an array. An arrow function exists only as the callback of an
 * array method. Its result is not charged at its size written out, and may share one array a
 * trillion times over.
 *
 * @throws ManglerError `'syntax'` with a line and column, or `'limit'`, when compiling; `'argument'`
 * or `'limit'` from the function.
 * @example
 * compileLambda('$.price * 2')({ price: 4 }); // 8
 * compileLambda('a, b => a - b')(5, 3); // 2
 * compileLambda('$.buyer.name')({ buyer: null }); // undefined
 * compileLambda('$.price = 0'); // throws 'syntax'
 */
export function compileLambda(
  source: string,
  options?: LambdaOptions,
): (...args: unknown[]) => unknown {
  if (typeof source !== 'string') throw wrongKind('compileLambda: the source', 'a string', source);
  const checked = checkOptions('compileLambda', options, lambdaRules);
  try {
    const lambda = prepare(source, checked);
    return toFunction(lambda, (records) => ({ run: new Run(checked), records }));
  } catch (error) {
    throw publish(error);
  }
}
