import { wrongKind } from './errors/describe.js';
import { ownHandlers } from './registry/find-handlers.js';
import type { Constructor, Handlers, Plugin } from './registry/handler-types.js';
import { handlingOf } from './registry/handling.js';
import { isArray, isReference, ownerOf } from './values/kinds.js';
import {
  currentRegistry,
  writableRegistry,
  type Layer,
  type StoredHandlers,
} from './registry/registry.js';

/** The prototype of a class given as a constructor or an instance, unless its handling is fixed. */
function registrablePrototype(type: unknown): object | undefined {
  const handling = handlingOf(type);
  return isReference(handling) ? handling : undefined;
}

function isValid(name: string, handler: unknown): boolean {
  if (name === 'subclasses') return handler === true;
  if (typeof handler === 'function') return true;
  if (name === '$constructor') return false;
  if (name === 'value') return handler === true;
  const preset = name === 'clone' ? 'constructor' : 'array';
  return handler === true || handler === 'object' || handler === preset;
}

/** `base`, with each handler that `given` names put in, or taken out if it is invalid. */
function combine(type: unknown, prototype: object, given: unknown, base = {}): StoredHandlers {
  const handlers: Record<string, unknown> = { ...base };
  for (const name of ['each', 'get', 'clone', 'value', '$constructor', 'subclasses']) {
    const handler = (given as StoredHandlers | null | undefined)?.[name];
    if (isValid(name, handler)) handlers[name] = handler;
    else if (handler !== undefined) delete handlers[name];
  }
  handlers.$constructor ??= typeof type === 'function' ? type : ownerOf(prototype);
  return handlers;
}

function layersOf(prototype: object): Layer[] {
  return currentRegistry()?.get(prototype) ?? [];
}

/** Replaces an earlier direct registration, and leaves plugins' layers for their undo to take. */
function store(prototype: object, handlers: StoredHandlers): true {
  const fromPlugins = layersOf(prototype).filter((layer) => layer.plugin !== undefined);
  writableRegistry().set(prototype, [...fromPlugins, { handlers }]);
  return true;
}

/**
 * Replaces all handlers of a class, given as its constructor or an instance. Invalid handlers are
 * ignored. Returns `false` for anything else, and for `Object` and arrays, whose handling is fixed.
 *
 * A handler may be `true`, for the object's own method of that name. `each` and `get` may be
 * `'array'` or `'object'`, and `clone` may be `'constructor'` or `'object'`. A type with `each` and
 * no `get` is read by scanning. A subclass takes `each`, `get` and `value` from its nearest
 * registered ancestor. In a formula, an instance is truthy whatever it stands for.
 *
 * A class of your own can instead carry its handlers, with no import, as a static
 * `[Symbol.for('@mangler/handlers')]`. The registry comes first.
 *
 * @example
 * class Box { item = 1; }
 * registerType(Box, { each: 'object', clone: 'object' }); // true
 */
export function registerType<T>(type: Constructor<T> | T, handlers: Handlers<T>): boolean {
  const prototype = registrablePrototype(type);
  return prototype !== undefined && store(prototype, combine(type, prototype, handlers));
}

/**
 * As {@link registerType}, but keeps the handlers that are not named. `null` or `false` removes one.
 *
 * @example
 * class Box { item = 1; }
 * mergeType(Box, { get: 'object' }); // true
 */
export function mergeType<T>(type: Constructor<T> | T, handlers: Handlers<T>): boolean {
  const prototype = registrablePrototype(type);
  if (!prototype) return false;
  const builtIn = prototype === Date.prototype ? { clone: 'constructor' } : undefined;
  return store(prototype, combine(type, prototype, handlers, ownHandlers(prototype) ?? builtIn));
}

/**
 * Removes every registration of a class, and returns whether it had any. `Date` goes back to its
 * built-in cloner.
 *
 * @example
 * removeType(class Unknown {}); // false
 */
export function removeType(type: unknown): boolean {
  const prototype = registrablePrototype(type);
  return prototype !== undefined && currentRegistry()?.delete(prototype) === true;
}

/**
 * Registers every type of a plugin. Returns a function that takes them out again, uncovering what
 * was there before. Plugins can be undone in any order.
 *
 * @throws ManglerError `'argument'` if an entry cannot be registered; then none is.
 * @example
 * const undo = registerPlugin({ name: 'urls', types: [[URL, { clone: 'constructor' }]] });
 * undo();
 */
export function registerPlugin(plugin: Plugin): () => void {
  const types: unknown = (plugin as Plugin | undefined)?.types;
  if (!isArray(types)) throw wrongKind('registerPlugin: "types"', 'a list', types);
  const added = Array.from(types, (entry, index): [object, Layer] => {
    const [type, handlers] = isArray(entry) ? entry : [entry];
    const prototype = isArray(entry) && registrablePrototype(type);
    if (!prototype) {
      const expected = '[class, handlers], for a class other than Object or an array';
      throw wrongKind(`registerPlugin: types[${index}]`, expected, type);
    }
    return [prototype, { handlers: combine(type, prototype, handlers), plugin: `${plugin.name}` }];
  });

  const registry = writableRegistry();
  for (const [prototype, layer] of added) registry.set(prototype, [...layersOf(prototype), layer]);
  return () => {
    for (const [prototype, layer] of added) {
      const others = layersOf(prototype).filter((other) => other !== layer);
      if (others.length > 0) registry.set(prototype, others);
      else registry.delete(prototype);
    }
  };
}
