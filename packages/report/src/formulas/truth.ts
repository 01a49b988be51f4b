import { describe, isReference, parseDecimal, standsFor } from '@mangler/core/internal';
import {
  constantOf,
  Fault,
  placed,
  type Code,
  type Node,
  type NodeOf,
} from '@mangler/expr/internal';
import { AMOUNT_STEPS, amountsIn } from '../functions/amount.js';
import type { ReportRun } from '../report-run.js';
import { isCondition, callForText } from './mistakes.js';
import { isEmpty } from './operands.js';

/** What to write, if this is text that its author would take for false. `NO` is Norway. */
function cureForFalsehood(run: ReportRun, written: string): string | undefined {
  // Most text starts with some other letter.
  const letter = written.charCodeAt(0) | 32;
  if (letter > 96 && letter < 123 && letter !== 102 && letter !== 110 && !written.includes('0')) {
    return undefined;
  }
  run.chargeText(written);
  const text = written.trim();
  if (/^false$/i.test(text)) return '… == true';
  if (text === 'no' || text === 'No') return `… == "${text === 'no' ? 'yes' : 'Yes'}"`;
  if (!/^[^1-9]{0,9}0[^1-9]{0,20}$/.test(text) && parseDecimal(text) !== 0) return undefined;
  if (parseDecimal(text) === 0) return 'Number(…)';
  run.charge(AMOUNT_STEPS);
  return amountsIn(text).length > 0 ? callForText(text) : undefined;
}

/**
 * Whether a value holds as a condition. A missing one does not. Text such as `"false"`, `"no"` or `"0"`,
 * which JavaScript finds true, is refused.
 */
export function truthOf(run: ReportRun, given: unknown): boolean {
  if (typeof given === 'boolean') return given;
  const value = isReference(given) ? standsFor(given) : given;
  if (isEmpty(run, value)) return false;
  const cure = typeof value === 'string' ? cureForFalsehood(run, value) : undefined;
  if (cure === undefined) return Boolean(value);
  const problem = `${describe(value)} is text, which as a condition would count as true: write ${cure}, or to ask whether it is filled in, … != null`;
  throw new Fault('argument', problem);
}

/** {@link truthOf}, with the place of the condition on its fault. */
export function truthAt(run: ReportRun, { place }: Node): (value: unknown) => boolean {
  return (value) => {
    if (typeof value === 'boolean') return value;
    try {
      return truthOf(run, value);
    } catch (error) {
      throw placed(error, place);
    }
  };
}

/** `&&`, `||` or `??`. Each gives one of its sides, and treats all missing values alike. */
export function choice(run: ReportRun, node: NodeOf<'binary'>, left: Code, right: Code): Code {
  const holds = truthAt(run, node);
  if (node.operator === '&&') {
    return (self, frame) => {
      const value = left(self, frame);
      return value === true || (value !== false && holds(value)) ? right(self, frame) : value;
    };
  }
  if (node.operator === '??') {
    return (self, frame) => {
      const value = left(self, frame);
      return isEmpty(run, value) ? right(self, frame) : value;
    };
  }
  // In `$.answer || "none"`, the answer "No" is a value and no condition.
  const isFallback = !isCondition(node.right) && typeof constantOf(node.right) !== 'boolean';
  return (self, frame) => {
    const value = left(self, frame);
    const isKept = isFallback && typeof value === 'string' ? !run.isMissing(value) : holds(value);
    return isKept ? value : right(self, frame);
  };
}
