import { readAs, type OrderKey } from './key.js';
import { noteKey, settle, startProfile } from './profile.js';
import type { ScalarOrder } from './scalar-order.js';

function compareOfOneKind(order: ScalarOrder, a: OrderKey, b: OrderKey): number {
  const isOrdered = a.kind === b.kind && a.kind !== 'missing' && a.kind !== 'other';
  return isOrdered ? Math.sign(order.compare(a, b, 1)) : NaN;
}

/**
 * -1, 0 or 1 as `a` is below, at or above `b`; `NaN` for different kinds, or a missing value. Refuses
 * texts whose order depends on how they are read.
 */
export function comparePair(order: ScalarOrder, a: OrderKey, b: OrderKey): number {
  if (!a.readings && !b.readings && a.unit === b.unit) return compareOfOneKind(order, a, b);
  const profile = startProfile();
  noteKey(profile, a);
  noteKey(profile, b);
  return settle(order, profile, (reading) =>
    compareOfOneKind(order, readAs(a, reading), readAs(b, reading)),
  );
}
