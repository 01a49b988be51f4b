import { describe, getOwn, say } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import { shownOrder } from './date-survey.js';
import { markEvidence } from './decimal-marks.js';
import { nameColumns } from './names.js';
import { formatOf } from './number-format.js';
import type { ColumnType, TableOptions } from './options.js';
import type { ColumnPlan, Evidence, TablePlan } from './plan.js';
import { cellsAt, isFilled, type Row } from './rows.js';
import { settleColumn } from './settle-column.js';
import { settleSheetColumn, textsOf } from './sheet-columns.js';
import { Survey } from './survey.js';
import { listed } from './wording.js';

/** How many rows show how a column's cells look. */
const GLANCE = 500;

/** The columns as the header and the options have them. */
export function namedColumns(
  model: Row,
  rows: readonly Row[],
  options: TableOptions,
): ColumnPlan[] {
  const { types = {}, numbers, headerLine } = options;
  const header = headerLine === 0 ? model.cells.map((_, at) => `column${at + 1}`) : model.cells;
  return nameColumns(header).map(({ name, fault }, index) => {
    const given = (getOwn(types, name) ?? getOwn(types, '*')) as ColumnType | undefined;
    const mark = numbers === 'text' ? undefined : numbers;
    const detail = `Column ${index + 1} ${fault}`;
    return {
      name,
      index,
      isUnused:
        !isFilled(header[index]!) && !rows.some(({ cells }) => isFilled(cells[index] ?? '')),
      given,
      type: given ?? (numbers === 'text' ? 'text' : undefined),
      mark,
      isMarkSure: mark !== undefined,
      remarks: fault ? [{ kind: 'name', field: name, text: '', line: model.line, detail }] : [],
    };
  });
}

/** What some rows settle of their columns. */
export interface Columns {
  readonly columns: readonly ColumnPlan[];
  readonly evidence: Evidence;
  /** Of every column, whatever the options say of it. */
  readonly surveys: readonly Survey[];
}

export function planColumns(
  model: Row,
  rows: readonly Row[],
  separator: string,
  options: TableOptions,
): Columns {
  const named = namedColumns(model, rows, options);
  const survey = (cells: readonly Row[]): Survey[] =>
    named.map(({ index, given }) => new Survey(cells, index, given === 'number'));
  const surveys = survey(rows);
  const ofText = model.kinds ? survey(textsOf(rows, named, options)) : surveys;
  const isOpen = ({ type }: ColumnPlan): boolean => !type || type === 'number';
  const open = ofText.filter((_, index) => isOpen(named[index]!));
  const [order, other] = new Set(open.flatMap(({ dates }) => shownOrder(dates) ?? []));
  const evidence = { ...markEvidence(open, separator), order: other ? undefined : order };
  const first = rows.slice(0, GLANCE);
  const columns = named.map((column, index) => {
    const read = isOpen(column) ? settleColumn(column, ofText[index]!, evidence, options) : column;
    const plan = model.kinds ? settleSheetColumn(column, read, rows) : read;
    const cells = cellsAt(first, index);
    const format = plan.format ?? (read.unit && formatOf(cells, read.unit, plan.mark ?? 'point'));
    const isVaried = plan.type === 'text' && new Set(cells).size > 0.8 * cells.length;
    return { ...plan, format, isVaried };
  });
  return { columns, evidence, surveys };
}

/** Refuses `types` for a column that is not there. */
export function checkTypes({ columns, layout, settings }: TablePlan): void {
  const names = columns.map(({ name }) => name);
  const known = new Set(['*', ...names]);
  const field = Object.keys(settings.types ?? {}).find((name) => !known.has(name));
  if (field === undefined) return;
  const option = 'types';
  const problem = say`${{ option }} names ${describe(field)}, but the columns are ${listed(names)}`;
  throw inputError('argument', problem, { line: layout.model.line, field, option });
}
