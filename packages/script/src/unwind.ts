import { isArray, isObject } from '@mangler/core';
import {
  adoptPrototype,
  copyArray,
  describe,
  eachSlot,
  isIndex,
  isReference,
  iterate,
  iteratorOf,
} from '@mangler/core/internal';
import { Fault, keysOf, readMember, writeMember, type Run } from '@mangler/expr/internal';

type Key = string | number;

/** The key to use in a container: in an array, an index counted from its start. */
function keyIn(container: unknown, key: Key): Key {
  if (!isArray(container)) return key;
  if (typeof key === 'number' || isIndex(key)) return +key < 0 ? container.length + +key : +key;
  throw new Fault(
    'argument',
    `An array is on the way to ${describe(key)}: give an index, or unwind that array first`,
  );
}

/** A copy of `found` with `item` at the keys from `at` on. It shares all that is not on the way. */
export function withItem(
  run: Run,
  found: unknown,
  keys: readonly Key[],
  item: unknown,
  at = 0,
): unknown {
  if (at === keys.length) return item;
  run.chargeDepth(at);
  const container = found ?? (typeof keys[at] === 'number' ? [] : {});
  if (!isReference(container))
    throw Fault.wrongKind(`Setting ${describe(keys[at])}`, 'an object', found);
  const key = keyIn(container, keys[at]!);
  const child = withItem(run, readMember(run, container, key), keys, item, at + 1);

  if (isArray(container)) {
    if (+key < 0 || +key > container.length) {
      throw new Fault('argument', `An array of ${container.length} has no place ${keys[at]}`);
    }
    run.chargeHoles(container);
    eachSlot(container, () => run.charge(2));
    const copy = copyArray(container);
    copy[+key] = child;
    return copy;
  }
  const copy = {};
  const isPlain = isObject(container);
  const iterator = !isPlain && iteratorOf(container);
  if (iterator) {
    iterate(iterator, container, (name, value) => {
      run.charge(12);
      if (typeof name === 'string') run.chargeText(name);
      if (typeof name === 'string' || typeof name === 'number') writeMember(run, copy, name, value);
    });
  } else {
    for (const name of keysOf(run, container)) {
      run.charge(name.length >> 3);
      writeMember(run, copy, name, (container as Record<string, unknown>)[name]);
    }
  }
  writeMember(run, copy, key, child);
  return isPlain ? adoptPrototype(copy, container) : copy;
}

/** The items that a value is unwound into: none if it is absent, and itself if it is no list. */
export function itemsOf(run: Run, value: unknown): unknown[] {
  if (!isArray(value)) return value === null || value === undefined ? [] : [value];
  run.chargeHoles(value);
  const items: unknown[] = [];
  eachSlot(value, (_, item) => items.push(item));
  return items;
}

/** The items of a record's field. */
export function itemsAt(run: Run, record: unknown, keys: readonly Key[]): unknown[] {
  run.charge(keys.length);
  return itemsOf(
    run,
    keys.reduce((value, key) => readMember(run, value, keyIn(value, key)), record),
  );
}
