import { describe, standsFor, timeOf } from '@mangler/core/internal';
import { Fault, type Node, type NodeOf } from '@mangler/expr/internal';
import { besideText } from '../dates/date-as-text.js';
import type { ReportRun } from '../report-run.js';
import { variableName } from '../variables/variable-type.js';
import { callForText } from './mistakes.js';
import {
  booleanIn,
  dateAgainstText,
  isDate,
  numberIn,
  operandOf,
  type Operate,
} from './operands.js';
import { TextComparison } from './text-comparison.js';
import { isFixed, variablesIn } from './variables.js';

/** Makes the check for a side that is missing: through a variable, it would drop every record. */
function blankCheck(run: ReportRun, side: Node, operator: string): () => void {
  const variables = variablesIn(side);
  const cannotVary = isFixed(side);
  return () => {
    const blank = variables.find(({ index }) => cannotVary || run.isMissing(run.variables[index]));
    if (!blank) return;
    const { source, offset } = blank.place;
    const name = variableName(source.slice(source.indexOf('{{', offset) + 2));
    const value = run.variables[blank.index];
    const problem = run.isMissing(value)
      ? `{{${name}}} is blank, so ${operator} holds for no record: fill it in, or if blank means no limit, write ({{${name}}} == null || …) around the comparison`
      : `{{${name}}} is ${describe(value)}, which gives ${operator} nothing to compare with: fill in a number`;
    throw new Fault('argument', problem);
  };
}

/** The fault for text that spells no number, or for a list or object, beside what is not text. */
function incomparable(operator: string, given: unknown, text: string, other: unknown): Fault {
  if (isDate(other)) return dateAgainstText(text);
  if (typeof standsFor(given) !== 'string') {
    const problem = `${operator} cannot compare ${describe(given)} with ${describe(other)}: use a field or an item of it, or its .length`;
    return new Fault('argument', problem);
  }
  const cure = /^\s*\d{4}[-/]\d\d?\b/.test(text)
    ? 'year(…) for its year, or the other side as a date in quotes, such as "2024-03-01"'
    : (callForText(text) ?? 'Number(…) around it to count such text as missing');
  const problem = `${describe(text)} spells no number, so ${operator} cannot compare it with ${describe(other)}: write ${cure}`;
  return new Fault('argument', problem);
}

/** `<`, `<=`, `>` or `>=`. A missing value is in no order. */
export function ordering(run: ReportRun, node: NodeOf<'binary'>): Operate {
  const { operator } = node;
  const [isBelow, orEqual] = [operator[0] === '<', operator.length > 1];
  const [checkLeft, checkRight] = [node.left, node.right].map((side) =>
    blankCheck(run, side, operator),
  );
  const texts = new TextComparison(run, node);

  function toNumber(given: unknown, value: unknown, other: unknown): number {
    if (typeof value !== 'string') return (timeOf(value) ?? value) as number;
    const spelled =
      (typeof other === 'boolean' ? booleanIn(value) : undefined) ?? numberIn(run, value);
    if (spelled === undefined || isDate(other)) throw incomparable(operator, given, value, other);
    return spelled as number;
  }

  return (left, right) => {
    const a = besideText(run.calendar, operandOf(run, left), right);
    const b = besideText(run.calendar, operandOf(run, right), left);
    const [hasNoLeft, hasNoRight] = [run.isMissing(a), run.isMissing(b)];
    if (hasNoLeft) checkLeft!();
    if (hasNoRight) checkRight!();
    if (hasNoLeft || hasNoRight) return null;
    const areTexts = typeof a === 'string' && typeof b === 'string';
    // JavaScript orders a BigInt and a number exactly.
    const x = areTexts ? texts.compare(a, b) : toNumber(left, a, b);
    const y = areTexts ? 0 : toNumber(right, b, a);
    return x < y ? isBelow : x > y ? !isBelow : orEqual;
  };
}
