import { isMissing } from './cell-kinds.js';
import { isoOf, isYearFirst, separatorOfDate, type DateOrder } from './dates.js';
import type { Row } from './rows.js';
import type { Cell } from './wording.js';

const ORDERS = ['day-first', 'month-first'] as const;

/** What the cells of a column of dates show. Each `Cell` is the first of its kind. */
export interface DateSurvey {
  /** Whether all are ISO text as they stand. */
  isIso: boolean;
  hasYearFirst: boolean;
  /** Whether any is not year first. */
  hasOthers: boolean;
  hasDots: boolean;
  /** A date with slashes or dashes, and its year last. */
  slashed?: Cell;
  /** For each order, a cell that is no real date in it. */
  readonly misfits: { [Order in DateOrder]?: Cell };
}

/** Looks at a column's cells. There is no survey if one of them does not look like a date. */
export function surveyDates(rows: readonly Row[], index: number): DateSurvey | undefined {
  const survey: DateSurvey = {
    isIso: true,
    hasYearFirst: false,
    hasOthers: false,
    hasDots: false,
    misfits: {},
  };
  const seen = new Set<string>();
  for (const { cells, line } of rows) {
    const text = cells[index]?.trim();
    if (!text) continue;
    if (isYearFirst(text)) {
      survey.hasYearFirst = true;
      survey.isIso &&= text[4] === '-' && text[7] === '-' && text.length >= 10;
      continue;
    }
    survey.isIso = false;
    if (seen.has(text) || isMissing(text)) continue;
    seen.add(text);
    survey.hasOthers = true;
    const separator = separatorOfDate(text);
    if (!separator && !isoOf(text)) return undefined;
    if (!separator) continue;
    if (separator === '.') survey.hasDots = true;
    else survey.slashed ??= { text, line };
    for (const order of ORDERS)
      if (!survey.misfits[order] && !isoOf(text, order)) survey.misfits[order] = { text, line };
  }
  return survey;
}

/** The one order in which a column's dates with slashes or dashes are real. */
export function shownOrder(survey: DateSurvey | undefined): DateOrder | undefined {
  const [order, other] = ORDERS.filter((one) => survey?.slashed && !survey.misfits[one]);
  return other ? undefined : order;
}
