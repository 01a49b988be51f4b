import { isArray } from '@mangler/core';
import { wrongKind } from '@mangler/core/internal';
import type { FromCase } from './case-types.js';
import { splitterFor } from './words.js';

/**
 * The words of a name, their case untouched. An array is returned as it is.
 *
 * - `'auto'` splits at runs of `_`, `.`, `-` and white space, and where the case changes; between
 *   letters and digits only in a name with no such separator.
 * - `'camel'` and `'title'` split where lower case meets upper, before the last capital of a run
 *   that a lower-case letter follows, between letters and digits, and at `_`.
 * - One character, `'snake'`, `'kebab'` and the like split at that character only, so a word may be
 *   empty.
 * - `'path'` gives a path's keys.
 *
 * @throws ManglerError `'argument'` for an unknown `from`.
 * @example
 * tokenize('parseXMLFile2'); // ['parse', 'XML', 'File', '2']
 * tokenize('a.b[3]', 'path'); // ['a', 'b', '3']
 */
export function tokenize(text: string | readonly string[], from?: FromCase): string[] {
  const split = splitterFor('tokenize', from ?? 'auto');
  if (typeof text === 'string') return split(text);
  if (!isArray(text)) throw wrongKind('tokenize: the text', 'a string or a list of words', text);
  return text as string[];
}
