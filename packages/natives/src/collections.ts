import type { Handlers } from '@mangler/core';

export const mapHandlers: Handlers<Map<unknown, unknown>> = {
  each(map, callback) {
    for (const [key, value] of map) if (callback(key, value) === false) return;
  },
  get: true,
  clone(map, copy, keep) {
    const result = keep(new Map<unknown, unknown>());
    for (const [key, value] of map) result.set(key, copy(value));
    return result;
  },
};

export const setHandlers: Handlers<Set<unknown>> = {
  each(set, callback) {
    let index = 0;
    for (const member of set) if (callback(index++, member) === false) return;
  },
  get(set, key) {
    const wanted = typeof key === 'string' && `${+key}` === key ? +key : key;
    if (!Number.isInteger(wanted) || (wanted as number) < 0 || (wanted as number) >= set.size)
      return undefined;
    // A Set cannot tell whether it has changed, so a list of its members would go stale unseen.
    let index = 0;
    for (const member of set) if (index++ === wanted) return member;
    return undefined;
  },
  clone(set, copy, keep) {
    const result = keep(new Set());
    for (const member of set) result.add(copy(member));
    return result;
  },
};
