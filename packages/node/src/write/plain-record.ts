import { isArray, isObject } from '@mangler/core';
import { isReference } from '@mangler/core/internal';
import { jsonText, jsonValue } from '@mangler/formats/internal';

function isPlain(value: unknown): boolean {
  if (!isReference(value)) return typeof value !== 'function' && typeof value !== 'symbol';
  if (isArray(value)) return value.every(isPlain);
  if (!isObject(value)) return false;
  for (const name in value) if (!isPlain(value[name])) return false;
  return true;
}

function plainFields(object: object): object {
  return Object.fromEntries(Object.entries(object).map(([name, one]) => [name, plainCell(one)]));
}

function plainCell(given: unknown): unknown {
  if (isPlain(given)) return given;
  if (isArray(given)) return given.map(plainCell);
  if (isObject(given)) return plainFields(given);
  const value = jsonValue(given);
  if (isReference(value)) return jsonText(value);
  return isPlain(value) ? value : undefined;
}

/** A record with the same cells in CSV, that loses nothing by being serialized. It has no cycle. */
export function plainRecord(given: unknown): unknown {
  if (isPlain(given)) return given;
  const record = isObject(given) ? given : jsonValue(given);
  return isReference(record) && !isArray(record) ? plainFields(record) : plainCell(record);
}
