import { isArray } from '@mangler/core';
import type { Run } from '../runtime/budget.js';
import type { Code, Frame } from './code.js';
import { Fault } from '../runtime/fault.js';
import { copyElements, copyMembers, toKey, writeMember } from '../runtime/members.js';

/** An element, argument or entry, compiled. */
export interface CompiledItem {
  readonly spread: boolean;
  readonly key: Code | undefined;
  /** The key, where it is fixed and can be assigned with no precautions. */
  readonly name: string | undefined;
  readonly value: Code;
}

function spreadInto(run: Run, list: unknown[], value: unknown): void {
  if (typeof value === 'string') {
    run.charge(value.length * 3);
    value = [...value];
  }
  if (!isArray(value)) throw Fault.wrongKind('"..."', 'an array or text', value);
  const start = list.length;
  copyElements(run, value, list);
  for (let index = start; index < list.length; index++) {
    // A spread fills holes.
    if (list[index] === undefined) list[index] = undefined;
  }
}

/** Builds an array, or the arguments of a call. */
export function compileList(
  items: readonly CompiledItem[],
): (self: unknown, frame: Frame) => unknown[] {
  if (!items.some((item) => item.spread)) {
    // Most calls have one argument, and `map` would cost more than reading it.
    const only = items.length === 1 && items[0]!.value;
    if (only) return (self, frame) => [only(self, frame)];
    return (self, frame) => items.map((item) => item.value(self, frame));
  }
  return (self, frame) => {
    const list: unknown[] = [];
    for (const { spread, value } of items) {
      if (spread) spreadInto(frame.run, list, value(self, frame));
      else list.push(value(self, frame));
    }
    return list;
  };
}

/** Builds an object. */
export function compileObject(items: readonly CompiledItem[]): Code {
  return (self, frame) => {
    const { run } = frame;
    const object: Record<string, unknown> = {};
    for (let index = 0; index < items.length; index++) {
      const { name, key, value } = items[index]!;
      if (name !== undefined) object[name] = value(self, frame);
      else if (key) writeMember(run, object, toKey(run, key(self, frame)), value(self, frame));
      else copyMembers(run, object, value(self, frame));
    }
    return object;
  };
}
