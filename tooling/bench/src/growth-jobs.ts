import * as m from '@mangler/mangler';

/** Builds the input for a size, untimed, and returns the call to measure. */
export type GrowthJob = (size: number) => () => unknown;

const range = (size: number): number[] => Array.from({ length: size }, (_, n) => n);

const rows = (size: number): Record<string, unknown>[] =>
  range(size).map((id) => ({
    id,
    group_name: `g${id % (size / 10)}`,
    key: { region: id % 7, parts: [{ code: (id * 7919) % size }] },
  }));

const wide = (size: number, name: (n: number) => string): Record<string, unknown> =>
  Object.fromEntries(range(size).map((n) => [name(n), { n }]));

function on<Data>(
  make: (size: number) => Data,
  call: (data: Data, size: number) => unknown,
): GrowthJob {
  return (size) => {
    const data = make(size);
    return () => call(data, size);
  };
}

const onRows = (call: (data: Record<string, unknown>[], size: number) => unknown): GrowthJob =>
  on(rows, call);
const eachRow = (call: (row: Record<string, unknown>) => unknown): GrowthJob =>
  onRows((data) => data.map(call));
const classes = (size: number): (new () => object)[] => range(size / 10).map(() => class {});

/** Every public function, by its name and then any variation. Each should be about linear. */
export const growthJobs: Readonly<Record<string, GrowthJob>> = {
  'isArray, isObject, isEmpty, compareType, get': eachRow(
    (row) =>
      m.isArray(row) ||
      m.isEmpty(row) ||
      (m.isObject(row) && m.compareType(row, {}) && m.get(row, 'id')),
  ),
  'registerType, mergeType, getIterator, getGetter, getCloner, removeType': on(classes, (types) => {
    for (const type of types) m.registerType(type, { each: 'object' });
    for (const type of types) m.mergeType(type, { get: 'object' });
    return types.map((type) => [
      m.getIterator(type),
      m.getGetter(type),
      m.getCloner(type),
      m.removeType(type),
    ]);
  }),
  registerPlugin: on(classes, (types) =>
    m.registerPlugin({ name: 'many', types: types.map((type) => [type, { each: 'object' }]) })(),
  ),
  each: onRows((data) => m.each(data, (_, row) => m.each(row, () => true))),
  explore: onRows((data) => m.explore(data, () => true)),
  clone: onRows((data) => m.clone(data)),
  getPath: onRows((data) => m.getPath(data, 'key.parts.code')),
  compilePath: onRows((data) => data.map(m.compilePath('key.parts[0].code'))),
  setPath: eachRow((row) => m.setPath(row, 'key.parts[0].code', 1)),
  extract: onRows((data) => m.extract(data, 'code')),
  'extract, with once': onRows((data) => m.extract(data, 'code', { once: true })),
  'extract, with many * and ?': onRows((data) =>
    m.extract(data, '*.?e?.*.?.*.?a?r?.*[].*.?o?d?|?.?.?.?', { drilldown: true }),
  ),
  'extract, with a filter that grows': on(
    (size) => ({
      data: range(size / 200).reduce<object>((a) => ({ a, b: { a: 1 } }), {}),
      filter: '*.?a?.'.repeat(size / 2000) + 'none',
    }),
    ({ data, filter }) => range(200).map(() => m.extract(data, filter)),
  ),
  'extract, with ? on a long key': on(
    (size) => range(20).map((n) => ({ ['a'.repeat(size) + n + Math.random()]: 1 })),
    (data) => m.extract(data, `${'?a'.repeat(30)}?b?`),
  ),
  locate: onRows((data) => m.locate(data, 'code')),
  update: onRows((data) => m.update(data, 'code', () => 0)),
  omit: onRows((data) => m.omit(data, '^[]', { test: (row) => Number(m.get(row, 'id')) % 2 })),
  shape: on(
    (size) => wide(size, (n) => `id${n}`),
    (data) => m.shape(data),
  ),
  'test, a long $all': on(range, (list) => m.test(list, { $all: list })),
  'compileQuery, find, a long $in': onRows((data, size) =>
    m.find(data, m.compileQuery({ id: { $in: range(size) } })),
  ),
  'find, a long $in of objects': onRows((data) =>
    m.find(data, { key: { $in: data.map(({ key }) => key) } }),
  ),
  'first, findOne, last': onRows((data) =>
    [m.first, m.findOne, m.last].map((search) => search(data, { id: -1 })),
  ),
  filter: onRows((data) => m.filter(data, { id: { $mod: [2, 0] } })),
  aggregate: onRows((data) => m.aggregate(data, 'avg', { value: 'id', group: 'group_name' })),
  'aggregate, distinct object keys': onRows((data) => m.aggregate(data, 'distinct', 'key')),
  'quantile, top': onRows((data, size) =>
    [m.quantile(0.9), m.top(size / 10)].map((how) => m.aggregate(data, how, 'key.parts[0].code')),
  ),
  'summarize, by object keys': onRows((data) =>
    m.summarize(data, { by: ['group_name', 'key'], measures: { n: 'cnt' } }),
  ),
  index: onRows((data) => m.index(data, ['group_name', 'id'])),
  indexMap: onRows((data) => m.indexMap(data, 'group_name', { duplicates: 'all' })),
  'join, on object keys': onRows((data) =>
    m.join(data, data, { on: 'key', as: 'same', many: true }),
  ),
  tokenize: on(
    (size) => 'parseXMLFile2'.repeat(size),
    (name) => m.tokenize(name),
  ),
  transform: onRows((data) => m.transform(data, 'camel')),
  transformKeys: on(
    (size) => wide(size, (n) => `key_${n}`),
    (data) => m.transformKeys(data, 'camel'),
  ),
  rename: onRows((data) => m.rename(data, { id: 'number' })),
  merge: onRows((data) => m.merge(data, { seen: true })),
  'flatten, unflatten': onRows((data) => m.unflatten(m.flatten(data))),
  deflate: on(
    (size) => wide(size, (n) => `k${n}`),
    (data) => m.deflate(data),
  ),
  inflate: on(
    (size) => wide(size, (n) => `list_${n}_item`),
    (data) => m.inflate(data),
  ),
  'Mangler, isMangler': onRows((data) =>
    m.isMangler(
      m
        .Mangler(data)
        .extract('parts')
        .find({ code: { $gt: 5 } })
        .clone(),
    ),
  ),
  compileLambda: onRows((data) => data.map(m.compileLambda('$.key.parts.map(p => p.code * 2)'))),
  Aggregate: onRows((data) =>
    new m.Aggregate(data).distinct('$.key').sort('$.group_name').unwind('key.parts').count(),
  ),
  'compilePipeline, a share of the total': onRows((data) =>
    m.compilePipeline('select("$.id / this.reduce((sum, row) => sum + row.id, 0)")')(data),
  ),
  'executePipeline, mapReduce': onRows((data) =>
    m.executePipeline(
      'mapReduce("{key: $.id % 2, value: [$.id]}", "_, all, more => all.concat(more)")',
      data,
    ),
  ),
};

/** Jobs that read from a source, and should hold the same memory however much it gives. */
export const flatJobs: Readonly<Record<string, (source: Iterable<{ n: number }>) => unknown>> = {
  'aggregate, by group': (source) =>
    m.aggregate(source, 'avg', { value: 'n', group: (_, { n }) => n % 10 }),
  'summarize, with top': (source) =>
    m.summarize(source, { by: { g: ({ n }) => n % 10 }, measures: { best: [m.top(3), 'n'] } }),
  'getPath, all paths different': (source) =>
    m.first(source, ({ n }) => m.getPath({}, `a.b${n}[${n}]`)),
  'extract, all filters different': (source) =>
    m.first(source, ({ n }) => m.extract({ a: { b: 1 } }, `a.?b${n}`).length),
};
