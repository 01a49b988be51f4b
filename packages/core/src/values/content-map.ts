import { createHasher, type KnownHashes } from './content-hash.js';
import { isEqual } from './is-equal.js';
import { isReference } from './kinds.js';

/** A map whose keys are told apart as `isEqual` does, in constant time for each entry of a key. */
export class ContentMap<Value> {
  /** Holds an object key under the first equal one that was set. */
  readonly #values = new Map<unknown, Value>();
  #objects: { hashOf: ReturnType<typeof createHasher>; byHash: Map<number, object[]> } | undefined;
  #known: KnownHashes | undefined;

  get(key: unknown): Value | undefined {
    return this.#values.get(isReference(key) ? this.#twin(key, false) : key);
  }

  /** The value at the key; `create` makes it if the key is new. It must not be `undefined`. */
  ensure(key: unknown, create: () => Value): Value {
    const stored = isReference(key) ? this.#twin(key, true) : key;
    let value = this.#values.get(stored);
    if (value === undefined) this.#values.set(stored, (value = create()));
    return value;
  }

  /** For a map that lives on while objects that were looked up in it may change. */
  forgetHashes(): void {
    this.#known = undefined;
  }

  #twin(key: object, add: boolean): object {
    const { hashOf, byHash } = (this.#objects ??= {
      hashOf: createHasher(),
      byHash: new Map<number, object[]>(),
    });
    const hash = hashOf(key, (this.#known ??= new WeakMap()));
    const bucket = byHash.get(hash);
    const twin = bucket?.find((other) => isEqual(other, key));
    if (!twin && add) byHash.set(hash, bucket ? [...bucket, key] : [key]);
    return twin ?? key;
  }
}
