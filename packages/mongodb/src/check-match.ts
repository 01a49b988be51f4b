import { isArray, ManglerError } from '@mangler/core';
import { describe, isReference, timeOf } from '@mangler/core/internal';

type Entry = readonly [key: unknown, value: unknown];

/** What to write for a value that the driver would leave out, or send as another. */
function cureFor(value: unknown): string | undefined {
  if (value === undefined) return 'write null to match a missing field';
  if (typeof value === 'function') return 'call it, and write the value that it gives';
  if (typeof value === 'symbol') return 'write text';
  return Number.isNaN(timeOf(value)) ? 'write a valid Date' : undefined;
}

/** What the driver goes through in an object. An array's holes count. */
function entriesOf(object: object): Iterable<Entry> {
  if (isArray(object) || object instanceof Map) return object.entries();
  if (ArrayBuffer.isView(object) || '_bsontype' in object) return [];
  return Reflect.ownKeys(object)
    .filter((key) => Object.prototype.propertyIsEnumerable.call(object, key))
    .map((key) => [key, Reflect.get(object, key)]);
}

/** What the driver sends for a value. */
function sentFor(value: unknown): unknown {
  const { toBSON } = Object(value) as { toBSON?: unknown };
  return typeof toBSON === 'function' ? toBSON.call(value) : value;
}

/** Refuses a filter that would reach the server as another one, which may match every document. */
export function checkMatch(caller: string, match: object): void {
  const seen = new Set<object>();
  const open: [value: unknown, path: string][] = [[match, 'match']];
  for (let next; (next = open.pop());) {
    const [value, path] = [sentFor(next[0]), next[1]];
    const cure = cureFor(value);
    if (cure) {
      const message = `${caller}: the option "match" has ${describe(value)} at ${path}, which the driver would leave out or change; ${cure}`;
      throw new ManglerError('argument', message, { option: 'match' });
    }
    if (!isReference(value) || seen.size === seen.add(value).size) continue;
    for (const [key, item] of entriesOf(value)) {
      if (typeof key === 'symbol') open.push([key, `a key of ${path}`]);
      else if (isReference(item) || cureFor(item)) open.push([item, `${path}.${String(key)}`]);
    }
  }
}
