import { isArray } from '@mangler/core';
import { wrongKind } from '@mangler/core/internal';
import type { FromCase } from './case-types.js';
import { splitterFor } from './words.js';

/**
 * The words of a name, their case untouched. An array is returned as it is.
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
