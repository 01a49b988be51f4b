// What can be told before the first record of where a formula may lose a value.
import { chainOf, constantOf, partsOf, type Node, type NodeOf } from '@mangler/expr/internal';
import { keyFrom } from '../formulas/field.js';
import { isCondition } from '../formulas/mistakes.js';
import { checkCanBeEqual } from '../formulas/never-equal.js';
import { isWrittenAsText } from '../formulas/plus.js';
import { spellField } from '../formulas/spell-field.js';
import type { ReportRun } from '../report-run.js';
import type { Shape } from '../schema/shape.js';
import { isTotalOrWindow } from '../totals/names.js';
import type { MadeColumn } from './gaps.js';

/** A message names no more fields than this, and none that is longer. */
const MOST_FIELDS = 6;
const LONGEST_FIELD = 300;

/** What is known of one node. */
export interface Part {
  /** The first few fields that it reads, as a formula spells them. */
  readonly fields: readonly string[];
  /** Whether it is the one field, and no more. */
  readonly isField?: boolean;
  /** Its shape, where an earlier step made it. */
  readonly shape?: Shape | undefined;
  /** Whether it is a total or window, or a column of them. */
  readonly isTotal?: boolean;
}

export interface Survey extends Omit<MadeColumn, 'isWanted'> {
  readonly parts: ReadonlyMap<Node, Part>;
}

/** Whether a node looks something up itself: `list.find(…)`, or `{a: 1, b: 2}[$.key]`. */
export function isLookup(node: Node): boolean {
  if (node.type === 'method') return /^find(Last)?$/.test(node.name);
  return (
    node.type === 'member' &&
    /^(object|variable)$/.test(node.left.type) &&
    constantOf(node.key) === undefined
  );
}

/** Whether `??` or `||` gives its left side a default. In `$.debit - $.credit ?? 0` that was meant for the credit alone. */
export function hasDefault({ operator, left }: NodeOf<'binary'>): boolean {
  if (operator !== '??' && (operator !== '||' || isCondition(left))) return false;
  return left.type !== 'binary' || left.grouped === true || !/^[-+*/]$/.test(left.operator);
}

/** Whether a node is arithmetic on several fields, so that one's value can go with another's gap. */
export function canLose(node: Node, { fields }: Part): boolean {
  return (
    node.type === 'binary' &&
    /^[-+*/]$/.test(node.operator) &&
    fields.length > 1 &&
    !isWrittenAsText(node)
  );
}

function partFor(
  run: ReportRun,
  node: Node,
  input: Shape | undefined,
  parts: Map<Node, Part>,
): Part {
  if (node.type === 'parameter') {
    return { fields: [node.name], isField: true, shape: node.name === '$' ? input : undefined };
  }
  const left = 'left' in node ? parts.get(node.left)! : undefined;
  if (node.type === 'member' && left!.isField && /^(constant|variable)$/.test(node.key.type)) {
    const [name, [holder]] = [String(keyFrom(run, node.key)), left!.fields as [string]];
    const shape = left!.shape?.fields.get(name);
    // The columns that a pivot does not name are its totals.
    const isTotal = shape ? shape.made?.hasTotal : left!.shape?.hasAnyName;
    const field = holder.length > LONGEST_FIELD ? holder : spellField(name, holder);
    return { fields: [field], isField: true, shape, isTotal: isTotal === true };
  }
  const fields = new Set(left?.fields);
  for (const part of partsOf(node)) for (const field of parts.get(part)!.fields) fields.add(field);
  const isTotal = node.type === 'call' && isTotalOrWindow(node.name);
  return { fields: [...fields].slice(0, MOST_FIELDS), isTotal };
}

/** Surveys a formula over records of a shape. It also refuses an `==` that an earlier step rules out. */
export function survey(run: ReportRun, body: Node, input: Shape | undefined): Survey {
  const parts = new Map<Node, Part>();
  const sources = new Set<MadeColumn>();
  const madeBy = (side: Node): Node => parts.get(side)!.shape?.made?.body ?? side;
  const losing = new Set<Node>();
  let [hasTotal, mayBeUnmatched] = [false, false];

  function visit(last: Node): void {
    for (const node of chainOf(last)) {
      partsOf(node).forEach((part) => visit(part));
      run.charge(4);
      const part = partFor(run, node, input, parts);
      const made = part.shape?.made;
      parts.set(node, part);
      if (made?.mayBeLost || made?.mayBeUnmatched) sources.add(made);
      hasTotal ||= part.isTotal === true;
      mayBeUnmatched ||= made?.mayBeUnmatched === true || isLookup(node);
      const operator = node.type === 'binary' ? node.operator : '';
      const hasLeft = 'left' in node && !(node.type === 'binary' && hasDefault(node));
      const inner = hasLeft ? [node.left, ...partsOf(node)] : partsOf(node);
      const loses = canLose(node, part) && (mayBeUnmatched || /[-+]/.test(operator));
      if (loses || made?.mayBeLost || inner.some((one) => losing.has(one))) losing.add(node);
      if (node.type === 'binary' && /^[=!]=/.test(operator)) {
        checkCanBeEqual(run, madeBy(node.left), madeBy(node.right), node);
      }
    }
  }
  visit(body);
  const mayBeLost = losing.has(body);
  return { body, parts, sources: [...sources], hasTotal, mayBeLost, mayBeUnmatched };
}

/** The shape of a formula's value, with what later steps need to know of its gaps. */
export function withMadeColumn(run: ReportRun, shape: Shape, body: Node, input: Shape): Shape {
  if (shape.made || body.type === 'parameter') return shape;
  const { sources, hasTotal, mayBeLost, mayBeUnmatched } = survey(run, body, input);
  const made = { body, sources, hasTotal, mayBeLost, mayBeUnmatched, isWanted: false };
  run.gaps.columns.set(body, made);
  return { ...shape, made };
}

/** The shape of the match that a join finds by `key`. */
export function withLookup(run: ReportRun, shape: Shape, key: Node): Shape {
  const made = {
    body: undefined,
    sources: [],
    hasTotal: false,
    mayBeLost: false,
    mayBeUnmatched: true,
    isWanted: false,
  };
  run.gaps.columns.set(key, made);
  return { ...shape, made };
}
