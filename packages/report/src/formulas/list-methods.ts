import { Sorter } from '@mangler/aggregate/internal';
import { isReference, standsFor } from '@mangler/core/internal';
import { copyElements, Fault } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import { checkDatesEqual, spellSame } from './equality.js';
import { isEmpty, numberIn } from './operands.js';

/**
 * A copy of a list with `given` in place of each item that has another type and equals it by `==`, as
 * 2001 equals "2001". It is `undefined` if there is no such item.
 */
export function respelled(
  run: ReportRun,
  list: readonly unknown[],
  given: unknown,
  name: string,
): unknown[] | undefined {
  const wanted = standsFor(given);
  const isBlank = isEmpty(run, wanted);
  const number = numberIn(run, wanted);
  let copy: unknown[] | undefined;
  run.charge(Math.floor(list.length / 8));
  for (let at = 0; at < list.length; at++) {
    let item = list[at];
    if (!isBlank && typeof item === typeof wanted && typeof item !== 'object') continue;
    run.charge(1);
    let isSame: boolean | undefined;
    if (typeof item === 'number' && number !== undefined) isSame = item == number;
    else if (isEmpty(run, (item = standsFor(item)))) isSame = isBlank;
    else if (!isBlank) {
      checkDatesEqual(item, wanted, name);
      const areTwoTypes =
        typeof item !== typeof wanted && !isReference(item) && !isReference(wanted);
      isSame = areTwoTypes && spellSame(run, item, wanted);
    }
    if (isSame) (copy ??= copyElements(run, list))[at] = given;
  }
  return copy;
}

/** A copy of a list, in the order that `sort` would put its items in. */
export function sortedList(run: ReportRun, list: readonly unknown[]): unknown[] {
  run.charge(20);
  const sorter = new Sorter(run.order, [1]);
  try {
    for (const item of copyElements(run, list)) sorter.add(item, [item]);
    return sorter.finish();
  } catch (error) {
    throw Fault.from(error);
  }
}
