import { isArray } from '@mangler/core';
import { isReference } from '@mangler/core/internal';
import type { Run } from '../runtime/budget.js';
import { hideFunction, joinArray, standIn, toNumber, toText } from '../runtime/convert.js';
import { Fault } from '../runtime/fault.js';
import { copyElements } from '../runtime/members.js';
import type { Method, MethodTable } from './method.js';
import { isSame, SHORT_TEXT } from './operators.js';

type List = readonly unknown[];
type Callback = (...args: unknown[]) => unknown;

/** The methods whose first argument is a callback. */
export const TAKES_CALLBACK: RegExp =
  /^(every|filter|find(Last)?(Index)?|flatMap|map|reduce(Right)?|some|sort|toSorted)$/;

/** No value in a lambda is a function, so one that arrives here was written as a callback. */
function toCallback(value: unknown, name: string): Callback {
  if (typeof value !== 'function')
    throw Fault.wrongKind(name, 'a function such as x => x.price', value);
  return value as Callback;
}

function toInteger(run: Run, value: unknown): number {
  return Math.trunc(toNumber(run, value)) || 0;
}

/** What a comparator's result says about the order, as a number. */
export function toOrder(run: Run, result: unknown): number {
  if (typeof result === 'number') return result;
  if (typeof result === 'boolean') {
    throw new Fault(
      'argument',
      'A comparator must give a number, not true or false: write a - b, not a > b',
    );
  }
  return typeof result === 'bigint' ? Number(result) : toNumber(run, result);
}

/** As `list.concat(value)`, onto a list that is ours. */
function append(run: Run, list: unknown[], value: unknown): unknown[] {
  return copyElements(run, isArray(value) ? value : [value], list);
}

function flatten(run: Run, source: List, levels: number, target: unknown[], depth = 0): unknown[] {
  run.chargeDepth(depth);
  copyElements(run, source).forEach((item) => {
    if (depth < levels && isArray(item)) flatten(run, item, levels, target, depth + 1);
    else target.push(item);
  });
  return target;
}

const visit: Method<List> = (run, list, [given], name) => {
  const callback = toCallback(given, name);
  return copyElements(run, list)[name as 'map']((item, index) => callback(item, index, list));
};

const fold: Method<List> = (run, list, args, name) => {
  const callback = toCallback(args[0], name);
  const copy = copyElements(run, list);
  if (args.length < 2 && !copy.some(() => true)) {
    throw new Fault('argument', `${name} needs a starting value for an empty array`);
  }
  return copy[name as 'reduce'](
    (all, item, index) => callback(all, item, index, list),
    ...(args.slice(1, 2) as [unknown]),
  );
};

/** Whether a list has only primitives and no holes, and so can be searched where it lies. */
function isFlat(list: List): boolean {
  for (let index = 0; index < list.length; index++) {
    if (list[index] === undefined || isReference(list[index])) return false;
  }
  return true;
}

const search: Method<List> = (run, list, args, name) => {
  const wanted = standIn(run, args[0]);
  const from = args.slice(1, 2).map((index) => toNumber(run, index));
  run.charge(Math.floor(list.length / 4));
  const isLong = typeof wanted === 'string' && wanted.length > SHORT_TEXT;
  if (isLong || wanted === undefined || !isFlat(list)) {
    list = copyElements(run, list).map((item) =>
      (isReference(item) && item === args[0]) || isSame(run, standIn(run, item), wanted)
        ? wanted
        : item,
    );
  }
  return Array.prototype[name as 'indexOf'].call(list, wanted, ...from);
};

const sort: Method<List> = (run, list, [given], name) => {
  const compare = given === undefined ? undefined : toCallback(given, name);
  const copy = copyElements(run, list);
  return (name === 'sort' ? copy : [...copy]).sort((a, b) => {
    run.charge(2);
    if (compare) return toOrder(run, compare(a, b));
    const left = toText(run, a);
    const right = toText(run, b);
    return left < right ? -1 : +(left > right);
  });
};

const reverse: Method<List> = (run, list, _, name) => {
  const copy = copyElements(run, list).reverse();
  return name === 'reverse' ? copy : [...copy];
};

export const ARRAY_METHODS: MethodTable<List> = {
  at: (run, list, [index]) => hideFunction(Array.prototype.at.call(list, toNumber(run, index))),
  concat: (run, list, args) =>
    args.reduce<unknown[]>((all, arg) => append(run, all, arg), copyElements(run, list)),
  every: visit,
  filter: visit,
  find: visit,
  findIndex: visit,
  findLast: visit,
  findLastIndex: visit,
  flat: (run, list, [levels = 1]) => flatten(run, list, toInteger(run, levels), []),
  flatMap: (run, list, [callback], name) =>
    flatten(run, visit(run, list, [toCallback(callback, name)], 'map') as List, 1, []),
  includes: search,
  indexOf: search,
  join: (run, list, [separator = ',']) => joinArray(run, list, toText(run, separator)),
  lastIndexOf: search,
  map: visit,
  reduce: fold,
  reduceRight: fold,
  reverse,
  slice: (run, list, [start, end = list.length]) => {
    const [from, to] = [start, end].map((bound) => {
      const index = toInteger(run, bound);
      return index < 0 ? Math.max(0, list.length + index) : Math.min(index, list.length);
    });
    return copyElements(run, list, [], from, to);
  },
  some: visit,
  sort,
  toReversed: reverse,
  toSorted: sort,
};
