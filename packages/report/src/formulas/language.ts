import { javascript, placed, type Code, type Language, type NodeOf } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import { arithmetic, ARITHMETIC, unaryArithmetic } from './arithmetic.js';
import { equality } from './equality.js';
import { functionNamed, unknownFunction } from './functions.js';
import { guardedMethod } from './methods.js';
import type { Operate } from './operands.js';
import { ordering } from './ordering.js';
import { plus, template } from './plus.js';
import { choice, truthAt } from './truth.js';

/** For two numbers, the commonest operands. They give `undefined` for `NaN`, which is missing. */
const COMPARISONS: Readonly<Record<string, (a: number, b: number) => boolean | undefined>> = {
  '<': (a, b) => a < b || (a >= b ? false : undefined),
  '<=': (a, b) => a <= b || (a > b ? false : undefined),
  '>': (a, b) => a > b || (a <= b ? false : undefined),
  '>=': (a, b) => a >= b || (a < b ? false : undefined),
};

function operatorFor(
  run: ReportRun,
  node: NodeOf<'binary'>,
  inJavaScript: Operate,
  isSample: boolean,
): Operate {
  const { operator } = node;
  if (operator === '+') return plus(run, node, inJavaScript);
  if (/^[<>]=?$/.test(operator)) return ordering(run, node);
  return /^[=!]=/.test(operator)
    ? equality(run, node, isSample)
    : arithmetic(run, node, inJavaScript);
}

/**
 * The language of reports, for one run. It has JavaScript's syntax, and counts as a spreadsheet does.
 * The value of an operator or function depends on its operands alone, never on those that came before.
 * With `isSample` it will see only some of the records, and says nothing of them all.
 */
export function reportLanguage(run: ReportRun, isSample = false): Language {
  const base = javascript(run.options);
  return {
    ...base,
    operator(node, left, right, known): Code {
      const { operator } = node;
      if (operator === 'in') return base.operator(node, left, right, known);
      if (/^(&&|\|\||\?\?)$/.test(operator)) return choice(run, node, left, right);
      const operate = operatorFor(
        run,
        node,
        base.operation(operator).bind(undefined, run),
        isSample,
      );
      const [compare, calculate] = [COMPARISONS[operator], ARITHMETIC[operator]];
      const { constant } = known;
      return (self, frame) => {
        const a = left(self, frame);
        const b = constant ?? right(self, frame);
        if (typeof a === 'number' && typeof b === 'number') {
          if (calculate) {
            const result = calculate(a, b, run);
            if (result - result === 0) return result;
          } else if (compare) {
            const result = compare(a, b);
            if (result !== undefined) return result;
          }
        }
        try {
          return operate(a, b);
        } catch (error) {
          throw placed(error, node.place);
        }
      };
    },
    condition(test, code) {
      const holds = truthAt(run, test);
      return (self, frame) => holds(code(self, frame));
    },
    unary: (node) => unaryArithmetic(run, node, base.unary(node)),
    function: (node) => functionNamed(run, node, base),
    unknownFunction: (name) => unknownFunction(run, name),
    method: (node) => guardedMethod(run, node, base),
    template: (node, parts) => template(run, node, parts),
  };
}
