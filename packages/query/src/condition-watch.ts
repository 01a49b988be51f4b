import { isObject } from '@mangler/core';
import { NameWatch, type NameKeys } from '@mangler/core/internal';
import { EACH, getStep, parsePath, readsElements } from '@mangler/path/internal';
import { operators } from './operators.js';

/** The operators whose operands are conditions on the same value, or on its elements. */
const NESTING = ['$and', '$or', '$nor', '$not', '$elemMatch'];
const LOGICAL = ['$and', '$or', '$nor', '$not'];

/** Looks out for the names in a condition's paths, since a misspelled one just matches nothing. */
export class ConditionWatch {
  #unseen: { readonly watch: NameWatch; readonly keys: NameKeys }[] = [];
  /** The names that it reads from a record itself. */
  readonly fields: Set<string> = new Set();
  /** Whether it reads nothing else of a record. */
  readsOnlyFields = true;

  /** Takes a condition that compiles. */
  constructor(condition: unknown) {
    this.#add(condition, [], new Set());
  }

  /** Whether some name has not been seen yet. */
  get isLooking(): boolean {
    return this.#unseen.length > 0;
  }

  look(value: unknown): void {
    let isAnySeen = false;
    for (const { watch, keys } of this.#unseen) {
      watch.look(value, keys);
      isAnySeen ||= watch.isSeen;
    }
    if (isAnySeen) this.#unseen = this.#unseen.filter(({ watch }) => !watch.isSeen);
  }

  /** The names that were looked for in something, and never found. */
  unknown(): NameWatch[] {
    return this.#unseen.map(({ watch }) => watch).filter(({ holder }) => holder !== undefined);
  }

  #add(condition: unknown, above: NameKeys, known: Set<string>): void {
    const isAtTop = above.length === 0;
    if (isAtTop && !isObject(condition)) this.readsOnlyFields = false;
    if (!isObject(condition)) return;
    for (const [path, operand] of Object.entries(condition)) {
      if (NESTING.includes(path)) for (const one of [operand].flat()) this.#add(one, above, known);
      const isField = !Object.hasOwn(operators, path) && typeof parsePath(path)[0] === 'string';
      if (isAtTop && !isField && !LOGICAL.includes(path)) this.readsOnlyFields = false;
      if (Object.hasOwn(operators, path)) continue;
      let keys = above;
      for (const key of parsePath(path)) {
        if (keys.length === 0 && key !== EACH) this.fields.add(String(key));
        if (!readsElements(key)) {
          keys = [...keys, key === EACH ? undefined : key];
          continue;
        }
        keys = [...keys, undefined, key as string];
        const id = JSON.stringify(keys);
        const watch = new NameWatch(key as string, { read: getStep, sample: Infinity });
        if (!known.has(id)) this.#unseen.push({ watch, keys });
        known.add(id);
      }
      this.#add(operand, keys, known);
    }
  }
}
