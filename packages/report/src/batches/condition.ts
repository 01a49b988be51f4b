import { valueAt } from '@mangler/core/internal';
import { placed, type Bound, type Node, type NodeOf } from '@mangler/expr/internal';
import { bindFormula, partOf, type Formula } from '../formulas/formula.js';
import { truthOf } from '../formulas/truth.js';
import type { Watch } from '../gaps/watch.js';
import type { ReportRun } from '../report-run.js';
import { columnOf, forEachRecord } from './column.js';
import { Cursor } from './cursor.js';
import { numberLoop } from './number-loop.js';
import type { Slice } from './slice.js';

/** Writes the indexes of the records for which a condition holds, and says how many they are. */
type Test = (batch: Slice, cursor: Cursor, indexes: Int32Array) => number;

/** For each comparison, whether it holds where the left is below, at and above the right. */
// prettier-ignore
const OUTCOMES: Readonly<Record<string, readonly [number, number, number]>> = {
  '<': [1, 0, 0], '<=': [1, 1, 0], '>': [0, 0, 1], '>=': [0, 1, 1],
  '==': [0, 1, 0], '===': [0, 1, 0], '!=': [1, 0, 1], '!==': [1, 0, 1],
};

/** As the compiler charges for comparing a field. */
const STEPS_PER_COMPARISON = 6;

/** The conditions that `&&` joins, or the one that there is. */
function conjunctsOf(body: Node): Node[] {
  const parts: Node[] = [];
  let node = body;
  for (; node.type === 'binary' && node.operator === '&&'; node = node.left) parts.push(node.right);
  return [node, ...parts.reverse()];
}

function truthTest(formula: Formula, run: ReportRun, evaluate: Bound): Test {
  const column = columnOf(formula, run, evaluate);
  return (batch, cursor, indexes) => {
    const vector = column(batch, cursor);
    let [at, count] = [0, 0];
    try {
      for (const { end } = cursor; at < end; at++) {
        if (truthOf(run, valueAt(vector, at))) indexes[count++] = at;
      }
    } catch (error) {
      cursor.stopAt(at, placed(error, formula.body.place));
    }
    return count;
  };
}

/** Compares numbers in a loop of its own. A pair that has anything else goes to the formula. */
function comparisonTest(formula: Formula, run: ReportRun, evaluate: Bound): Test {
  const otherwise = truthTest(formula, run, evaluate);
  const node = formula.body as NodeOf<'binary'>;
  const [left, right] = [numberLoop(node.left, run), numberLoop(node.right, run)];
  if (!left || !right) return otherwise;
  const [below, same, above] = OUTCOMES[node.operator]!;
  // The formula meets one pair itself, and so knows that this place does compare numbers.
  let hasMetNumbers = false;
  return (batch, cursor, indexes) => {
    const lefts = left(batch);
    const rights = lefts && right(batch);
    if (!rights) return otherwise(batch, cursor, indexes);
    run.charge(STEPS_PER_COMPARISON * cursor.end);
    let [at, count] = [0, 0];
    try {
      for (const { end } = cursor; at < end; at++) {
        const a = lefts[at]!;
        const b = rights[at]!;
        indexes[count] = at;
        if (a === a && b === b && hasMetNumbers) count += a < b ? below : a > b ? above : same;
        else {
          hasMetNumbers ||= a === a && b === b;
          if (evaluate(batch.rowAt(at))) count++;
        }
      }
    } catch (error) {
      cursor.stopAt(at, error);
    }
    return count;
  };
}

function testOf(node: Node, run: ReportRun, watch: Watch | undefined): Test {
  const formula = partOf(node);
  const [own, evaluate] = [watch ? forEachRecord(formula) : formula, bindFormula(formula, run)];
  const isComparison = node.type === 'binary' && Object.hasOwn(OUTCOMES, node.operator);
  const watched = watch?.(evaluate) ?? evaluate;
  const test = (isComparison ? comparisonTest : truthTest)(own, run, watched);
  if (!watch || !isComparison) return test;
  // In a row that a step has made, even a number may stand for a value that was lost.
  const eachRow = truthTest(own, run, watched);
  return (batch, ...rest) => (batch.hasDictionaries ? test : eachRow)(batch, ...rest);
}

/**
 * Makes the function that gives the records of a batch for which a formula holds. Each side of an
 * `&&` is worked out for the records that the sides before it let through, as the formula would.
 */
export function conditionOf(
  formula: Formula,
  run: ReportRun,
  watchFor: (part: Node) => Watch | undefined,
): (batch: Slice, cursor: Cursor) => Slice {
  const tests = conjunctsOf(formula.body).map((node) => testOf(node, run, watchFor(node)));
  let [indexes, places] = [new Int32Array(0), new Int32Array(0)];
  return (batch, cursor) => {
    if (indexes.length < batch.length) {
      [indexes, places] = [new Int32Array(batch.length), new Int32Array(batch.length)];
    }
    let left = batch;
    for (const test of tests) {
      const own = new Cursor();
      own.begin(left.length);
      const count = test(left, own, indexes);
      const isWhole = left === batch;
      if (own.fault) cursor.stopAt(isWhole ? own.end : places[own.end]!, own.fault.error);
      // Where each record that is left lies in the batch, for a later side's fault.
      for (let at = 0; at < count; at++)
        places[at] = isWhole ? indexes[at]! : places[indexes[at]!]!;
      left = left.pick(indexes, count);
      if (count === 0) break;
    }
    return left;
  };
}
