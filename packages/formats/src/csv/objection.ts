import type { DecimalMarks } from './decimal-marks.js';
import type { DecimalMark } from './numbers.js';
import { ownMark, type Survey } from './survey.js';
import { cellAt, type Cell } from './wording.js';

/** A cell that keeps a column from being numbers, and why. `given` is the mark that an option names. */
export function objectionToNumbers(
  survey: Survey,
  given: DecimalMark | undefined,
  marks: DecimalMarks,
): [cell: Cell, cause: string] | undefined {
  const { word, inexact, only } = survey;
  if (word)
    return [word, /^-?0\d/.test(word.text) ? 'has a leading zero' : 'is not a plain number'];
  if (inexact) return [inexact, 'would lose digits as a number'];
  if (given) {
    const misfit = given === 'point' ? only.comma : only.point;
    return misfit && [misfit, `is no number with a decimal ${given}`];
  }
  if (only.point && only.comma) {
    return [only.comma, `and ${cellAt(only.point)} have different decimal marks`];
  }
  const mark = ownMark(survey);
  if (!mark || !marks.contradicts(mark, survey)) return undefined;
  return [only[mark]!, `has a ${mark} where other columns have another decimal mark`];
}
