import { totalWordPattern } from '@mangler/core/internal';

/** Each of the words has one of these, which are much quicker to look for. */
const STEM = /tota|s[ou]m|samt|gebnis|razem|[\u0400-\uffff]/i;
const LONGEST_LABEL = 100;

/** Where in a cell a word may stand. Past the sample only `'edge'` is looked for, which is quick. */
type Where = 'edge' | 'near-edge' | 'anywhere' | 'alone';

let patterns: Readonly<Record<Where, RegExp>> | undefined;

function makePatterns(): Readonly<Record<Where, RegExp>> {
  const word = totalWordPattern();
  return {
    edge: new RegExp(`^${word}|${word}:?$`, 'i'),
    'near-edge': new RegExp(`^[\\s*([_=-]*${word}|${word}[\\s*)\\]_=:.-]*$`, 'i'),
    anywhere: new RegExp(word, 'i'),
    alone: new RegExp(`^\\s*${word}[\\s:]*$`, 'i'),
  };
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Whether a cell has a word for "total". */
export function hasTotalWord(cell: string, where: Where): boolean {
  const { length } = cell;
  if (length < 2 || length > LONGEST_LABEL) return false;
  // Numbers and dates are the commonest cells, and are spared the search.
  if (isDigit(cell.charCodeAt(0)) && isDigit(cell.charCodeAt(length - 1))) return false;
  return STEM.test(cell) && (patterns ??= makePatterns())[where].test(cell);
}
