import * as m from '@mangler/mangler';

/** The library with no types, since these calls take whatever a test hands them. */
const loose = m as unknown as Record<keyof typeof m, (...args: unknown[]) => unknown>;

type Calls = Record<string, (data: unknown) => unknown>;

const always = (): boolean => true;
const rowsOf = (data: unknown): unknown[] => [{ data }, { data: [data] }];

/** A call of each function that promises to leave its input alone, made to go through all of it. */
export const readingCalls: Calls = {
  each: (data) => loose.each(data, always),
  explore: (data) => loose.explore(data, always),
  clone: (data) => loose.clone(data),
  isEmpty: (data) => loose.isEmpty(data),
  getPath: (data) => loose.getPath(data, 'a.b[].c'),
  setPath: (data) => loose.setPath(data, '[0]', 1),
  extract: (data) => loose.extract(data, '*', { drilldown: true }),
  'extract with test': (data) => loose.extract({ data }, 'data', { test: Number.isNaN }),
  'extract with once': (data) => loose.extract(data, 'none', { once: true }),
  'extract with a RegExp': (data) => loose.extract(data, /^none/),
  locate: (data) => loose.locate(data, '*', { drilldown: true }),
  update: (data) => loose.update(data, '*', () => 0, { test: Number.isFinite }),
  omit: (data) => loose.omit(data, '*', { test: Number.isFinite }),
  shape: (data) => loose.shape(data),
  // A short list is compared object by object, which stops at the first difference.
  $in: (data) => loose.test(data, { $in: Array.from({ length: 20 }, (_, none) => ({ none })) }),
  'conditions on arrays': (data) =>
    loose.test(data, { $or: [[9], { $gt: 9 }, { 'a.b': 9 }, { $elemMatch: 9 }, /none/] }),
  find: (data) => loose.find(data, { a: 9 }),
  first: (data) => loose.first(data, 9),
  last: (data) => loose.last(data, 9),
  sum: (data) => loose.aggregate([data], 'sum'),
  max: (data) => loose.aggregate([data], 'max'),
  median: (data) => loose.aggregate([data], 'median'),
  top: (data) => loose.aggregate(data, loose.top(2)),
  cnt: (data) => loose.aggregate([data], 'cnt', ''),
  distinct: (data) => loose.aggregate([data, data], 'distinct'),
  group: (data) => loose.aggregate([data], 'cnt', { group: '' }),
  summarize: (data) => loose.summarize(rowsOf(data), { by: 'data' }),
  sortBy: (data) => loose.sortBy(rowsOf(data), 'data'),
  // A path would be refused where no item has it.
  index: (data) =>
    loose.index(data, (_: unknown, item: unknown): unknown => loose.getPath(item, 'a')),
  indexMap: (data) => loose.indexMap(data, ''),
  join: (data) => loose.join([{ data }], [{ data }], { on: 'data', as: 'other' }),
  transformKeys: (data) => loose.transformKeys(data, 'title'),
  'transformKeys with skip': (data) => loose.transformKeys(data, { to: 'title', skip: 'none' }),
  flatten: (data) => loose.flatten(data),
  unflatten: (data) => loose.unflatten(data),
  'merge, of its source': (data) => loose.merge({}, data),
  'a chain': (data) => m.Mangler(data).copy().clone(),
};

/** A call of each function that works in place. */
export const writingCalls: Calls = {
  filter: (data) => loose.filter(data, { $type: 'object' }),
  'extract with key': (data) =>
    loose.extract(data, '*', { key: true, prop: true, drilldown: true }),
  transform: (data) => loose.transform(data, 'title'),
  rename: (data) => loose.rename(data, { a: 'b', c: '__proto__' }),
  merge: (data) => loose.merge(data, { a: 1, ['__proto__']: { polluted: 1 } }),
  deflate: (data) => loose.deflate(data),
  inflate: (data) => loose.inflate(data, { from: 'auto' }),
};

/** `'ok'`, or the code of the ManglerError that the call threw. Any other error passes through. */
export function outcome(call: () => unknown): string {
  try {
    call();
    return 'ok';
  } catch (error) {
    if (error instanceof m.ManglerError) return error.code;
    throw error;
  }
}
