import { isArray, isObject } from '@mangler/core';
import { ContentMap, eachElement, isReference } from '@mangler/core/internal';
import { keysOf, LONG_KEY, toText, type Run } from '@mangler/expr/internal';

/** Pays for hashing and comparing a key. Equality looks at a shared container once, and so do we. */
function chargeKey(run: Run, key: unknown, seen: Set<object>, depth: number): void {
  run.charge(typeof key === 'string' ? 2 + (key.length >> 2) : typeof key === 'bigint' ? 40 : 4);
  if (!isReference(key) || seen.has(key)) return;
  seen.add(key);
  run.chargeDepth(depth);
  run.charge(12);
  if (isArray(key)) {
    eachElement(key, (_, item) => chargeKey(run, item, seen, depth + 1));
  } else if (isObject(key)) {
    for (const name of keysOf(run, key)) {
      run.charge(name.length >> 2);
      chargeKey(run, key[name], seen, depth + 1);
    }
  }
}

/** Makes the function that gives the entry for a key, told apart as `$eq` does, or creates it. */
export function keyTable<Entry>(run: Run): (key: unknown, create: () => Entry) => Entry {
  const entries = new ContentMap<Entry>();
  // V8 hashes numbers and very long texts with no secret, so a script could make them all collide.
  // They are kept in forms whose hash has one.
  const respelled = new ContentMap<Entry>();
  return (key, create) => {
    if (typeof key === 'number' || typeof key === 'bigint') {
      run.charge(10);
      return respelled.ensure(typeof key + toText(run, key), create);
    }
    if (isReference(key)) chargeKey(run, key, new Set(), 0);
    else run.charge(typeof key === 'string' ? 4 + (key.length >> 2) : 4);
    return typeof key === 'string' && key.length > LONG_KEY
      ? respelled.ensure([key], create)
      : entries.ensure(key, create);
  };
}
