import type { Formula } from '../formulas/formula.js';
import { COLUMN_NAME, settingOf } from '../formulas/setting.js';
import type { ReportRun } from '../report-run.js';

/** What `totals` calls its rows, and a pivot's column. */
export function totalWord(word: Formula | undefined, run: ReportRun): string {
  return word ? settingOf(COLUMN_NAME, word, run) : 'Total';
}
