import * as m from '@mangler/mangler';
import { eachRow, on, onRows, range, type GrowthJob } from './inputs.js';

const classes = (size: number): (new () => object)[] => range(size / 10).map(() => class {});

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
