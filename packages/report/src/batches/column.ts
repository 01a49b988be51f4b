import { isReference, type Codes, type FieldPath, type Vector } from '@mangler/core/internal';
import type { Bound } from '@mangler/expr/internal';
import { bindFormula, isPure, namedPath, type Formula } from '../formulas/formula.js';
import type { ReportRun } from '../report-run.js';
import type { Cursor } from './cursor.js';
import { floatsFor, numberLoop } from './number-loop.js';
import type { Slice } from './slice.js';

/** Works a formula out for the records of a batch, up to the cursor's end. */
export type Column = (batch: Slice, cursor: Cursor) => Vector;

/** As the compiler charges for `$.name`. */
const STEPS_PER_FIELD = 3;

/** The one field that a formula reads, however often, if it reads no other. */
function onlyPath(formula: Formula, run: ReportRun): FieldPath | undefined {
  const [first, ...others] = formula.reads.map(({ steps }) => namedPath(run, steps));
  const isSame = (path: FieldPath): boolean =>
    path.length === first!.length && path.every((key, at) => key === first![at]);
  return first?.length && others.every(isSame) ? first : undefined;
}

/**
 * Makes the function that works a formula of one field out once for each entry of that field's
 * dictionary. It gives up for good at a result that is an object, which records must not share.
 */
function onceForEachEntry(
  evaluate: Bound,
): (batch: Slice, cursor: Cursor, field: Codes) => Vector | undefined {
  let entries: readonly unknown[] | undefined;
  let results: unknown[] = [];
  let isKnown = new Uint8Array(0);
  let makesObjects = false;
  return (batch, cursor, { codes, dictionary }) => {
    if (makesObjects) return undefined;
    if (dictionary !== entries) [entries, results, isKnown] = [dictionary, [], new Uint8Array(0)];
    while (results.length < dictionary.length) results.push(undefined);
    if (isKnown.length < dictionary.length) {
      const known = isKnown;
      (isKnown = new Uint8Array(2 * dictionary.length)).set(known);
    }
    const [known, { end }] = [isKnown, cursor];
    let at = 0;
    try {
      for (; at < end; at++) {
        const code = codes[at]!;
        if (known[code]) continue;
        if ((makesObjects = isReference((results[code] = evaluate(batch.rowAt(at))))))
          return undefined;
        known[code] = 1;
      }
    } catch (error) {
      cursor.stopAt(at, error);
    }
    return { kind: 'codes', codes, dictionary: results };
  };
}

/** Takes the numbers that a loop has found, and asks the formula for the others, while those are numbers too. */
function completed(
  found: Float64Array,
  floats: Float64Array,
  ask: (at: number) => unknown,
  cursor: Cursor,
): Vector {
  let values: unknown[] | undefined;
  let at = 0;
  try {
    for (const { end } = cursor; at < end; at++) {
      const number = (floats[at] = found[at]!);
      if (number === number && !values) continue;
      const value = number === number ? number : ask(at);
      if (value !== null && (typeof value !== 'number' || value !== value))
        values ??= Array.from(floats.subarray(0, at), (one) => (one === one ? one : null));
      if (values) values[at] = value;
      else floats[at] = (value as number | null) ?? NaN;
    }
  } catch (error) {
    cursor.stopAt(at, error);
  }
  return values ? { kind: 'values', values } : { kind: 'floats', floats, gap: null };
}

/** A formula that is to be worked out for each record, even if it is no more than a field. */
export function forEachRecord(formula: Formula): Formula {
  return { ...formula, path: undefined };
}

/** Binds a formula to a run, for whole batches. Its one meaning is that of {@link bindFormula}. */
export function columnOf(
  formula: Formula,
  run: ReportRun,
  evaluate: Bound = bindFormula(formula, run),
): Column {
  const path = onlyPath(formula, run);
  const byEntry = path && !formula.path && isPure(formula.body, run) && onceForEachEntry(evaluate);
  const loop = formula.body.type === 'binary' && numberLoop(formula.body, run);
  const floatsOf = floatsFor();
  return (batch, cursor) => {
    const field =
      path && (formula.path || (byEntry && batch.hasDictionaries)) && batch.column(path);
    if (field && (formula.path || field.kind === 'codes')) {
      run.charge(STEPS_PER_FIELD * cursor.end);
      const vector = byEntry ? byEntry(batch, cursor, field as Codes) : field;
      if (vector) return vector;
    }
    const found = loop && loop(batch);
    if (found) return completed(found, floatsOf(batch), (at) => evaluate(batch.rowAt(at)), cursor);
    const [records, values] = [batch.rows(), new Array<unknown>(cursor.end)];
    let at = 0;
    try {
      for (; at < values.length; at++) values[at] = evaluate(records[at]);
    } catch (error) {
      cursor.stopAt(at, error);
    }
    return { kind: 'values', values };
  };
}
