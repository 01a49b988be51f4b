import {
  addDecimals,
  describe,
  divideDecimals,
  multiplyDecimals,
  remainderOfDecimals,
  subtractDecimals,
  timeOf,
} from '@mangler/core/internal';
import { Fault, type NodeOf, type Run } from '@mangler/expr/internal';
import { power } from '../functions/power.js';
import type { ReportRun } from '../report-run.js';
import { cureForText } from './mistakes.js';
import { checkDigits, finiteAt, operandOf, type Operate } from './operands.js';
import { truthOf } from './truth.js';

type Calculate = (a: number, b: number, run: Run) => number;

/** Pays for a number that floats cannot scale exactly: its digits are written out, and made a BigInt. */
function chargeScale(run: Run, number: number): number {
  const size = Math.abs(number);
  if (size >= 1e15 || (size < 1e-8 && size > 0)) run.charge(40);
  return number;
}

/** What the operators of arithmetic do to two numbers. Decimals are exact. */
export const ARITHMETIC: Readonly<Record<string, Calculate>> = {
  '+': (a, b, run) => addDecimals(chargeScale(run, a), chargeScale(run, b)),
  '-': (a, b, run) => subtractDecimals(chargeScale(run, a), chargeScale(run, b)),
  '*': (a, b, run) => chargeScale(run, multiplyDecimals(a, b)),
  '/': (a, b, run) => chargeScale(run, divideDecimals(chargeScale(run, a), b)),
  '%': (a, b, run) => remainderOfDecimals(chargeScale(run, a), chargeScale(run, b)),
  '**': (a, b, run) => (run.charge(10), a === a && b === b ? power(a, b) : NaN),
};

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

function mixedBigInt(long: unknown): Fault {
  const problem = `${describe(long).replace(/n$/, '')} is an exact whole number, which cannot be mixed with others: write Number(…) around it, if it may be rounded`;
  return new Fault('argument', problem);
}

/** Works on two operands that are present, and are numbers or spell them. */
export function calculation(
  run: ReportRun,
  node: NodeOf<'binary'>,
  inJavaScript: Operate,
): Operate {
  const { operator, place } = node;
  const calculate = ARITHMETIC[operator];
  const finite = finiteAt(run, place, operator);
  const toNumber = (value: unknown): number =>
    typeof value === 'object' ? timeOf(value)! : Number(value);

  return (a, b) => {
    if (typeof a !== 'bigint' && typeof b !== 'bigint') {
      return finite(calculate ? calculate(toNumber(a), toNumber(b), run) : inJavaScript(a, b));
    }
    if (typeof a !== typeof b) throw mixedBigInt(typeof a === 'bigint' ? a : b);
    if (b === 0n && /[/%]/.test(operator)) return finite(NaN);
    const result = inJavaScript(a, b);
    // JavaScript drops the fraction of a quotient of BigInts.
    if (operator !== '/' || (result as bigint) * (b as bigint) === a) return result;
    return finite(Number(a) / Number(b));
  };
}

/** An operator such as `-` or `*`. A missing operand gives a missing result. */
export function arithmetic(run: ReportRun, node: NodeOf<'binary'>, inJavaScript: Operate): Operate {
  const { operator } = node;
  const calculate = calculation(run, node, inJavaScript);
  return (left, right) => {
    const [a, b] = [operandOf(run, left), operandOf(run, right)];
    const [hasNoLeft, hasNoRight] = [run.isMissing(a), run.isMissing(b)];
    if (hasNoLeft !== hasNoRight) run.gaps.met++;
    if (hasNoLeft || hasNoRight) return null;
    checkArithmetic(run, operator, a, left);
    checkArithmetic(run, operator, b, right);
    return calculate(a, b);
  };
}

type Unary = (run: Run, value: unknown) => unknown;

/** An operator with one operand. */
export function unaryArithmetic(run: ReportRun, node: NodeOf<'unary'>, inJavaScript: Unary): Unary {
  const { operator } = node;
  if (operator === 'typeof') return inJavaScript;
  if (operator === '!') return (_, given) => !truthOf(run, given);
  return (_, given) => {
    const operand = operandOf(run, given);
    if (run.isMissing(operand)) return null;
    checkArithmetic(run, operator, operand, given);
    return inJavaScript(run, operand);
  };
}
