import { isArray, ManglerError } from '@mangler/core';
import { childPath, describe, NameWatch, type NameKeys } from '@mangler/core/internal';
import { EACH, getStep, parsePath, readsElements } from '@mangler/path/internal';

/** Sparse records may show the name that was meant only after a while. */
const SAMPLE = 1000;

/** Looks out for a path until an item has it, since a misspelled one would total 0 and sort nothing. */
export class PathWatch {
  /** Until it is true, the caller hands each item to {@link note}. */
  isFound: boolean;
  /** A watch for each name of the path, from the first item that lacks it on. */
  #names: [NameWatch, NameKeys][] | undefined;
  readonly #path: string;

  /** There is nothing to look out for in a selector that is no path. */
  constructor(selector: unknown) {
    this.#path = selector as string;
    this.isFound = typeof selector !== 'string';
  }

  /** Whether there were items, and none had a value at the path. */
  get isLacking(): boolean {
    return !this.isFound && this.#names !== undefined;
  }

  /** Takes an item, with what the path read from it. */
  note(item: unknown, value: unknown): void {
    this.isFound = isArray(value) ? value.length > 0 : value !== undefined;
    if (this.isFound) return;
    for (const [watch, keys] of (this.#names ??= this.#watchNames())) watch.look(item, keys);
  }

  /** Refuses the path if no item had one of its names, and some had a near one. */
  check(subject: string): void {
    const path = this.#path;
    const watch = this.isLacking && this.#names!.find(([{ isSeen }]) => !isSeen)?.[0];
    this.isFound ||= this.isLacking;
    if (!watch) return;
    const meant = watch.names.has(path) ? path : watch.near()[0];
    if (meant === undefined) return;
    const field = meant === path ? path : watch.name;
    throw new ManglerError(
      'argument',
      `${subject}: no item has ${describe(field)}. Did you mean ${childPath('', meant)}?`,
      { field },
    );
  }

  #watchNames(): [NameWatch, NameKeys][] {
    let keys: NameKeys = [];
    return parsePath(this.#path).flatMap((key): [NameWatch, NameKeys][] => {
      const isName = readsElements(key);
      keys = [...keys, ...(isName ? [undefined] : []), key === EACH ? undefined : key];
      return isName
        ? [[new NameWatch(key as string, { read: getStep, sample: SAMPLE }), keys]]
        : [];
    });
  }
}
