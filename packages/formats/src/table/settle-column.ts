import { readAmount, type DecimalMark } from '@mangler/core/internal';
import { shownOrder, type DateSurvey } from './date-survey.js';
import { contradicts, isPointPlain, markOfTwoWays, proves } from './decimal-marks.js';
import type { TableOptions } from './options.js';
import type { ColumnPlan, Evidence } from './plan.js';
import type { Remark } from './remarks.js';
import type { Survey } from './survey.js';
import { cellAt, type Cell } from './wording.js';

/** What a survey adds to a column's plan. */
type Settled = Partial<Omit<ColumnPlan, 'remarks'>> & { readonly remark?: Omit<Remark, 'field'> };

type Objection = [cell: Cell, cause: string];

/** The remark that says how a cell is read with a mark. */
export function markRemark(mark: DecimalMark, cell: Cell): Omit<Remark, 'field'> {
  return { kind: mark, ...cell, detail: String(readAmount(cell.text, mark)!.value) };
}

function settleMark(column: ColumnPlan, survey: Survey, evidence: Evidence): Settled {
  if (column.isMarkSure) return { mark: column.mark };
  const { only, twoWays } = survey;
  if ((only.comma?.line ?? Infinity) < (only.point?.line ?? Infinity))
    return { mark: 'comma', isMarkSure: true, remark: markRemark('comma', only.comma!) };
  const isMarkSure = only.point !== undefined && proves(evidence, 'point', survey);
  if (!twoWays) return { mark: only.point && 'point', isMarkSure };
  const mark = isMarkSure ? 'point' : markOfTwoWays(evidence, twoWays.text);
  if (!mark) return { doubt: twoWays };
  const isPlain =
    mark === 'point' &&
    (isPointPlain(evidence, twoWays.text) || (isMarkSure && !twoWays.text.includes(',')));
  return { mark, isMarkSure, ...(!isPlain && { remark: markRemark(mark, twoWays) }) };
}

/** A cell that keeps a column from being numbers, even on request. */
function firmObjection(
  { mark }: ColumnPlan,
  { inexact, only, units }: Survey,
): Objection | undefined {
  if (inexact) return [inexact, 'would lose digits as a number'];
  const [currency, other] = [...units].filter(([unit]) => unit !== '%');
  if (other) return [other[1], `and ${cellAt(currency![1])} have different currencies`];
  const misfit = mark && (mark === 'point' ? only.comma : only.point);
  if (misfit) return [misfit, `is no number with a decimal ${mark}`];
  if (!only.point || !only.comma) return undefined;
  return [only.comma, `and ${cellAt(only.point)} have different decimal marks`];
}

/** A cell that makes a column's numbers look like something else. */
function doubtOf(column: ColumnPlan, survey: Survey, evidence: Evidence): Objection | undefined {
  const { code, respelled, units, bare, ownMark, only } = survey;
  if (code)
    return [code, /^-?0\d/.test(code.text) ? 'has a leading zero' : 'is not a plain number'];
  const percentage = units.get('%');
  const other = percentage && (bare ?? [...units.values()].find((cell) => cell !== percentage));
  if (other) return [other, `is no percentage, as ${cellAt(percentage)} is`];
  if (!column.isMarkSure && ownMark && contradicts(evidence, ownMark, survey))
    return [only[ownMark]!, `has a ${ownMark} where other columns have another decimal mark`];
  return respelled && [respelled, 'is the same number as a cell above that is spelled otherwise'];
}

/** Whether a formula, which reads text with a decimal point, would fail on a column's numbers. */
function defeatsFormulas({ mark, doubt }: Settled, survey: Survey, evidence: Evidence): boolean {
  const { twoWays, only, numbers, words } = survey;
  if (numbers < words.size) return false;
  if (!twoWays) return only.comma !== undefined && evidence.proven.includes('comma');
  return doubt !== undefined || mark === 'comma' || twoWays.text.includes(',');
}

function settleNumbers(column: ColumnPlan, survey: Survey, evidence: Evidence): Settled {
  const { word, units, values, numbers, codes } = survey;
  const unit = [...units.keys()].find((one) => one !== '%' || units.size === 1);
  const asNumbers: Settled = { type: 'number', unit, ...settleMark(column, survey, evidence) };
  if (column.given) return asNumbers;
  const firm = firmObjection(column, survey);
  const objection = firm ?? doubtOf(column, survey, evidence);
  if (!objection && !word) return asNumbers;
  if (!objection && defeatsFormulas(asNumbers, survey, evidence))
    return { ...asNumbers, remark: { kind: 'word', ...word! } };
  const [cell, detail] = word ? [word, 'is not a plain number'] : objection!;
  // A column of words or months needs no excuse. One that is mostly numbers does.
  if ((numbers + codes) * 2 < values || /^0\d\.(?:19|20)\d\d$/.test(cell.text))
    return { type: 'text' };
  return { type: 'text', remark: { kind: (word ?? firm) ? 'text' : 'code', ...cell, detail } };
}

function settleDates(dates: DateSurvey, evidence: Evidence, options: TableOptions): Settled {
  const given = options.dates;
  if (!dates.hasOthers || given === 'text') return { type: 'text', isIso: dates.isIso };
  const { slashed, hasDots, misfits } = dates;
  let order = given ?? (hasDots ? 'day-first' : (shownOrder(dates) ?? evidence.order));
  // An option that speaks of slashes leaves the dots beside them their usual meaning.
  if (!slashed && misfits['month-first']) order = 'day-first';
  const misfit = order ? misfits[order] : misfits['month-first'] && misfits['day-first'];
  if (misfit) {
    const detail = order
      ? `is no real date, read ${order}`
      : 'is no real date in the order of the others';
    return { type: 'text', remark: { kind: 'text', ...misfit, detail } };
  }
  if (order || !slashed) return { type: 'date', order };
  return { type: 'text', ...(!dates.hasYearFirst && { remark: { kind: 'order', ...slashed } }) };
}

/** A column's plan, with all that a survey of its cells settles. */
export function settleColumn(
  column: ColumnPlan,
  survey: Survey,
  evidence: Evidence,
  options: TableOptions,
): ColumnPlan {
  const { values, booleans, addresses, bracketed, isGuarded, word, dates } = survey;
  if (values === 0) return column;
  let settled: Settled;
  if (column.given) settled = settleNumbers(column, survey, evidence);
  else if (booleans === values) settled = { type: 'boolean' };
  else if (isGuarded || addresses === values || (addresses > 0 && word) || bracketed === values)
    settled = { type: 'text' };
  else if (dates) settled = settleDates(dates, evidence, options);
  else settled = settleNumbers(column, survey, evidence);
  const { remark, ...rest } = settled;
  const remarks = remark ? [...column.remarks, { ...remark, field: column.name }] : column.remarks;
  return { ...column, ...rest, remarks };
}
