import { isObject } from '@mangler/core';
import {
  checkAwaited,
  checkOptions,
  RULES,
  checkDepth,
  type PlainObject,
} from '@mangler/core/internal';
import { readSteps } from '@mangler/path/internal';
import type { FromCase, ToCase } from './case-types.js';
import {
  build,
  keysPastGaps,
  Nest,
  place,
  prepareFill,
  type Claimed,
  type ExistingNests,
} from './nest-tree.js';
import { respellerFor } from './respell.js';
import { prepareRewrite, type Commit } from './rewrite.js';
import type { Reshaped } from './types/rekeyed.js';
import { splitterFor } from './words.js';

/** The options of `inflate`. */
export interface InflateOptions {
  /** Split off only this many words, from the end. Defaults to 0, which is all. */
  readonly limit?: number;
  /** How to find the words. Defaults to `'_'`. */
  readonly from?: FromCase;
  /** A new spelling for each name that is made. */
  readonly transform?: ToCase;
}

/** The offset in a key at which its first words end. More words follow them. */
function endOfWords(key: string, words: readonly string[], from: FromCase): number {
  if (from !== 'path') return words.reduce((end, word) => key.indexOf(word, end) + word.length, 0);
  const { kind, offset } = readSteps(key, 0, key.length)[words.length]!;
  // A name's offset is after its dot or bracket; any other step's is at its bracket.
  return kind === 'name' ? offset - 1 : offset;
}

/** The function from a key to its nested names; to none if it is not to be split. */
function namesReader(options: InflateOptions | undefined): (key: string) => string[] | undefined {
  const {
    limit,
    from = '_',
    transform,
  } = checkOptions('inflate', options, {
    limit: RULES.count,
    from: RULES.string,
    transform: RULES.string,
  });
  const split = splitterFor('inflate', from);
  const respell =
    transform === undefined ? undefined : respellerFor('inflate', transform, 'auto', 'transform');

  return (key) => {
    const texts = split(key);
    if (texts.length < 2 || texts.includes('')) return undefined;
    // Splitting by case drops separators at the ends, each of which stands for an empty word.
    if (from !== 'path' && !(key.startsWith(texts[0]!) && key.endsWith(texts.at(-1)!)))
      return undefined;
    const outer = limit ? texts.length - limit : 0;
    if (outer > 1) {
      texts.splice(
        0,
        outer,
        respell
          ? texts.slice(0, outer).join('_')
          : key.slice(0, endOfWords(key, texts.slice(0, outer), from)),
      );
    }
    checkDepth(texts.length - 1, key);
    return respell ? texts.map(respell) : texts;
  };
}

function prepareInflate(
  object: PlainObject,
  namesOf: (key: string) => string[] | undefined,
  claimed: Claimed,
): Commit {
  const keys = Object.keys(object);
  const nested = new Map<string, string[]>();
  for (const key of keys) {
    const names = namesOf(key);
    if (names) nested.set(key, names);
  }

  // A key that turns out to stay flat may stand in the way of one already placed; then start over.
  for (;;) {
    const root = new Nest();
    const existingNests: ExistingNests = new Map([[object, root]]);
    for (const key of keys) if (!nested.has(key)) root.added.set(key, object[key]);
    let settled = true;
    for (const [key, names] of nested) {
      if (place(root, existingNests, claimed, names, key, object[key])) continue;
      nested.delete(key);
      if (root.added.has(key)) settled = false;
      else root.added.set(key, object[key]);
    }
    existingNests.delete(object);
    for (const key of [...existingNests.values()].flatMap(keysPastGaps)) {
      nested.delete(key);
      settled = false;
    }
    if (!settled) continue;

    const outerNames = keys.map((key) => nested.get(key)?.[0] ?? key);
    const order = new Set([...outerNames, ...root.added.keys()]);
    const entries = new Map([...order].map((name) => [name, build(root.added.get(name))]));
    for (const [container, { added }] of existingNests) if (added.size > 0) claimed.add(container);
    const commits = [...existingNests.values()].map(prepareFill);
    commits.push(prepareRewrite('inflate', object, entries));
    return () => commits.forEach((commit) => commit());
  }
}

/** Checks the options, and returns the function that prepares to inflate one object. */
export function inflater(options: InflateOptions | undefined): (object: PlainObject) => Commit {
  const namesOf = namesReader(options);
  const claimed: Claimed = new Set();
  return (object) => prepareInflate(object, namesOf, claimed);
}

/**
 * Splits each key into words and nests them, **in place**. A new container is an array when its
 * names are exactly 0 to n−1. A key that would overwrite another value stays flat, so nothing is
 * lost. Anything but a plain object is returned as it is.
 *
 * An existing plain object is filled in, and an existing array extended by its next indexes. A key
 * with an empty word stays flat.
 *
 * @example
 * inflate({ a_b: 1, n_0: 5, _id: 7 }); // { a: { b: 1 }, n: [5], _id: 7 }
 */
export function inflate<Value>(object: Value, options?: InflateOptions): Reshaped<Value> {
  checkAwaited('inflate: the data', object);
  const prepare = inflater(options);
  if (isObject(object)) prepare(object)();
  return object as Reshaped<Value>;
}
