import { isArray, isObject } from '@mangler/core';
import { checkDepth } from '@mangler/core/internal';
import type { Goal, Key, Kind, Level } from './level.js';

function kindOf(value: unknown): Kind {
  if (value === null || value === undefined) return 'null';
  return isArray(value) ? 'array' : (typeof value as Kind);
}

/** Leads a level through the entries of a value that is built already. */
export function walkEntries(level: Level | undefined, value: unknown, depth = 0): void {
  if (!level) return;
  checkDepth(depth);
  if (isArray(value)) value.forEach((item, at) => offer(level, at, item, depth));
  else if (isObject(value))
    for (const key of Object.keys(value)) offer(level, key, value[key], depth);
}

/** Shows a level one entry that is built already. */
export function offer(level: Level, key: Key, value: unknown, depth = 0): void {
  const inner = level.enter(key, kindOf(value));
  walkEntries(inner === 'build' ? level.take(key, value) : inner, value, depth + 1);
}

/** Leads a goal through a document that is built already. */
export function walkDocument(goal: Goal, value: unknown): void {
  if (isArray(value)) walkEntries(goal.start(true), value);
  else if (goal.takesLoneValue) offer(goal.start(true)!, 0, value);
  else walkEntries(goal.start(false), value);
}
