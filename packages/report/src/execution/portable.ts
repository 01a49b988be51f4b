import { isArray } from '@mangler/core';
import { isLiteral, isReference, prototypeOf } from '@mangler/core/internal';

/** Copying more values than this to each thread would cost more than the thread gains. */
const MAX_VALUES = 1_000_000;

/** Whether a copy of some data by `structuredClone` is as good to a report, and is quickly made. */
export function isPortable(data: unknown): boolean {
  const pending = [data];
  for (let left = MAX_VALUES; pending.length > 0; left--) {
    const value = pending.pop();
    if (left === 0 || typeof value === 'function' || typeof value === 'symbol') return false;
    if (!isReference(value) || prototypeOf(value) === Date.prototype) continue;
    if (!isArray(value) && !isLiteral(value)) return false;
    for (const inner of Object.values(value)) pending.push(inner);
  }
  return true;
}
