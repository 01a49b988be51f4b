/** What a search with `once` has done so far. */
export class Visits {
  /** For each object, the least depth at which it was searched in each way. */
  readonly #searched = new Map<object, Map<string, number>>();
  readonly #given = new Map<object, Set<unknown>>();

  /** Whether a search is new. One from nearer the root is, as it reaches further under `maxDepth`. */
  isNewSearch(container: object, way: string, depth: number): boolean {
    const ways = this.#searched.get(container) ?? new Map<string, number>();
    if ((ways.get(way) ?? Infinity) <= depth) return false;
    this.#searched.set(container, ways.set(way, depth));
    return true;
  }

  /** Whether an entry has not been given before. */
  isNewEntry(container: object, key: unknown): boolean {
    const keys = this.#given.get(container) ?? new Set();
    if (keys.has(key)) return false;
    this.#given.set(container, keys.add(key));
    return true;
  }
}
