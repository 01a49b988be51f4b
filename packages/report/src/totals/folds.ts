import { foldFor, type OrderKey } from '@mangler/aggregate/internal';
import { describe } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';
import { keyTable } from '@mangler/script/internal';
import { cureForText } from '../formulas/mistakes.js';
import { finiteAt } from '../formulas/operands.js';
import { watchOrder } from '../notes/order-watch.js';
import { GroupKeys } from '../records/group-key.js';
import { kept } from '../records/groups.js';
import type { ReportRun } from '../report-run.js';
import type { TotalCall } from './total-call.js';

/** A total in one run. Each group has a state of its own. */
export interface Fold<State = unknown> {
  start(): State;
  add(state: State, value: unknown): State;
  finish(state: State): unknown;
}

/** A value's key in the one order. */
export function orderKeyOf(run: ReportRun, value: unknown): OrderKey {
  try {
    return run.order.keyOf(value);
  } catch (error) {
    throw Fault.from(error);
  }
}

/** One of `aggregate`'s totals, with a report's errors and with `null` where it has no result. */
export function arithmeticFold(
  run: ReportRun,
  { name, place }: TotalCall,
  how: Parameters<typeof foldFor>[0],
): Fold {
  const refuse = (value: unknown, reason: string): Fault => {
    const isWord = typeof value === 'string' && reason.includes('not a number');
    const advice = isWord ? `: ${cureForText(value, (inner) => `${name}(${inner})`)}` : '';
    return new Fault(
      'argument',
      `${name} cannot take ${describe(value)}, ${reason}${advice}`,
      place,
    );
  };
  const fold = foldFor(how, { meter: run, refuse });
  const finite = finiteAt(run, place, name);
  return {
    start: () => fold.start(),
    // eslint-disable-next-line @typescript-eslint/unbound-method -- These use no `this`, and a wrapper would cost a call for each record.
    add: fold.add as Fold['add'],
    finish: (state) => finite(fold.finish(state) ?? null),
  };
}

function counting(counts: (value: unknown) => boolean): Fold<number> {
  return {
    start: () => 0,
    add: (total, value) => (counts(value) ? total + 1 : total),
    finish: (total) => total,
  };
}

function countDistinct(run: ReportRun): Fold<{ count: number; seen: ReturnType<typeof keyTable> }> {
  const keys = new GroupKeys(run);
  return {
    start: () => (run.charge(20), { count: 0, seen: keyTable(run) }),
    add(state, value) {
      const key = keys.read(value);
      if (key !== null) state.seen(key, () => (run.charge(4), ++state.count));
      return state;
    },
    finish: ({ count }) => count,
  };
}

/** The least value for the sign 1, and the greatest for -1. */
function extreme(
  run: ReportRun,
  { name, place }: TotalCall,
  sign: 1 | -1,
): Fold<{ value: unknown; key?: OrderKey }> {
  const watch = watchOrder(run, place, false);
  return {
    start: () => ({ value: null, key: undefined }),
    add(best, value) {
      if (typeof value === 'number' && typeof best.value === 'number') {
        if (!(sign * (best.value - value) > 0)) return best;
      }
      const key = orderKeyOf(run, value);
      if (key.kind === 'missing') return best;
      watch(value);
      if (key.kind === 'other' || (best.key && best.key.kind !== key.kind)) {
        const values = best.key
          ? `${describe(best.value)} and ${describe(value)}, which are of different kinds`
          : `${describe(value)}, which is in no order`;
        const problem = `${name} cannot compare ${values}: write Number(…) or date(…) around the value, or use one of its fields`;
        throw new Fault('argument', problem, place);
      }
      if (best.key && run.order.compare(key, best.key, sign) >= 0) return best;
      best.value = kept(value);
      best.key = typeof value === 'string' ? orderKeyOf(run, best.value) : key;
      return best;
    },
    finish: ({ value }) => value,
  };
}

/** The value of the first or the last record. Until there is one, the state is `undefined`. */
function ofOneRecord(isFirst: boolean): Fold {
  return {
    start: () => undefined,
    add: (state, value) => (isFirst && state !== undefined ? state : kept(value ?? null)),
    finish: (state) => state ?? null,
  };
}

function list(run: ReportRun): Fold<unknown[]> {
  return {
    start: () => [],
    add(values, value) {
      run.charge(2);
      if (!run.isMissing(value)) values.push(kept(value));
      return values;
    },
    finish: (values) => values,
  };
}

/** The fold for a total. */
export function foldOf(run: ReportRun, call: TotalCall): Fold {
  switch (call.name) {
    case 'count':
      return counting(call.value ? (value) => !run.isMissing(value) : () => true);
    case 'countIf':
      return counting(Boolean);
    case 'countDistinct':
      return countDistinct(run);
    case 'median':
    case 'quantile':
      return arithmeticFold(run, call, call.setting?.(run) ?? 0.5);
    case 'min':
    case 'max':
      return extreme(run, call, call.name === 'min' ? 1 : -1);
    case 'first':
    case 'last':
      return ofOneRecord(call.name === 'first');
    case 'list':
      return list(run);
    default:
      return arithmeticFold(run, call, call.name as 'sum' | 'avg' | 'stddev');
  }
}
