import { isArray, type EachHandler } from '@mangler/core';
import {
  eachElement,
  isReference,
  prototypeOf,
  type PlainObject,
  type Trail,
} from '@mangler/core/internal';
import { startFilter, type MatchState } from '@mangler/path/internal';
import type { Frame } from './frame.js';
import type { IsNew } from './once.js';
import { roleInside, type Policy, type Role } from './roles.js';

/** One run of the filtered walk. */
export interface Walk extends Policy {
  readonly trail: Trail;
  /** Objects with this prototype take the fast loop. */
  readonly prototype: object | undefined;
  readonly drilldown: boolean | undefined;
  readonly maxDepth: number;
  /** With `once`: whether a container is searched in a new way, and whether an entry is a new result. */
  readonly isNewSearch: IsNew | false | undefined;
  readonly isNewEntry: IsNew | false | undefined;
  readonly found: (frame: Frame, key: unknown, item: unknown) => unknown;
  readonly iteratorOf: (container: object) => EachHandler | undefined;
  /** Is told of a container with a `toJSON`, before that is searched. */
  readonly onToJson: ((...place: Parameters<typeof descend>) => void) | undefined;
  readonly onCycle: ((frame: Frame, key: unknown) => void) | undefined;
  /** How many more results are wanted. */
  wanted: number;
}

function visit(walk: Walk, frame: Frame, key: unknown, item: unknown): void {
  walk.trail.entries++;
  const state = frame.state.next(key, frame.container);
  if (state.accepts || typeof item === 'object' || frame.role !== 'entries') {
    examine(walk, frame, key, item, state);
  }
}

// Apart from `visit`, so that the engine can inline the little that most entries need.
function examine(walk: Walk, frame: Frame, key: unknown, item: unknown, state: MatchState): void {
  const matched = state.accepts || frame.role !== 'entries';
  const isContainer = typeof item === 'object' && item !== null;
  const skip = frame.skip?.next(key, frame.container);
  if (skip?.accepts) return;
  const role = matched ? settle(walk, frame, key, item, state) : 'entries';
  if (role && isContainer) descend(walk, frame, key, item, state, skip, role);
}

/** Deals with a match, and returns the role of its entries if the walk is to go inside. */
function settle(
  walk: Walk,
  frame: Frame,
  key: unknown,
  item: unknown,
  state: MatchState,
): Role | undefined {
  const { test } = walk;
  const array = isArray(item);
  const spread = frame.role === 'results';
  const inside = spread ? undefined : roleInside(walk, array, item);
  if (inside) return inside;
  if (!walk.isNewEntry || walk.isNewEntry(frame.container, key, 0)) {
    if (walk.found(frame, key, item) !== false) walk.wanted--;
  }
  if (!walk.drilldown) return undefined;
  // An element of a spread array may be a matched array in its own right.
  return spread && array && state.accepts && (!test || test(item)) ? 'results' : 'entries';
}

/** Steps into a container, unless there is a reason to stay out. */
function open(
  walk: Walk,
  up: Frame | undefined,
  key: unknown,
  container: object,
  state: MatchState,
  skip: MatchState | undefined,
  role: Role,
): Frame | undefined {
  const { trail, isNewSearch } = walk;
  const depth = trail.ancestors.length;
  const circular = !isNewSearch && trail.isAncestor(container);
  if (circular || depth >= walk.maxDepth) {
    if (circular) walk.onCycle?.(up!, key);
    if (role === 'entries' || (circular && up!.role === 'matches')) return undefined;
    // A matched array still gives its elements, but nothing more is looked for in it.
    state = startFilter('', [], container);
  }
  if (isNewSearch) {
    const way = `${state.id} ${skip?.id} ${role}`;
    if (!isNewSearch(container, way, walk.maxDepth < Infinity ? depth : 0)) return undefined;
  }
  trail.enter(container, key);
  return { container, key, up, state, skip, role, path: undefined, note: undefined };
}

/** Searches a container. `up` and `key` say where it is; the root has neither. */
export function descend(
  walk: Walk,
  up: Frame | undefined,
  key: unknown,
  container: object,
  state: MatchState,
  skip: MatchState | undefined,
  role: Role,
): void {
  const { trail } = walk;
  if (walk.wanted <= 0) return;
  if (role === 'entries' && (state.dead || trail.ancestors.length >= walk.maxDepth)) return;
  if (walk.onToJson && typeof (container as PlainObject).toJSON === 'function') {
    walk.onToJson(walk, up, key, container, state, skip, role);
  }
  const array = isArray(container);
  const literal = !array && prototypeOf(container) === walk.prototype;
  const mark = trail.entries;
  if (literal && state.only === undefined && !walk.isNewSearch) {
    if (scanLiteral(walk, up, key, container as PlainObject, state, skip)) trail.leave(mark);
    return;
  }
  if (!array && !literal && !walk.iteratorOf(container)) return;
  const frame = open(walk, up, key, container, state, skip, role);
  if (!frame) return;
  if (state.only !== undefined && role === 'entries' && (array || literal)) {
    visitOnly(walk, frame, state.only);
  } else if (array) visitElements(walk, frame, container);
  else visitOthers(walk, frame, 0);
  trail.leave(mark);
}

/**
 * Most objects hold neither a match nor a container, so this steps in only on meeting one, or when
 * the object is large enough for the trail to care. Returns whether it did.
 */
function scanLiteral(
  walk: Walk,
  up: Frame | undefined,
  key: unknown,
  object: PlainObject,
  state: MatchState,
  skip: MatchState | undefined,
): boolean {
  const { trail } = walk;
  let frame: Frame | undefined;
  let entries = 0;
  for (const name in object) {
    const item = object[name];
    const next = state.next(name, object);
    if (trail.isSmall(++entries) && typeof item !== 'object' && !next.accepts) continue;
    frame ??= open(walk, up, key, object, state, skip, 'entries');
    if (!frame) return false;
    if (next.accepts || skip) examine(walk, frame, name, item, next);
    else if (isReference(item)) descend(walk, frame, name, item, next, undefined, 'entries');
    if (walk.wanted <= 0) break;
  }
  trail.entries += entries;
  return frame !== undefined;
}

function visitOnly(walk: Walk, frame: Frame, key: string | number): void {
  const { container } = frame;
  if (isArray(container)) {
    const item = typeof key === 'number' ? container[key] : undefined;
    if (item !== undefined) visit(walk, frame, key, item);
  } else if (Object.prototype.propertyIsEnumerable.call(container, key)) {
    visit(walk, frame, `${key}`, (container as PlainObject)[key]);
  }
}

function visitElements(walk: Walk, frame: Frame, array: unknown[]): void {
  for (let index = 0; index < array.length && walk.wanted > 0; index++) {
    const item = array[index];
    if (item === undefined) return visitOthers(walk, frame, index);
    visit(walk, frame, index, item);
  }
}

function visitOthers(walk: Walk, frame: Frame, from: number): void {
  const { container } = frame;
  const callback = (key: unknown, item: unknown): boolean => {
    if (walk.wanted > 0) visit(walk, frame, key, item);
    return walk.wanted > 0;
  };
  const iterator: EachHandler = isArray(container)
    ? (_, each) => eachElement(container, each, from)
    : walk.iteratorOf(container)!;
  const entries = walk.trail.listIfDeep(iterator, container);
  if (!entries) return void iterator(container, callback);
  for (let at = 0; at < entries.length && walk.wanted > 0; at += 2) {
    visit(walk, frame, entries[at], entries[at + 1]);
  }
}
