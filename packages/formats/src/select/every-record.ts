import { isArray, isObject } from '@mangler/core';
import { appendStep, say, spellStep } from '@mangler/core/internal';
import type { Goal, Key, Level } from '../level.js';
import type { Notes } from '../notes.js';
import type { Results } from './results.js';

/** How far inside a record to look for the records that it may wrap. */
const WRAPPER_DEPTH = 4;

interface Wrapped {
  readonly steps: string;
  readonly length: number;
}

/** The longest array of objects in a value, reached through objects alone. */
function findWrapped(value: unknown, depth: number): Wrapped | undefined {
  if (isArray(value)) {
    return value.length > 0 && value.every(isObject)
      ? { steps: '', length: value.length }
      : undefined;
  }
  if (depth === 0 || !isObject(value)) return undefined;
  let longest: Wrapped | undefined;
  for (const name of Object.keys(value)) {
    const found = findWrapped(value[name], depth - 1);
    if (found && found.length > (longest?.length ?? 0)) {
      longest = { steps: spellStep(name) + found.steps, length: found.length };
    }
  }
  return longest;
}

/** The goal of reading with no `at`: each value of a list, or else the one value. */
export class EveryRecord implements Goal, Level {
  readonly takesLoneValue = true;
  readonly takesAll = true;
  /** How many records there were, before any test. */
  count = 0;
  /** Found at once, since whoever gets the first record may change it. */
  #wrapped: Wrapped | undefined;
  readonly #results: Results;
  readonly #test: ((value: unknown) => unknown) | undefined;

  constructor(results: Results, test?: (value: unknown) => unknown) {
    this.#results = results;
    this.#test = test;
  }

  start(): Level {
    return this;
  }

  enter(): 'build' {
    return 'build';
  }

  take(key: Key, value: unknown): undefined {
    if (this.count++ === 0) this.#wrapped = findWrapped(value, WRAPPER_DEPTH);
    const test = this.#test;
    if (!test || test(value)) this.#results.add(value, key, '');
  }

  /** Notes, at the end, that the only record seems to hold the records. */
  remark(notes: Notes, isList: boolean): void {
    if (this.count !== 1 || !this.#wrapped) return;
    const { steps, length } = this.#wrapped;
    const value = `^${appendStep(isList ? '[]' : '', steps)}`;
    const objects = length === 1 ? '1 object' : `${length} objects`;
    const message = say`The only record holds an array of ${objects}; ${{ option: 'at', value }} reads those as the records`;
    notes.add('wrapped', message, {});
  }
}
