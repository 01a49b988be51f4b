import { spellAmount } from './amounts.js';
import { booleanOf, isAddress, isMissing, mayBeLabel } from './cell-kinds.js';
import { isExact, NO_MARK, plainNumber, spellNumber, type DecimalMark } from './numbers.js';
import type { Row } from './rows.js';
import type { Cell } from './wording.js';

/** What the cells of one column could be. Each `Cell` is the first of its kind. */
export interface Survey {
  /** The cells that are neither empty nor a mark of nothing. */
  values: number;
  booleans: number;
  addresses: number;
  /** The cells that are numbers, or would be but for a sign or a leading zero. */
  amounts: number;
  /** For each decimal mark, a cell that is a number only with it. */
  only: { point: Cell | undefined; comma: Cell | undefined };
  /** Whether a cell that needs a decimal point can be no item number or month. */
  isPointSure: boolean;
  /** A number with both marks, but not the same one. One with a comma, `1,234`, comes first. */
  twoWays?: Cell;
  /** Such a number with a point, `1.200`, which as text a formula takes for a decimal. */
  pointed?: Cell;
  /** A number with neither mark. */
  word?: Cell;
  /** A second spelling of one number, `1.10` after `1.1`, as section and version numbers have. */
  respelled?: Cell;
  inexact?: Cell;
  padded?: Cell;
}

/** Looks at a column's cells. With `isNumber`, an option says that they are numbers. */
export function surveyColumn(rows: readonly Row[], index: number, isNumber: boolean): Survey {
  const survey: Survey = {
    values: 0,
    booleans: 0,
    addresses: 0,
    amounts: 0,
    only: { point: undefined, comma: undefined },
    isPointSure: false,
  };
  const spell = isNumber ? spellAmount : spellNumber;
  const spellings = new Map<number, string>();
  for (const { cells, line } of rows) {
    const written = cells[index] ?? '';
    const text = written.trim();
    if (!text) continue;
    if (text !== written) survey.padded ??= { text: written, line };
    if (!Number.isNaN(plainNumber(text, NO_MARK))) {
      survey.values++;
      survey.amounts++;
      continue;
    }
    if (isMissing(text)) continue;
    survey.values++;
    const [point, comma] = [spell(text, 'point'), spell(text, 'comma')];
    const number = point ?? comma;
    if (number === undefined) {
      survey.word ??= { text, line };
      if (booleanOf(text) !== undefined) survey.booleans++;
      else if (isAmount(text)) {
        survey.amounts++;
        // A formula may take the sign off, and is then left with these.
        const digits = /(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])/.exec(text)?.[0];
        if (digits) survey.pointed ??= { text: digits, line };
      }
      continue;
    }
    if (!isNumber && point === undefined && isAddress(text)) survey.addresses++;
    else survey.amounts++;
    if (!isExact(number)) survey.inexact ??= { text, line };
    if (point === undefined) survey.only.comma ??= { text, line };
    else if (comma === undefined) {
      survey.only.point ??= { text, line };
      survey.isPointSure ||= !mayBeLabel(text);
      if (!survey.respelled && /^\d\d?\.\d\d?$/.test(text)) {
        if ((spellings.get(Number(text)) ?? text) !== text) survey.respelled = { text, line };
        spellings.set(Number(text), text);
      }
    } else if (point !== comma) {
      if (!text.includes(',')) survey.pointed ??= { text, line };
      const known = survey.twoWays?.text;
      if (!known || (text.includes(',') && !known.includes(','))) survey.twoWays = { text, line };
    }
  }
  return survey;
}

/** Whether text would be read as a number on request. */
export function isAmount(text: string): boolean {
  // Most words and dates are turned away by this alone.
  if (!/^\D{0,6}\d[^/:-]*-?$/.test(text)) return false;
  return (spellAmount(text, 'point') ?? spellAmount(text, 'comma')) !== undefined;
}

/** The one decimal mark that a column's numbers can be read with, if it is only one. */
export function ownMark({ only }: Survey): DecimalMark | undefined {
  if (!only.point === !only.comma) return undefined;
  return only.point ? 'point' : 'comma';
}
