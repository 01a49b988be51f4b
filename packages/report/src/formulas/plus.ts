import { describe, isMissing, LONGEST_DATE } from '@mangler/core/internal';
import {
  Fault,
  joinTexts,
  toText,
  type Code,
  type Node,
  type NodeOf,
} from '@mangler/expr/internal';
import { AMOUNT_STEPS } from '../functions/amount.js';
import type { ReportRun } from '../report-run.js';
import { isTotalOrWindow } from '../totals/names.js';
import { calculation } from './arithmetic.js';
import { asDate, callForText } from './mistakes.js';
import { isDate, numberIn, operandOf, type Operate } from './operands.js';

const LEFT_OUT = {
  number:
    'A missing value made the whole sum missing, though another part had a value. To count it as 0, write (Number($.field) ?? 0)',
  text: 'A missing value made the whole text missing. To leave only that part out, write ($.field ?? "")',
};

/** The answer for each `+` of a chain, which would otherwise be worked out again for each later one. */
const writtenAsText = /* @__PURE__ */ new WeakMap<Node, boolean>();

/** Whether the author made it plain that this is text: by quotes, a template, or a join with either. */
export function isWrittenAsText(node: Node): boolean {
  if (node.type === 'constant') return typeof node.value === 'string';
  if (node.type === 'conditional') return isWrittenAsText(node.yes) && isWrittenAsText(node.no);
  if (node.type !== 'binary' || node.operator !== '+') return node.type === 'template';
  if (!writtenAsText.has(node)) {
    writtenAsText.set(node, isWrittenAsText(node.right) || isWrittenAsText(node.left));
  }
  return writtenAsText.get(node)!;
}

/** Missing, and not even blank text. */
function isAbsent(value: unknown): boolean {
  return typeof value !== 'string' && isMissing(value);
}

/** Refuses to join a number to the end of a date. */
function checkNoDate(run: ReportRun, text: string, days: number): void {
  if (text.length > LONGEST_DATE || !/\d\d/.test(text)) return;
  run.charge(AMOUNT_STEPS);
  const date = asDate(text);
  if (!date) return;
  const problem = `${describe(text)} + ${days} would join two texts: for a later day, write addDays(${date}, ${days})`;
  throw new Fault('argument', problem);
}

/** Refuses to join amounts or times, such as `"$5"` and `"$6"`, to each other or to a number. */
function checkNoAmounts(run: ReportRun, a: unknown, b: unknown): void {
  const mayBeOne = (value: unknown): boolean =>
    typeof value !== 'string' || (value.length < 40 && /\d/.test(value));
  if (!mayBeOne(a) || !mayBeOne(b)) return;
  run.charge(2 * AMOUNT_STEPS);
  const calls = [a, b].map((value) => {
    if (numberIn(run, value) !== undefined) return '';
    return typeof value === 'string' ? callForText(value) : undefined;
  });
  if (calls.includes(undefined)) return;
  const problem = `${describe(a)} + ${describe(b)} would join two texts: to add, write ${calls[0] || calls[1]} around each`;
  throw new Fault('argument', problem);
}

/** `+`, which adds numbers and joins words, and does not guess which is meant. */
export function plus(run: ReportRun, node: NodeOf<'binary'>, inJavaScript: Operate): Operate {
  const isJoin = isWrittenAsText(node);
  // Blank text is an empty cell, unless the author wrote it, or is already building a text.
  const isSpacer = (side: Node, other: Node): boolean =>
    isWrittenAsText(side) || (other.type !== 'constant' && isWrittenAsText(other));
  const [leftIsSpacer, rightIsSpacer] = [
    isSpacer(node.left, node.right),
    isSpacer(node.right, node.left),
  ];
  const add = calculation(run, node, inJavaScript);
  const note = run.notes.once('missing-term', node.place);
  const isNumeric = (value: unknown): boolean => numberIn(run, value) !== undefined;

  function withoutPart(side: Node, other: unknown): null {
    // The first record has no `previous`, and that is no cell left empty.
    const isTotal = !isJoin && side.type === 'call' && isTotalOrWindow(side.name);
    if (isTotal || run.isMissing(other)) return null;
    run.gaps.met++;
    note(isJoin || !isNumeric(other) ? LEFT_OUT.text : LEFT_OUT.number);
    return null;
  }

  return (left, right) => {
    const [a, b] = [operandOf(run, left), operandOf(run, right)];
    if (isAbsent(a)) return withoutPart(node.left, b);
    if (isAbsent(b)) return withoutPart(node.right, a);
    if (isDate(a) || isDate(b)) {
      const problem =
        '+ would turn a Date into text: write date(…) or dateTime(…) for its text, or addDays(…) for a later day';
      throw new Fault('argument', problem);
    }
    if (typeof a !== 'string' && typeof b !== 'string') return add(a, b);
    if (!leftIsSpacer && run.isMissing(a) && isNumeric(b)) return withoutPart(node.left, b);
    if (!rightIsSpacer && run.isMissing(b) && isNumeric(a)) return withoutPart(node.right, a);
    if (!isJoin && typeof b === 'number') checkNoDate(run, a as string, b);
    if (!isJoin && isNumeric(b) && isNumeric(a)) {
      const problem = `${describe(a)} + ${describe(b)} could be a sum or a joined text: to add, write Number(…) around what is text, and to join, use a template such as \`\${$.a}\${$.b}\``;
      throw new Fault('argument', problem);
    }
    if (!isJoin) checkNoAmounts(run, a, b);
    return inJavaScript(a, b);
  };
}

/** A template, or text with variables in it. A missing part makes all of it missing. */
export function template(run: ReportRun, node: NodeOf<'template'>, parts: readonly Code[]): Code {
  const note = run.notes.once('missing-term', node.place);
  return (self, frame) => {
    let text = '';
    let isWhole = true;
    for (const part of parts) {
      const value = operandOf(run, part(self, frame));
      if (isAbsent(value)) isWhole = false;
      else text = joinTexts(run, text, typeof value === 'string' ? value : toText(run, value));
    }
    if (isWhole) return text;
    run.chargeText(text);
    if (!run.isMissing(text)) note(LEFT_OUT.text);
    return null;
  };
}
