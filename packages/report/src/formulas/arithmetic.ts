import { describe } from '@mangler/core/internal';
import { Fault, type NodeOf, type Run } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import { cureForText } from './mistakes.js';
import { checkDigits, finiteAt, operandOf, type Operate } from './operands.js';

/** Refuses an operand that is text and no number. `given` is the value that it stands for. */
export function checkArithmetic(
  run: ReportRun,
  subject: string,
  operand: unknown,
  given: unknown,
): void {
  if (typeof operand !== 'string') return;
  run.chargeText(operand);
  checkDigits(run, operand);
  if (Number.isFinite(+operand)) return;
  const advice = typeof given === 'string' ? `: ${cureForText(given)}` : '';
  throw new Fault('argument', `${subject} needs numbers, not ${describe(given)}${advice}`);
}

/** Refuses a BigInt beside a number, which JavaScript does too, in words of its own. */
export function checkBigInts(a: unknown, b: unknown): void {
  if ((typeof a === 'bigint') === (typeof b === 'bigint')) return;
  const long = typeof a === 'bigint' ? a : (b as bigint);
  const problem = `${long} is an exact whole number, which cannot be mixed with others: write Number(…) around it, if it may be rounded`;
  throw new Fault('argument', problem);
}

/** An operator such as `-` or `*`. A missing operand gives a missing result. */
export function arithmetic(run: ReportRun, node: NodeOf<'binary'>, inJavaScript: Operate): Operate {
  const { operator, place } = node;
  const finite = finiteAt(run, place, operator);
  return (left, right) => {
    const [a, b] = [operandOf(run, left), operandOf(run, right)];
    if (run.isMissing(a) || run.isMissing(b)) return null;
    checkArithmetic(run, operator, a, left);
    checkArithmetic(run, operator, b, right);
    checkBigInts(a, b);
    return finite(b === 0n && /[/%]/.test(operator) ? NaN : inJavaScript(a, b));
  };
}

type Unary = (run: Run, value: unknown) => unknown;

/** An operator with one operand. */
export function unaryArithmetic(run: ReportRun, node: NodeOf<'unary'>, inJavaScript: Unary): Unary {
  const { operator } = node;
  if (operator === '!' || operator === 'typeof') return inJavaScript;
  return (_, given) => {
    const operand = operandOf(run, given);
    if (run.isMissing(operand)) return null;
    checkArithmetic(run, operator, operand, given);
    return inJavaScript(run, operand);
  };
}
