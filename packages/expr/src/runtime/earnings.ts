import { isArray } from '@mangler/core';
import { copyText, eachSlot, isReference } from '@mangler/core/internal';

// Enough for several passes over a record: about 5 steps for each byte of its JSON.
const STEPS_PER_VALUE = 100;
const STEPS_PER_CHARACTER = 4;

/** What a record earns, at most, for all that was met before: it costs work again, but no memory. */
const MAX_SHARED = 20_000;

/** V8's weak maps crawl with a few million entries, so no more containers than this are opened. */
const MAX_CONTAINERS = 1_500_000;

/** How much there is of some data. */
export interface Size {
  readonly values: number;
  readonly characters: number;
}

export function stepsForSize({ values, characters }: Size): number {
  return values * STEPS_PER_VALUE + characters * STEPS_PER_CHARACTER;
}

/**
 * Makes the function that gives the steps that a record earns by its size. It runs no getter. In a
 * stream, where earlier records are gone, it starts afresh when it is full.
 */
export function createAppraiser(): (record: unknown, isStream: boolean) => number {
  let containers = new WeakMap<object, number>();
  let room = MAX_CONTAINERS;
  // Texts have no identity, so long ones are known by their length and their ends.
  const texts = new Set<string>();

  return (record, isStream) => {
    if (isStream && room === 0) [containers, room] = [new WeakMap(), MAX_CONTAINERS];
    let fresh = 0;
    let shared = 0;
    for (const pending = [record]; pending.length > 0;) {
      const value = pending.pop();
      if (typeof value === 'string') {
        const steps = value.length * STEPS_PER_CHARACTER;
        const mark = value.length > 100 && steps + value.slice(0, 40) + value.slice(-40);
        if (mark && texts.has(mark)) shared += steps;
        else fresh += steps;
        if (texts.size > 10_000) texts.clear();
        if (mark) texts.add(copyText(mark));
      } else if (!isReference(value)) {
        continue;
      } else if (containers.has(value)) {
        shared += containers.get(value)!;
      } else if (room > 0) {
        room--;
        const before = pending.length;
        if (isArray(value)) eachSlot(value, (_, item) => pending.push(item));
        else if (!ArrayBuffer.isView(value)) {
          for (const key of Object.keys(value)) {
            pending.push(Object.getOwnPropertyDescriptor(value, key)?.value);
          }
        }
        const steps = (pending.length - before) * STEPS_PER_VALUE;
        containers.set(value, steps);
        fresh += steps;
      }
    }
    return fresh + Math.min(shared, MAX_SHARED);
  };
}
