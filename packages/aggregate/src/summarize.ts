import { isArray, isObject, ManglerError, type EntryItem, type EntryKey } from '@mangler/core';
import {
  checkOptions,
  ContentMap,
  describe,
  eachItem,
  setOwn,
  wrongKind,
  type Captured,
} from '@mangler/core/internal';
import { compileSelector, type Reader, type PathInto, type Selector } from '@mangler/path/internal';
import type { Aggregator, AggregatorObject } from './aggregator-types.js';
import { valueReader } from './compile-aggregate.js';
import { PathWatch } from './path-watch.js';
import { recipeFor } from './recipes.js';
import type { SummaryRow } from './types/summary-row.js';

/** The options of `summarize`. */
export interface SummarizeOptions<Item = unknown, Key = unknown> {
  /** The key columns, by name; a path or a list of paths names its own. Without it there is one row. */
  readonly by?:
    PathInto<Item> | readonly PathInto<Item>[] | Readonly<Record<string, Selector<Item, Key>>>;
  /** The result columns, by name: each an aggregator, or `[aggregator, value]`. */
  readonly measures?: Readonly<
    Record<
      string,
      Aggregator<Item, Item, Key> | readonly [Aggregator<unknown, Item, Key>, Selector<Item, Key>?]
    >
  >;
}

interface Measure {
  readonly aggregator: AggregatorObject;
  readonly read: Reader | undefined;
  readonly watch: PathWatch;
}

interface Column {
  readonly read: Reader;
  readonly watch: PathWatch;
}

interface Group {
  readonly keys: readonly unknown[];
  readonly states: unknown[];
}

/** Groups by their first key, then by their second, and so on. */
type Branch = ContentMap<Branch | Group>;

function compileMeasure(name: string, measure: unknown): Measure {
  const subject = `summarize: the measure ${describe(name)}`;
  const [aggregator, given, ...extra] = isArray(measure) ? measure : [measure];
  const value = given ?? undefined;
  if (extra.length > 0) throw wrongKind(subject, 'an aggregator or [aggregator, value]', measure);
  return {
    aggregator: recipeFor(subject, aggregator)({ subject, selector: value }),
    read: valueReader(`${subject}: the value`, value),
    watch: new PathWatch(value),
  };
}

function checkColumns(names: readonly string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) {
      throw new ManglerError('collision', `summarize: two columns are named ${describe(name)}`);
    }
    seen.add(name);
  }
}

function gather(collection: unknown, readers: Column[], measures: Measure[]): Group[] {
  const groups: Group[] = [];
  const keys: unknown[] = [];
  // Many branches may meet one large key.
  const parent = new ContentMap();
  const newBranch = (): Branch => new ContentMap(undefined, parent);
  const newGroup = (): Group => {
    const group = { keys: [...keys], states: measures.map(({ aggregator }) => aggregator.start()) };
    groups.push(group);
    return group;
  };
  const root = readers.length > 0 ? newBranch() : newGroup();

  eachItem(collection, (key, item) => {
    let node = root;
    for (let at = 0; at < readers.length; at++) {
      const { read, watch } = readers[at]!;
      keys[at] = read(item, key);
      if (!watch.isFound) watch.note(item, keys[at]);
      node = (node as Branch).ensure(keys[at], at < readers.length - 1 ? newBranch : newGroup);
    }
    const { states } = node as Group;
    for (let at = 0; at < measures.length; at++) {
      const { aggregator, read, watch } = measures[at]!;
      const value = read ? read(item, key) : item;
      if (!watch.isFound) watch.note(item, value);
      states[at] = aggregator.add(states[at], value, key, item);
    }
  });
  for (const { watch } of [...readers, ...measures]) watch.check('summarize');
  return groups;
}

/**
 * Several measures over several keys in one pass, as rows in the order first seen. Keys keep their
 * type, and are told apart by content.
 *
 * `by` is a path, a list of paths, or an object of column names to paths or functions. Without it
 * there is exactly one row. `1` differs from `'1'`, and `null` from missing. Keys take linear time,
 * but those that reach a cycle and differ only over 256 links along it are compared one by one.
 *
 * @throws ManglerError `'collision'` for two columns of one name.
 * @example
 * const sales = [{ shop: 'a', total: 5 }, { shop: 'b', total: 2 }, { shop: 'a', total: 1 }];
 * summarize(sales, { by: 'shop', measures: { sales: 'cnt', best: ['max', 'total'] } });
 * // => [{ shop: 'a', sales: 2, best: 5 }, { shop: 'b', sales: 1, best: 2 }]
 */
export function summarize<Collection, const Options extends object>(
  collection: Collection,
  options: Captured<Options, SummarizeOptions<EntryItem<Collection>, EntryKey<Collection>>>,
): SummaryRow<Collection, Options>[];
export function summarize(
  collection: unknown,
  options: SummarizeOptions,
): Record<string, unknown>[] {
  const { by = [], measures = {} } = checkOptions('summarize', options, {
    by: [
      'a path, a list of paths, or an object of paths and functions',
      (value) => isObject(value) || [value].flat().every((path) => typeof path === 'string'),
    ],
    measures: ['an object of measures by column name', isObject],
  });
  const columns = isObject(by)
    ? Object.entries(by)
    : [by].flat().map((path) => [path, path] as const);
  const names = [...columns.map(([name]) => name), ...Object.keys(measures)];
  checkColumns(names);
  const readers = columns.map(([name, selector]) => ({
    read: compileSelector(`summarize: the key ${describe(name)}`, selector),
    watch: new PathWatch(selector),
  }));
  const compiled = Object.entries(measures).map(([name, measure]) => compileMeasure(name, measure));

  return gather(collection, readers, compiled).map(({ keys, states }) => {
    const row = {};
    keys.forEach((key, at) => setOwn(row, names[at]!, key));
    compiled.forEach(({ aggregator }, at) => {
      setOwn(row, names[keys.length + at]!, aggregator.finish(states[at]));
    });
    return row;
  });
}
