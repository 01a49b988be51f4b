// Arithmetic over whole vectors. It answers only where all is plain, and leaves the rest to the formula.
import { getOwn } from '@mangler/core/internal';
import { visitNodes, type Node } from '@mangler/expr/internal';
import { ARITHMETIC } from '../formulas/arithmetic.js';
import { fixedValue, namedPath, partOf } from '../formulas/formula.js';
import type { ReportRun } from '../report-run.js';
import { floatReader } from './floats.js';
import type { Slice } from './slice.js';

/**
 * Gives a formula's number for each record of a batch, and `NaN` where only the formula can tell. It gives
 * nothing if a field holds other things than numbers. Its next call overwrites the result.
 */
export type NumberLoop = (batch: Slice) => Float64Array | undefined;

/** Each operator keeps a vector of its own. */
const MOST_NODES = 100;
/** As the compiler charges for an operator and its operands. */
const STEPS_PER_OPERATION = 4;

/** Makes the function that gives the same memory for batch after batch. */
export function floatsFor(value = 0): (batch: Slice) => Float64Array {
  let floats = new Float64Array(0);
  return ({ length }) =>
    floats.length < length ? (floats = new Float64Array(length).fill(value)) : floats;
}

/** A field, or `Number` of one. Here `NaN` is nothing but an empty cell. */
function fieldLoop(node: Node, run: ReportRun): NumberLoop | undefined {
  const isNumberOf =
    node.type === 'call' &&
    node.name === 'Number' &&
    node.items.length === 1 &&
    !node.items[0]!.spread &&
    !getOwn(run.options.functions ?? {}, 'Number');
  const steps = partOf(isNumberOf ? node.items[0]!.value : node).path;
  if (!steps?.length) return undefined;
  const path = namedPath(run, steps);
  const floatsOf = floatReader();
  return (batch) => {
    const vector = batch.column(path);
    const floats = vector && floatsOf(vector, batch.length);
    // `Number` makes these missing, with a note.
    return isNumberOf && (floats?.includes(Infinity) || floats?.includes(-Infinity))
      ? undefined
      : floats;
  };
}

function operationLoop(
  [left, right]: readonly [NumberLoop, NumberLoop],
  calculate: (a: number, b: number, run: ReportRun) => number,
  run: ReportRun,
): NumberLoop {
  const resultsFor = floatsFor();
  return (batch) => {
    // Records that are there already are as quick to go through one by one.
    const lefts = batch.hasDictionaries ? left(batch) : undefined;
    const rights = lefts && right(batch);
    if (!rights) return undefined;
    run.charge(STEPS_PER_OPERATION * batch.length);
    const results = resultsFor(batch);
    for (let at = 0, { length } = batch; at < length; at++) {
      const result = calculate(lefts[at]!, rights[at]!, run);
      results[at] = result - result === 0 ? result : NaN;
    }
    return results;
  };
}

const orElse = (a: number, b: number): number => (a === a ? a : b);

function loopOf(node: Node, run: ReportRun): NumberLoop | undefined {
  const number = fixedValue(node, run)?.value;
  if (typeof number === 'number') return floatsFor(number);
  if (node.type !== 'binary') return fieldLoop(node, run);
  const isFallback = node.operator === '??';
  const calculate = isFallback ? orElse : ARITHMETIC[node.operator];
  const left = calculate && (isFallback ? fieldLoop : loopOf)(node.left, run);
  const right = left && loopOf(node.right, run);
  return right && operationLoop([left, right], calculate, run);
}

/** The loop for a formula of fields, numbers, arithmetic and `$.field ?? …`. */
export function numberLoop(node: Node, run: ReportRun): NumberLoop | undefined {
  let count = 0;
  visitNodes(node, () => void count++);
  return count > MOST_NODES ? undefined : loopOf(node, run);
}
