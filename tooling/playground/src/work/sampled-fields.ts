import { isObject, type DeclaredFields, type DeclaredType } from '@mangler/mangler';

const SAMPLE = 500;
/** The most names in all, and the most levels, that the editor is told of. */
const MAX_NAMES = 2000;
const MAX_DEPTH = 4;

const TYPES: Readonly<Record<string, DeclaredType>> = {
  number: 'number',
  bigint: 'number',
  string: 'text',
  boolean: 'boolean',
};

/** Values from all through a list, without those that are missing. */
function sampleOf(values: readonly unknown[]): unknown[] {
  const stride = Math.ceil(values.length / SAMPLE);
  const sample = Array.from(
    { length: Math.ceil(values.length / stride) },
    (_, at) => values[at * stride],
  );
  return sample.filter((value) => value !== null && value !== undefined);
}

/** The fields that a sample of some records has, for the editor to complete. */
export function sampledFields(records: readonly unknown[]): DeclaredFields | undefined {
  let namesLeft = MAX_NAMES;

  function typeOf(values: readonly unknown[], depth: number): DeclaredType {
    const sample = sampleOf(values);
    if (sample.length === 0 || depth > MAX_DEPTH) return 'any';
    if (sample.every(Array.isArray)) return [typeOf(sample.flatMap(sampleOf), depth + 1)];
    if (sample.every(isObject)) return fieldsOf(sample, depth) ?? 'any';
    const [type = 'any', ...others] = new Set(sample.map((value) => TYPES[typeof value]));
    return others.length === 0 ? type : 'any';
  }

  function fieldsOf(objects: readonly object[], depth: number): DeclaredFields | undefined {
    const byName = new Map<string, unknown[]>();
    for (const object of objects) {
      for (const [name, value] of Object.entries(object)) {
        (byName.get(name) ?? byName.set(name, []).get(name)!).push(value);
      }
      if (byName.size > namesLeft) return undefined;
    }
    namesLeft -= byName.size;
    return Object.fromEntries([...byName].map(([name, all]) => [name, typeOf(all, depth + 1)]));
  }

  const objects = sampleOf(records).filter(isObject);
  return objects.length > 0 ? fieldsOf(objects, 0) : undefined;
}
