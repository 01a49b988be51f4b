import { ContentMap, isReference, standsFor } from '@mangler/core/internal';

/**
 * A Map in which an instance with a `value` handler is one key with whatever stands for the same.
 * The key that was set first is the one that it holds.
 */
export class InstanceMap extends Map<unknown, unknown> {
  readonly #firsts = new ContentMap<[key: unknown]>();

  /** `Map`'s own constructor would call `set` before the field is there. */
  constructor(entries: Iterable<[unknown, unknown]>) {
    super();
    for (const [key, item] of entries) this.set(key, item);
  }

  override get(key: unknown): unknown {
    return super.get(this.#held(key));
  }

  override has(key: unknown): boolean {
    return super.has(this.#held(key));
  }

  override set(key: unknown, item: unknown): this {
    return super.set(this.#held(key, true), item);
  }

  override delete(key: unknown): boolean {
    return super.delete(this.#held(key));
  }

  #held(key: unknown, adds = false): unknown {
    // Other objects are told apart by identity, as in any Map.
    if (isReference(key) && standsFor(key) === key) return key;
    const first = adds ? this.#firsts.ensure(key, () => [key]) : this.#firsts.get(key);
    return first ? first[0] : key;
  }
}
