import { isArray, isObject } from '@mangler/core';
import {
  ContentMap,
  copyText,
  eachSlot,
  isReference,
  setLength,
  standsFor,
  timeOf,
} from '@mangler/core/internal';
import { keysOf, writeMember, type Run } from '@mangler/expr/internal';

/** Longer text goes by content, since V8 hashes very long text by its length alone. */
const SHORT_TEXT = 4096;

/** An equal key that nobody else can change, and that holds no larger text alive. */
function copyKey(run: Run, key: unknown, copies: Map<object, unknown>, depth = 0): unknown {
  run.charge(2);
  if (typeof key === 'string') {
    run.chargeText(key);
    return copyText(key);
  }
  if (!isReference(key)) return key;
  if (copies.has(key)) return copies.get(key);
  run.chargeDepth(depth);
  if (!isArray(key) && !isObject(key)) {
    const time = standsFor(key) === key ? timeOf(key) : undefined;
    return time === undefined ? key : new Date(time);
  }
  const copy = isArray(key) ? [] : {};
  copies.set(key, copy);
  const copyOf = (item: unknown): unknown => copyKey(run, item, copies, depth + 1);
  if (isArray(key)) {
    run.chargeHoles(key);
    eachSlot(key, (index, item) => void ((copy as unknown[])[index] = copyOf(item)));
    setLength(copy as unknown[], key.length);
  } else {
    for (const name of keysOf(run, key)) writeMember(run, copy, name, copyOf(key[name]));
  }
  return copy;
}

/**
 * Gives the entry for a key, or creates it. `create` is given the key to keep: text is a copy, and in
 * a stream so are arrays, plain objects and Dates, since the source and the reader may change theirs.
 */
interface KeyTable<Entry> {
  (key: unknown, create: (kept: unknown) => Entry): Entry;
  (key: unknown): Entry | undefined;
}

type Lookup<Entry> = (key: unknown, create?: (kept: unknown) => Entry) => Entry | undefined;

/** The table for keys of any kind. */
function contentTable<Entry>(run: Run): Lookup<Entry> {
  run.charge(40);
  const entries = new ContentMap<Entry>(run);
  const copies = new Map<object, unknown>();
  let batch = run.batchesPassed;
  return (key, create) => {
    run.charge(8);
    if (batch !== run.batchesPassed) {
      batch = run.batchesPassed;
      entries.forgetHashes();
      copies.clear();
    }
    const isCopied = typeof key === 'string' || (run.isStream && isReference(key));
    const entry = isCopied || !create ? entries.get(key) : undefined;
    if (entry !== undefined || !create) return entry;
    const kept = isCopied ? copyKey(run, key, copies) : key;
    return entries.ensure(kept, () => create(kept));
  };
}

/** Makes a table whose keys are told apart as `$eq` does. Short texts and whole numbers are quickest. */
export function keyTable<Entry>(run: Run): KeyTable<Entry> {
  const simple = new Map<string | number, Entry>();
  let others: Lookup<Entry> | undefined;
  // V8 hashes whole numbers with no secret, so a script could make them all collide. An odd factor
  // shuffles them, and keeps them apart.
  const factor = (Math.random() * 2 ** 32) | 1;

  const lookup: Lookup<Entry> = (key, create) => {
    const value = typeof key === 'object' ? standsFor(key) : key;
    let name: string | number;
    if (typeof value === 'string' && value.length <= SHORT_TEXT) {
      run.charge(4 + (value.length >> 2));
      name = value;
    } else if (typeof value === 'number' && (value | 0) === value) {
      run.charge(4);
      name = Math.imul(value, factor);
    } else {
      return (others ??= contentTable(run))(key, create);
    }
    let entry = simple.get(name);
    if (entry === undefined && create) {
      run.charge(4);
      if (typeof name === 'string') name = copyText(name);
      simple.set(name, (entry = create(typeof key === 'string' ? name : key)));
    }
    return entry;
  };
  return lookup as KeyTable<Entry>;
}
