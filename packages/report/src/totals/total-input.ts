import { isArray } from '@mangler/core';
import { valueAt } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';
import { columnOf, forEachRecord, type Column } from '../batches/column.js';
import { keyFrom } from '../formulas/field.js';
import { bindFormula } from '../formulas/formula.js';
import { spellField } from '../formulas/spell-field.js';
import { watchSink } from '../gaps/watch.js';
import type { ReportRun } from '../report-run.js';
import { shapeAt, type Shape } from '../schema/shape.js';
import type { TotalCall } from './total-call.js';

/** A mean or a greatest value is right for the records that have one. These would be too small. */
const DROPS_WHAT_IS_LOST = /^(sum|runningSum|countIf)$/;
const TAKES_WHOLE_VALUES = /^(min|max|countDistinct)$/;

/** Why a list is refused where a total takes a field of the source, whose items are as likely meant. */
function listOfSource(
  run: ReportRun,
  { name, value }: TotalCall,
  record: Shape,
): string | undefined {
  const keys = TAKES_WHOLE_VALUES.test(name) && value!.path?.map(({ key }) => keyFrom(run, key!));
  if (!keys) return undefined;
  const { origins, item } = keys.reduce((shape, key) => shapeAt(run, shape, key), record);
  if (item || !origins.some(({ lookout }) => lookout.isGiven)) return undefined;
  const field = keys.reduce<string>(
    (from, key) => (typeof key === 'number' ? `${from}[${key}]` : spellField(key, from)),
    '$',
  );
  const unwind = keys.length > 0 ? `unwind(${field})` : 'select({item: $}) unwind($.item)';
  return `${name}(…) was given a list that is in the data: to go by its items, write ${unwind} before this step, or for the list as one value, ${name}([${field}])`;
}

function listOfOneRecord({ name }: TotalCall): string | undefined {
  if (/^(rank|previous|next|fillDown)$/.test(name)) return undefined;
  return `${name}(…) here is over all the records, but was given one record's list: for that list alone, use .reduce((a, b) => a + b, 0) or .length, or give each item a record with unwind(…) first`;
}

/**
 * The values that a total or window takes from records of a shape, if it takes any. `isBeside` says
 * that it stands beside each record, where a list in its parentheses would be misunderstood.
 */
export function inputOf(
  run: ReportRun,
  call: TotalCall,
  record: Shape,
  isBeside = false,
): Column | undefined {
  if (!call.value) return undefined;
  const { name, value } = call;
  const watch = DROPS_WHAT_IS_LOST.test(name) && watchSink(run, value, record, `${name}(…)`);
  const column = watch
    ? columnOf(forEachRecord(value), run, watch(bindFormula(value, run)))
    : columnOf(value, run);
  const problem = isBeside ? listOfOneRecord(call) : listOfSource(run, call, record);
  if (!problem) return column;
  return (batch, cursor) => {
    const vector = column(batch, cursor);
    for (let at = 0; vector.kind === 'values' && at < cursor.end; at++) {
      if (!isArray(valueAt(vector, at))) continue;
      cursor.stopAt(at, new Fault('argument', problem, call.place));
      break;
    }
    return vector;
  };
}
