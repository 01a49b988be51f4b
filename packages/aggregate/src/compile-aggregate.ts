import { isArray } from '@mangler/core';
import {
  checkNamer,
  checkOptions,
  eachItem,
  isLiteral,
  nameOf,
  setOwn,
} from '@mangler/core/internal';
import {
  compileSelector,
  directName,
  parsePath,
  selectorRule,
  type Reader,
} from '@mangler/path/internal';
import type { AggregatorObject } from './aggregator-types.js';
import { PathWatch } from './path-watch.js';
import { recipeFor } from './recipes.js';

/** One pass over a collection. */
interface Pass {
  readonly subject: string;
  readonly aggregator: AggregatorObject;
  readonly readValue: Reader | undefined;
  readonly readGroup: Reader | undefined;
  readonly valueName: string | undefined;
  readonly groupName: string | undefined;
  readonly valueWatch: PathWatch;
  readonly groupWatch: PathWatch;
  /** Each group's state. Without `group` there is one, under `''`. */
  readonly cells: Record<string, { state: unknown } | undefined>;
}

function addItem(pass: Pass, key: unknown, item: unknown): void {
  const { aggregator, readValue, readGroup, valueName, groupName } = pass;
  // One check of the prototype serves both reads.
  const literal = (valueName ?? groupName) !== undefined && isLiteral(item);
  let name: unknown = '';
  if (readGroup) {
    name = literal && groupName !== undefined ? item[groupName] : readGroup(item, key);
    if (!pass.groupWatch.isFound) pass.groupWatch.note(item, name);
    if (typeof name !== 'string' && typeof name !== 'number')
      name = nameOf(name, pass.subject, key);
  }
  const cell = (pass.cells[name as string] ??= { state: aggregator.start() });
  let value = item;
  if (readValue) {
    value = literal && valueName !== undefined ? item[valueName] : readValue(item, key);
    if (!pass.valueWatch.isFound) pass.valueWatch.note(item, value);
  }
  cell.state = aggregator.add(cell.state, value, key, item);
}

function addItems(pass: Pass, collection: unknown): void {
  if (!isArray(collection)) return addRest(pass, collection, 0);
  for (let index = 0; index < collection.length; index++) {
    const item = collection[index];
    if (item === undefined) return addRest(pass, collection, index);
    addItem(pass, index, item);
  }
}

function addRest(pass: Pass, collection: unknown, from: number): void {
  eachItem(collection, (key, item) => addItem(pass, key, item), from);
}

/** The reader of a `value`. It may be async, since `array` and custom aggregators can take promises. */
export function valueReader(subject: string, value: unknown): Reader | undefined {
  if (value === undefined || typeof value === 'function') return value as Reader | undefined;
  return compileSelector(subject, value);
}

function groupReader(subject: string, group: unknown): Reader {
  const read = compileSelector(subject, group);
  return typeof group === 'function' ? (item, key) => read(key, item) : read;
}

/**
 * Checks the arguments of `aggregate` once, and returns the function of the collection. One that is
 * a `part` of the data, such as one record's lines, may lack a name that is no slip.
 */
export function compileAggregate(
  subject: string,
  aggregator: unknown,
  options: unknown,
): (collection: unknown, part?: 'part') => unknown {
  const recipe = recipeFor(subject, aggregator);
  const given = selectorRule[1](options) ? { value: options } : options;
  const { value, group } = checkOptions(subject, given as Record<string, unknown>, {
    value: selectorRule,
    group: ['a path or a function (for several keys, use summarize)', selectorRule[1]],
  });
  for (const path of [value, group]) if (typeof path === 'string') parsePath(path);

  return (collection, part) => {
    const pass: Pass = {
      subject,
      aggregator: recipe({ subject, selector: value }),
      readValue: valueReader(subject, value),
      readGroup: group === undefined ? undefined : groupReader(subject, group),
      valueName: directName(value),
      groupName: directName(group),
      valueWatch: new PathWatch(!part && value),
      groupWatch: new PathWatch(!part && group),
      cells: Object.create(null) as Pass['cells'],
    };
    const { aggregator, cells, readGroup } = pass;
    if (!readGroup) cells[''] = { state: aggregator.start() };
    addItems(pass, collection);
    pass.valueWatch.check(subject);
    pass.groupWatch.check(subject);
    if (!readGroup) return aggregator.finish(cells['']!.state);
    checkNamer(subject, group, cells, collection);
    const results = {};
    for (const name in cells) setOwn(results, name, aggregator.finish(cells[name]!.state));
    return results;
  };
}
