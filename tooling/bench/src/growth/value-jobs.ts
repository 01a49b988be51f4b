import * as m from '@mangler/mangler';
import { eachRow, on, onRows, range, wide, type GrowthJob } from './inputs.js';

const classes = (size: number): (new () => object)[] => range(size / 10).map(() => class {});

/** Rows that all hold one object, as wide as they are many. */
function sharing(size: number): object[] {
  const plan = wide(size, (n) => `k${n}`);
  return range(size).map((id) => ({ id, plan, wrapped: { plan } }));
}

/** Records that differ only in a parent, which links back to them. */
const linked = (size: number): object[] =>
  range(size).map((id) => {
    const order = { id, lines: [] as object[] };
    order.lines.push({ order });
    return order.lines[0]!;
  });

/** The lines of one order, each of which links to it. */
function linesOfOne(size: number): object[] {
  const order = { lines: [] as object[] };
  return (order.lines = range(size).map((id) => ({ id, order })));
}

/** Texts of one length, too long for the engine to hash, that differ at their ends. */
const longTexts = (size: number): string[] =>
  range(size / 100).map((n) => `${n}`.padStart(17_000, 'x'));

const HANDLERS = Symbol.for('@mangler/handlers');

class Id {
  static readonly [HANDLERS] = { value: (id: Id): number => id.n };
  readonly n: number;

  constructor(n: number) {
    this.n = n;
  }
}

export const valueJobs: Readonly<Record<string, GrowthJob>> = {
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
  'test, a long $all': on(range, (list) => m.test(list, { $all: list })),
  'compileQuery, find, a long $in': onRows((data, size) =>
    m.find(data, m.compileQuery({ id: { $in: range(size) } })),
  ),
  'find, a long $in of objects': onRows((data) =>
    m.find(data, { key: { $in: data.map(({ key }) => key) } }),
  ),
  'test, a long $all of objects': onRows((data) => m.test(data, { $all: data })),
  'find, in rows that share a wide object': on(sharing, (data) =>
    m.find(data, {
      $or: [{ plan: { $eq: {} } }, { wrapped: { $in: range(20).map((n) => ({ n })) } }],
    }),
  ),
  'find, a $in of long texts': on(longTexts, (texts) => m.find(texts, { $in: texts })),
  parseCondition: on(
    (size) =>
      range(size)
        .map((n) => `k${n}: { $in: ['a', ${n}, /b/] }`)
        .join(',\n'),
    (text) => m.parseCondition(text),
  ),
  'first, findOne, last': onRows((data) =>
    [m.first, m.findOne, m.last].map((search) => search(data, { id: -1 })),
  ),
  filter: onRows((data) => m.filter(data, { id: { $mod: [2, 0] } })),
  aggregate: onRows((data) => m.aggregate(data, 'avg', { value: 'id', group: 'group_name' })),
  'aggregate, distinct object keys': onRows((data) => m.aggregate(data, 'distinct', 'key')),
  'aggregate, distinct long texts': on(longTexts, (texts) => m.aggregate(texts, 'distinct')),
  'aggregate, distinct linked records': on(linked, (data) => m.aggregate(data, 'distinct')),
  'summarize, by a shared object': on(sharing, (data) =>
    m.summarize(data, { by: ['id', 'plan'], measures: { plans: ['distinct', 'plan'] } }),
  ),
  sortBy: onRows((data) => m.sortBy(data, ['group_name', { by: 'id', order: 'desc' }])),
  'sortBy, with a limit': onRows((data) =>
    m.sortBy(data, { by: 'id', order: 'desc' }, { limit: 10 }),
  ),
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
  'join, of linked records to their copies': on(
    (size) => [linesOfOne(size), linesOfOne(size)],
    ([left, right]) => m.join(left, right, { on: '', kind: 'anti' }),
  ),
  'join, on instances with a value handler': on(
    (size) => range(size).map((n) => ({ id: new Id(n) })),
    (data) => m.join(data, data, { on: 'id', as: 'same' }),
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
};
