import type { Meter } from '../walk/meter.js';
import { createHasher, type Hasher, type KnownHashes } from './content-hash.js';
import { isEqual, narrowed, type Comparison } from './is-equal.js';
import { isReference } from './kinds.js';
import { standsFor } from './stands-for.js';

/** V8 hashes longer text by its length alone. */
const LONGEST_HASHED = 16_383;

/** Keys that reach a cycle, and differ only further along it than this, are compared one by one. */
const MAX_REACH = 256;

/** What a map and its branches have learnt of the keys that they met. */
interface Memory {
  readonly byValue: boolean;
  hashOf?: Hasher;
  known?: KnownHashes;
  comparison?: Comparison;
}

/** A map whose keys are told apart as `isEqual` does, in constant time for each entry of a key. */
export class ContentMap<Value> {
  /** The keys that the engine can be trusted to hash. */
  readonly #simple = new Map<unknown, Value>();
  #byHash: Map<number, [key: unknown, value: Value][]> | undefined;
  readonly #meter: Meter | undefined;
  readonly #memory: Memory;

  /**
   * `meter` is charged for hashing, comparing and keeping keys. A map with a `parent` shares what
   * that has learnt, so a large key that many such maps meet is read once. With
   * `'numbers by value'` in its place, `5n` and `5` are one key.
   */
  constructor(meter?: Meter, parent?: ContentMap<unknown> | 'numbers by value') {
    this.#meter = meter;
    this.#memory = typeof parent === 'object' ? parent.#memory : { byValue: !!parent };
  }

  get(key: unknown): Value | undefined {
    return this.#find(key);
  }

  /** The value at the key; `create` makes it if the key is new. It must not be `undefined`. */
  ensure(key: unknown, create: () => Value): Value {
    return this.#find(key, create)!;
  }

  /** `isEqual`, with what this map has learnt. The work follows the size of `b`. */
  areEqual(a: unknown, b: unknown): boolean {
    const memory = this.#memory;
    return isEqual(a, b, (memory.comparison ??= { meter: this.#meter, byValue: memory.byValue }));
  }

  /** For a map that lives on while objects that were looked up in it may change. */
  forgetHashes(): void {
    this.#memory.known = this.#memory.comparison = undefined;
  }

  #find(given: unknown, create?: () => Value): Value | undefined {
    const meter = this.#meter;
    let key = typeof given === 'object' ? standsFor(given) : given;
    if (typeof key === 'bigint' && this.#memory.byValue) key = narrowed(key);
    meter?.charge(typeof key === 'string' ? 2 + (key.length >> 4) : 2);
    // V8 hashes numbers with no secret, so a script could make them all collide.
    const needsHash =
      typeof key === 'string'
        ? key.length > LONGEST_HASHED
        : typeof key === 'number'
          ? meter
          : typeof key === 'bigint' || isReference(key);
    if (needsHash) return this.#findByHash(key, create);
    let value = this.#simple.get(key);
    if (value === undefined && create) this.#simple.set(key, (value = create()));
    return value;
  }

  #findByHash(key: unknown, create?: () => Value): Value | undefined {
    const meter = this.#meter;
    const memory = this.#memory;
    const byHash = (this.#byHash ??= new Map<number, [unknown, Value][]>());
    // Where a hash is taken by another key, one that looks further along the links is tried.
    for (let reach = 4; ; reach *= 4) {
      const hash = (memory.hashOf ??= createHasher(meter))(key, reach, (memory.known ??= []));
      const bucket = byHash.get(hash);
      const twin = bucket?.find(([other]) => this.areEqual(key, other));
      if (twin) return twin[1];
      if (bucket && reach < MAX_REACH) continue;
      if (!create) return undefined;
      meter?.charge(4);
      const value = create();
      if (bucket) bucket.push([key, value]);
      else byHash.set(hash, [[key, value]]);
      return value;
    }
  }
}
