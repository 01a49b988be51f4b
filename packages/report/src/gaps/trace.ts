// Works a formula out a second time, for the few records in which it may have lost a value, and
// follows each gap up to the result. So the first time costs nothing more.
import {
  compile,
  constantOf,
  partsOf,
  type Code,
  type Node,
  type NodeOf,
} from '@mangler/expr/internal';
import type { Formula, Supply } from '../formulas/formula.js';
import { reportLanguage } from '../formulas/language.js';
import { isCondition } from '../formulas/mistakes.js';
import { isDate, isEmpty, numberIn, operandOf } from '../formulas/operands.js';
import type { ReportRun } from '../report-run.js';
import type { Gap, Loss } from './gaps.js';
import { canLose, hasDefault, isLookup, type Survey } from './survey.js';

export function lossIn(gap: Gap | undefined): Loss | undefined {
  return typeof gap === 'object' ? gap : undefined;
}

/** The gaps of a formula's nodes in one record. */
export class Trace {
  readonly #values = new Map<Node, unknown>();
  readonly #gaps = new Map<Node, Gap | undefined>();
  readonly #evaluate: (record: unknown) => unknown;

  constructor(
    private readonly run: ReportRun,
    formula: Formula,
    private readonly parts: Survey['parts'],
    supply: Supply | undefined,
  ) {
    // A side of `&&` or `||` that is in doubt lets the other be asked, which may settle it.
    const inDoubt = new Map<Node, boolean>();
    for (const node of parts.keys()) {
      if (node.type !== 'binary') continue;
      if (node.operator === '&&') inDoubt.set(node.left, true);
      if (node.operator === '||' && isCondition(node.left)) inDoubt.set(node.left, false);
    }
    const calls = new Map<Node, number>(formula.calls.map((call, index) => [call, index]));
    const intercept = (node: Node, own: () => Code): Code => {
      const code = calls.has(node) ? supply!(calls.get(node)!) : own();
      return (self, frame) => {
        const value = code(self, frame);
        const gap = this.#gapOf(node, value, self);
        run.charge(4);
        this.#values.set(node, value);
        this.#gaps.set(node, gap);
        return lossIn(gap) ? (inDoubt.get(node) ?? value) : value;
      };
    };
    this.#evaluate = compile(formula.tree, { ...reportLanguage(run, true), intercept }).bind(run);
  }

  follow(record: unknown): this {
    this.#values.clear();
    this.#gaps.clear();
    this.#evaluate(record);
    return this;
  }

  at(node: Node): Gap | undefined {
    return this.#gaps.get(node.type === 'arrow' ? node.body : node);
  }

  #gapOf(node: Node, value: unknown, record: unknown): Gap | undefined {
    const { shape, isTotal } = this.parts.get(node)!;
    const kept = shape?.made && this.run.gaps.of(record, shape.made);
    if (kept) return kept;
    const isMissing = isEmpty(this.run, value);
    if (isTotal) return isMissing ? 'total' : undefined;
    if (node.type === 'binary') return this.#gapOfOperation(node, value);
    if (node.type === 'conditional') {
      return lossIn(this.at(node.test)) ?? this.at(node.yes) ?? this.at(node.no);
    }
    const inner = this.#gapAmong('left' in node ? [node.left, ...partsOf(node)] : partsOf(node));
    // A test, or a key of several parts, has a value though a part of it was lost.
    if (!isMissing) return node.type === 'array' || isCondition(node) ? lossIn(inner) : undefined;
    return inner ?? (isLookup(node) ? 'lookup' : undefined);
  }

  #gapAmong(nodes: readonly Node[]): Gap | undefined {
    const gaps = nodes.map((node) => this.at(node));
    return gaps.find(lossIn) ?? gaps.find(Boolean);
  }

  #gapOfOperation(node: NodeOf<'binary'>, value: unknown): Gap | undefined {
    const { operator, left, right } = node;
    const [first, second] = [lossIn(this.at(left)), lossIn(this.at(right))];
    if (operator === '&&' || (operator === '||' && isCondition(left))) {
      const isSettled = !second && Boolean(value) === (operator === '||');
      return isSettled ? undefined : (first ?? second);
    }
    if (operator === '??' || operator === '||') {
      if (first && !hasDefault(node)) return first;
      return this.#values.has(right) ? this.at(right) : first;
    }
    // A literal on the right is not worked out.
    const [a, b] = [this.#values.get(left), constantOf(right) ?? this.#values.get(right)];
    const [hasNoLeft, hasNoRight] = [isEmpty(this.run, a), isEmpty(this.run, b)];
    const asksForGap = /^[=!]=/.test(operator) && (first ? hasNoRight && !second : hasNoLeft);
    if (asksForGap) return undefined;
    const loss = first ?? second;
    if (loss) {
      const isInside = loss.whole === left || loss.whole === right;
      return isInside && /^[-+]$/.test(operator) ? { ...loss, whole: node } : loss;
    }
    if (value !== null) return undefined;
    if (hasNoLeft === hasNoRight || !canLose(node, this.parts.get(node)!)) {
      return this.#gapAmong([left, right]);
    }
    const [empty, other] = hasNoLeft ? [left, b] : [right, a];
    const gap = this.at(empty);
    const operand = operandOf(this.run, other);
    const isNumber = isDate(operand) || numberIn(this.run, operand) !== undefined;
    const isLost = isNumber && (/[-+]/.test(operator) ? gap !== 'total' : gap === 'lookup');
    return isLost ? { node, value: other, empty, whole: node, isUnmatched: gap === 'lookup' } : gap;
  }
}
