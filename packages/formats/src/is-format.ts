import { isArray } from '@mangler/core';
import type { OptionRule } from '@mangler/core/internal';
import type { Format } from './format.js';

function has(value: unknown, method: 'read' | 'open' | 'write'): boolean {
  const format = Object(value) as Record<string, unknown>;
  return typeof format.name === 'string' && typeof format[method] === 'function';
}

export function canRead(value: unknown): value is Format {
  return has(value, 'read') || has(value, 'open');
}

export function canWrite(value: unknown): value is Format {
  return has(value, 'write');
}

/** The rules for the own options of the formats among a call's options, which need not be checked yet. */
export function ownRules(options: unknown): Record<string, OptionRule> {
  const { format, formats } = Object(options) as { format?: unknown; formats?: unknown };
  const given = [...(isArray(formats) ? formats : []), format];
  const own = given.flatMap((one) => Object.entries((Object(one) as Format).options ?? {}));
  return Object.fromEntries(
    own.map(([name, option]) => [name, [option.expected, (value) => option.accepts(value)]]),
  );
}
