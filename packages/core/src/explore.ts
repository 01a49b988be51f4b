import { checkAwaited } from './errors/awaited.js';
import { checkFunction, wrongKind } from './errors/describe.js';
import { iteratorOf } from './each.js';
import type { EachHandler } from './registry/handler-types.js';
import { isArray, isObject, prototypeOf, type PlainObject } from './values/kinds.js';
import { eachElement } from './containers/arrays.js';
import { cleanPrototype, setOwn } from './containers/properties.js';
import { appendStep, childPath, spellStep } from './walk/spell-path.js';
import { Trail } from './walk/trail.js';

/** What `explore` writes into the state for each call. */
export interface ExploreState {
  /** The entry's path, such as `lines[0].sku`. */
  $path: string;
  /** The object that holds the entry. */
  $parent: object;
  /** The path of `$parent`; `''` at the top. */
  $parentPath: string;
  /** The entry's name; for a number key, the nearest name above it, or `''`. */
  $prop: string;
}

/** Receives one entry. Returning `false` keeps the walk out of the item. */
export type ExploreCallback<State = PlainObject> = (
  key: string | number,
  item: unknown,
  state: State & ExploreState,
) => unknown;

interface Walk {
  readonly callback: (key: unknown, item: unknown, state: ExploreState) => unknown;
  readonly trail: Trail;
  /** Objects with this prototype take the fast loop. */
  readonly prototype: object | undefined;
  /** Names as steps of a path. Data repeats its keys, and spelling one takes a search. */
  readonly steps: Map<string, string>;
  /** The symbol keys of the caller's state. Listing them for each container is too slow. */
  readonly symbols: symbol[];
}

/** The container whose entries are being visited. */
interface Level {
  readonly container: object;
  readonly path: string;
  readonly prop: string;
  readonly state: ExploreState;
}

const MAX_CACHED_STEPS = 10_000;
const MAX_CACHED_LENGTH = 200;

function pathOfName(walk: Walk, path: string, name: string): string {
  if (name.length > MAX_CACHED_LENGTH) return childPath(path, name);
  let step = walk.steps.get(name);
  if (step === undefined) {
    step = spellStep(name);
    if (walk.steps.size < MAX_CACHED_STEPS) walk.steps.set(name, step);
  }
  return appendStep(path, step);
}

// A literal and a loop, since a spread of a spread gets a new hidden class at every level.
function copyState(walk: Walk, from: object, container: object): ExploreState {
  const state = { $path: '', $parent: container, $parentPath: '', $prop: '' };
  for (const key in from) {
    if (key === '$path' || key === '$parent' || key === '$parentPath' || key === '$prop') continue;
    if (Object.hasOwn(from, key)) setOwn(state, key, (from as PlainObject)[key]);
  }
  for (const key of walk.symbols) Reflect.set(state, key, Reflect.get(from, key));
  return state;
}

function visit(walk: Walk, level: Level, key: unknown, item: unknown): void {
  const { state } = level;
  const named = typeof key === 'string';
  const path = named ? pathOfName(walk, level.path, key) : childPath(level.path, key);
  const prop = named ? key : level.prop;
  state.$path = path;
  state.$parent = level.container;
  state.$parentPath = level.path;
  state.$prop = prop;
  walk.trail.entries++;
  const { callback } = walk;
  if (callback(key, item, state) !== false && typeof item === 'object' && item !== null) {
    if (!walk.trail.isAncestor(item)) descend(walk, item, key, path, prop, state);
  }
}

function descend(
  walk: Walk,
  container: object,
  key: unknown,
  path: string,
  prop: string,
  outer: object,
): void {
  const array = isArray(container);
  const literal = !array && prototypeOf(container) === walk.prototype;
  if (!array && !literal && !iteratorOf(container)) return;
  const level = { container, path, prop, state: copyState(walk, outer, container) };
  const mark = walk.trail.enter(container, key);
  if (literal) visitProperties(walk, level, container as PlainObject);
  else if (array) visitElements(walk, level, container);
  else visitOthers(walk, level, 0);
  walk.trail.leave(mark);
}

function visitProperties(walk: Walk, level: Level, object: PlainObject): void {
  for (const key in object) visit(walk, level, key, object[key]);
}

function visitElements(walk: Walk, level: Level, array: unknown[]): void {
  for (let index = 0; index < array.length; index++) {
    const item = array[index];
    if (item === undefined) return visitOthers(walk, level, index);
    visit(walk, level, index, item);
  }
}

function visitOthers(walk: Walk, level: Level, from: number): void {
  const { container } = level;
  const callback = (key: unknown, item: unknown): void => visit(walk, level, key, item);
  const iterator: EachHandler = isArray(container)
    ? (_, each) => eachElement(container, each, from)
    : iteratorOf(container)!;
  const entries = walk.trail.listIfDeep(iterator, container);
  if (!entries) return void iterator(container, callback);
  for (let at = 0; at < entries.length; at += 2) visit(walk, level, entries[at], entries[at + 1]);
}

/**
 * Calls `callback(key, item, state)` for every entry at every level, parents first. Returning
 * `false` keeps it out of that item. An item that is its own ancestor is reported but not entered.
 *
 * The entries of one container share one state, and each container gets a shallow copy of its
 * parent's: a change is seen by later siblings and below, never above.
 *
 * The state has `$path`, `$parent`, `$parentPath` and `$prop`, the nearest name. A symbol key of it
 * is carried down only if the first state has it. What the callback adds to an item before that is
 * entered is visited.
 *
 * @throws ManglerError `'limit'` for data nested over 1,000 deep, or whose paths explode.
 * @example
 * const paths: string[] = [];
 * explore({ lines: [{ sku: 'x' }] }, (key, item, state) => paths.push(state.$path));
 * paths; // ['lines', 'lines[0]', 'lines[0].sku']
 */
export function explore<State extends object = PlainObject>(
  value: unknown,
  callback: ExploreCallback<State>,
  state?: State,
): void {
  checkFunction('explore: the callback', callback);
  checkAwaited('explore: the data', value);
  const start = state ?? {};
  if (!isObject(start)) throw wrongKind('explore: the state', 'a plain object', start);
  if (typeof value !== 'object' || value === null) return;
  const walk: Walk = {
    callback: callback as Walk['callback'],
    trail: new Trail('looking', '; return false for objects already seen'),
    prototype: cleanPrototype(),
    steps: new Map(),
    symbols: Object.getOwnPropertySymbols(start),
  };
  descend(walk, value, undefined, '', '', start);
}
