/** A type's handlers as they were given, less the invalid ones. */
export type StoredHandlers = Readonly<Record<string, unknown>>;

/** One registration of a type. The last layer of a type is the one in force. */
export interface Layer {
  /** Always with `$constructor`. */
  readonly handlers: StoredHandlers;
  /** Set where a plugin made the layer, and may take it out again. */
  readonly plugin?: string;
}

/**
 * Layers by prototype; no list is empty. Every copy and version of this package in a program shares
 * it, so its form must never change under this key.
 */
export type Registry = Map<object, Layer[]>;

const registryKey = /* @__PURE__ */ Symbol.for('@mangler/registry@1');

/** The registry, unless nothing was ever registered. */
export function currentRegistry(): Registry | undefined {
  return (globalThis as Record<symbol, Registry | undefined>)[registryKey];
}

/** The registry, made if need be. */
export function writableRegistry(): Registry {
  return ((globalThis as Record<symbol, Registry | undefined>)[registryKey] ??= new Map<
    object,
    Layer[]
  >());
}
