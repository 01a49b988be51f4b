import { isArray } from '@mangler/core';
import {
  checkDepth,
  isLiteral,
  isMap,
  isReference,
  isSet,
  say,
  standsFor,
} from '@mangler/core/internal';
import { writeError } from './write-error.js';

/** Deeper values, and so cycles, are left to the careful way. */
const PLAIN_DEPTH = 64;

/** Whether `JSON.stringify`, which is several times as fast, writes a value rightly. */
function isPlain(value: unknown, depth: number): boolean {
  if (!isReference(value)) return typeof value !== 'bigint';
  if (depth > PLAIN_DEPTH) return false;
  if (isArray(value)) {
    for (const item of value) if (!isPlain(item, depth + 1)) return false;
    return true;
  }
  if (!isLiteral(value)) return value instanceof Date;
  for (const key in value) if (!isPlain(value[key], depth + 1)) return false;
  return true;
}

/** What stands for a value in JSON. `JSON.stringify` would write a Map or a Set as `{}`. */
export function jsonValue(given: unknown): unknown {
  const value = typeof given === 'object' ? standsFor(given) : given;
  if (!isReference(value)) return value;
  if (value instanceof Promise) {
    throw writeError(
      'argument',
      say`a record is or holds a promise: await Promise.all(records) first`,
    );
  }
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === 'function') return toJSON.call(value);
  if (isSet(value)) return [...value];
  if (isMap(value)) {
    const hasNames = [...value.keys()].every((key) => typeof key === 'string');
    return hasNames ? Object.fromEntries(value as Map<string, unknown>) : [...value];
  }
  const isBoxed = value instanceof String || value instanceof Number || value instanceof Boolean;
  return isBoxed ? value.valueOf() : value;
}

/** Adds a container to those that are being written, unless it is among them or lies too deep. */
export function enter(ancestors: unknown[], container: unknown): void {
  if (ancestors.includes(container)) {
    throw writeError('cycle', say`a record leads back to an object above it`);
  }
  checkDepth(ancestors.length);
  ancestors.push(container);
}

/**
 * A value as JSON, with BigInts as bare digits. `order` gives the place of top-level keys, which an
 * object cannot keep for names like `2024`.
 */
export function jsonText(root: unknown, indent = '', order?: ReadonlyMap<string, number>): string {
  if (Number.isFinite(root)) return String(root);
  if (!order && isPlain(root, 0)) return JSON.stringify(root, null, indent) ?? 'null';
  const ancestors: unknown[] = [];

  function write(given: unknown, margin: string): string | undefined {
    const value = jsonValue(given);
    if (typeof value === 'bigint') return String(value);
    if (!isReference(value)) return JSON.stringify(value);
    enter(ancestors, given);
    const inner = margin + indent;
    const parts: string[] = [];
    if (isArray(value)) for (const item of value) parts.push(write(item, inner) ?? 'null');
    else {
      const keys = Object.keys(value);
      if (order && ancestors.length === 1) {
        keys.sort(
          (left, right) => (order.get(left) ?? order.size) - (order.get(right) ?? order.size),
        );
      }
      for (const key of keys) {
        const text = write((value as Record<string, unknown>)[key], inner);
        if (text !== undefined) parts.push(`${JSON.stringify(key)}:${indent && ' '}${text}`);
      }
    }
    ancestors.pop();
    const inside = parts.length > 0 ? inner + parts.join(`,${inner}`) + margin : '';
    return isArray(value) ? `[${inside}]` : `{${inside}}`;
  }
  return write(root, indent && '\n') ?? 'null';
}
