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
import { EACH } from '@mangler/path/internal';
import { keysOfPath } from '../paths.js';
import { withLambdas, type Callable, type Context, type Stage } from '../stage.js';

type Key = string | number;

/** The keys on the way to a field. */
export function keysOfField(field: unknown): readonly Key[] {
  const keys = typeof field === 'string' ? keysOfPath(field.replace(/^\$(?=[.[]|$)/, '')) : [];
  if (keys.length === 0 || keys.includes(EACH)) {
    throw Fault.wrongKind(
      'The field',
      'a path to one place, such as "lines" or "order.lines"',
      field,
    );
  }
  return keys as Key[];
}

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
function withItem(
  run: Run,
  found: unknown,
  keys: readonly Key[],
  at: number,
  item: unknown,
): unknown {
  if (at === keys.length) return item;
  run.chargeDepth(at);
  const container = found ?? (typeof keys[at] === 'number' ? [] : {});
  if (!isReference(container))
    throw Fault.wrongKind(`Setting ${describe(keys[at])}`, 'an object', found);
  const key = keyIn(container, keys[at]!);
  const child = withItem(run, readMember(run, container, key), keys, at + 1, item);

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

/** Gives a record for each element of an array, with the element at `field`. */
export function unwind(context: Context, field: unknown, lambda?: Callable): Stage {
  const { run } = context;
  if (typeof field === 'string') run.charge(field.length);
  const keys = keysOfField(field);
  const read = (record: unknown): unknown => {
    run.charge(keys.length);
    return keys.reduce((value, key) => readMember(run, value, keyIn(value, key)), record);
  };
  return withLambdas(context, [lambda], (call) => ({
    feed(batch) {
      const rows: unknown[] = [];
      for (const record of batch) {
        context.record++;
        const items = (lambda ? call(record) : read(record)) ?? [];
        run.chargeHoles(items);
        eachSlot(isArray(items) ? items : [items], (_, item) =>
          rows.push(withItem(run, record, keys, 0, item)),
        );
      }
      return rows;
    },
  }));
}
