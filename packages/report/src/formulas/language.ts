import { javascript, placed, type Code, type Language, type NodeOf } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import { arithmetic, unaryArithmetic } from './arithmetic.js';
import { equality } from './equality.js';
import { functionNamed, unknownFunction } from './functions.js';
import { guardedMethod } from './methods.js';
import type { Operate } from './operands.js';
import { ordering } from './ordering.js';
import { plus, template } from './plus.js';

/** For two numbers, the commonest operands. It gives `undefined` where they need a closer look. */
const ON_NUMBERS: Readonly<Record<string, (a: number, b: number) => unknown>> = {
  '+': (a, b) => finiteOrNone(a + b),
  '-': (a, b) => finiteOrNone(a - b),
  '*': (a, b) => finiteOrNone(a * b),
  '/': (a, b) => finiteOrNone(a / b),
  '<': (a, b) => a < b || (a >= b ? false : undefined),
  '<=': (a, b) => a <= b || (a > b ? false : undefined),
  '>': (a, b) => a > b || (a <= b ? false : undefined),
  '>=': (a, b) => a >= b || (a < b ? false : undefined),
};

function finiteOrNone(number: number): number | undefined {
  return number - number === 0 ? number : undefined;
}

function operatorFor(run: ReportRun, node: NodeOf<'binary'>, inJavaScript: Operate): Operate {
  const { operator } = node;
  if (operator === '+') return plus(run, node, inJavaScript);
  if (/^[<>]=?$/.test(operator)) return ordering(run, node, inJavaScript);
  return (/^[=!]=/.test(operator) ? equality : arithmetic)(run, node, inJavaScript);
}

/**
 * The language of reports, for one run. Each operator and function gives what it does in JavaScript,
 * or `null`, or an error, and never another value.
 */
export function reportLanguage(run: ReportRun): Language {
  const base = javascript(run.options);
  return {
    ...base,
    operator(node, left, right, known): Code {
      if (/^(&&|\|\||\?\?|in)$/.test(node.operator)) return base.operator(node, left, right, known);
      const operate = operatorFor(run, node, base.operation(node.operator).bind(undefined, run));
      const onNumbers = ON_NUMBERS[node.operator];
      const { constant } = known;
      return (self, frame) => {
        const a = left(self, frame);
        const b = constant ?? right(self, frame);
        if (onNumbers && typeof a === 'number' && typeof b === 'number') {
          const result = onNumbers(a, b);
          if (result !== undefined) return result;
        }
        try {
          return operate(a, b);
        } catch (error) {
          throw placed(error, node.place);
        }
      };
    },
    unary: (node) => unaryArithmetic(run, node, base.unary(node)),
    function: (node) => functionNamed(run, node, base),
    unknownFunction: (name) => unknownFunction(name, base),
    method: (node) => guardedMethod(run, node, base),
    template: (node, parts) => template(run, node, parts),
  };
}
