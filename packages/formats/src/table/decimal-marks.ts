import type { ManglerError } from '@mangler/core';
import { describe, readAmount, say, type DecimalMark } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import type { Survey } from './survey.js';
import type { Cell } from './wording.js';

/** What the columns of a file have shown of its decimal mark. */
export interface MarkEvidence {
  readonly separator: string;
  readonly proven: readonly DecimalMark[];
  /** Whether a column has dollars or pounds, or points that may be those of item numbers or months. */
  readonly hasHint: boolean;
}

const DOLLAR_OR_POUND = /^(?:US)?\$|£/;

export function markEvidence(surveys: readonly Survey[], separator: string): MarkEvidence {
  const proven = new Set<DecimalMark>();
  let hasHint = false;
  for (const { ownMark, word, code, addresses, values, pointWeight, units } of surveys) {
    if ((units.size === 0 && (word ?? code)) || addresses === values) continue;
    hasHint ||= pointWeight > 0 || [...units.keys()].some((unit) => DOLLAR_OR_POUND.test(unit));
    // Between semicolons, a column with points may hold article numbers.
    const isProof = ownMark === 'comma' || pointWeight > (separator === ';' ? 2 : 1);
    if (ownMark && isProof) proven.add(ownMark);
  }
  return { separator, proven: [...proven], hasHint };
}

/** Whether a column that needs `mark` is at odds with the rest of the file. */
export function contradicts({ proven }: MarkEvidence, mark: DecimalMark, survey: Survey): boolean {
  if (survey.units.size > 0) return false;
  if (mark === 'comma') return proven.includes('point');
  return !survey.isPointSure && proven.includes('comma') && !proven.includes('point');
}

/** Whether a column's own cells settle its mark. Between semicolons, the points of `1.1` do not. */
export function proves({ separator }: MarkEvidence, mark: DecimalMark, survey: Survey): boolean {
  return mark === 'comma' || survey.isPointSure || separator !== ';';
}

/** The mark for text that is one number with a point and another with a comma, if the file tells. */
export function markOfTwoWays(evidence: MarkEvidence, text: string): DecimalMark | undefined {
  const { separator, proven, hasHint } = evidence;
  const { unit } = readAmount(text, 'point')!;
  if (separator !== ';' && DOLLAR_OR_POUND.test(unit)) return 'point';
  if (proven.length === 1) return proven[0];
  // Few prices have three decimals, so the separator says too little of `1.200 €`.
  if (unit && unit !== '%' && text.includes('.')) return undefined;
  // Semicolons are themselves a hint, of a decimal comma.
  const isHinted = hasHint && separator !== ';' && proven.length === 0;
  return separator === ',' || isHinted ? 'point' : undefined;
}

/** Whether reading such text with a point is too likely right to be worth a note. */
export function isPointPlain({ separator, proven }: MarkEvidence, text: string): boolean {
  if (separator === ',' || (separator !== ';' && /[$£]/.test(text))) return true;
  return proven.includes('point') && !text.includes(',');
}

/** Asks which of two numbers a cell is. */
export function markQuestion(field: string, { text, line }: Cell): ManglerError {
  const [point, comma] = [readAmount(text, 'point')!.value, readAmount(text, 'comma')!.value];
  const label = (value: number, than: number): string =>
    `It is ${value}${Math.abs(value) < Math.abs(than) ? ', with decimals' : ''}`;
  const problem = say`${describe(text)} in ${describe(field)} could be ${point} or ${comma}. Set ${{ option: 'numbers' }}`;
  return inputError('syntax', problem, {
    line,
    field,
    choices: [
      { label: label(point, comma), options: { numbers: 'point' } },
      { label: label(comma, point), options: { numbers: 'comma' } },
      { label: 'Keep every cell as text', options: { numbers: 'text' } },
    ],
  });
}
