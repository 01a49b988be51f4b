import { isMissing, spellNumber, type DecimalMark } from './csv-number.js';
import type { Row } from './csv-rows.js';
import { isExact } from './exact-number.js';

export interface Cell {
  readonly text: string;
  readonly line: number;
}

/** What the cells of one column could be. Each `Cell` is the first of its kind. */
export interface Survey {
  /** The cells that are neither empty nor a word for "missing". */
  values: number;
  booleans: number;
  /** The cells that are numbers, or would be but for a currency or percent sign. */
  amounts: number;
  /** For each decimal mark, a cell that is no number with it. */
  against: Partial<Record<DecimalMark, Cell>>;
  /** A number with both marks, but not the same one: `1,234`. */
  twoWays?: Cell;
  /** A number with neither mark. */
  word?: Cell;
  /** A second spelling of one number, `1.10` after `1.1`, as section and version numbers have. */
  respelled?: Cell;
  inexact?: Cell;
  missing?: Cell;
  padded?: Cell;
}

const AMOUNT = /^(?:[A-Z]{3} )?[\p{Sc}\s(+−-]*\d[\d.,'’\s]*[\p{Sc}%)\s-]*(?: [A-Z]{3})?$/u;

/** Looks at every cell of a column, since a type chosen from a sample would misread the rest. */
export function surveyColumn(body: readonly Row[], index: number): Survey {
  const survey: Survey = { values: 0, booleans: 0, amounts: 0, against: {} };
  const spellings = new Map<number, string>();
  for (const { cells, line } of body) {
    const written = cells[index] ?? '';
    const text = written.trim();
    if (!text) continue;
    if (text !== written) survey.padded ??= { text: written, line };
    if (isMissing(text)) {
      survey.missing ??= { text, line };
      continue;
    }
    survey.values++;
    const point = spellNumber(text, 'point');
    const comma = spellNumber(text, 'comma');
    const number = point ?? comma;
    if (point === undefined) survey.against.point ??= { text, line };
    if (comma === undefined) survey.against.comma ??= { text, line };
    if (number === undefined) {
      survey.word ??= { text, line };
      if (/^(?:true|false)$/i.test(text)) survey.booleans++;
      else if (text.length < 40 && AMOUNT.test(text)) survey.amounts++;
      continue;
    }
    survey.amounts++;
    if (!survey.respelled && /^\d\d?\.\d\d?$/.test(text)) {
      if ((spellings.get(Number(text)) ?? text) !== text) survey.respelled = { text, line };
      spellings.set(Number(text), text);
    }
    if (!isExact(number)) survey.inexact ??= { text, line };
    if (point && comma && point !== comma) survey.twoWays ??= { text, line };
  }
  return survey;
}
