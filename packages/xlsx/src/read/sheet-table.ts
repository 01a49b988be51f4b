import { ManglerError } from '@mangler/core';
import type { Batch, Projection } from '@mangler/core/internal';
import { inputError, SheetReader } from '@mangler/formats/internal';
import type { NoteTaker, TablePlan, TableSettings } from '@mangler/formats/internal';
import { lettersOf } from '../references.js';
import type { Selection } from './selection.js';
import { rowsIn, type Window } from './sheet-rows.js';
import { readTail } from './sheet-tail.js';
import { tablesOf, type Sheet, type Workbook } from './workbook.js';

/** What a sheet says of its cells, beside their values. */
interface Marks extends Window {
  readonly headerLines: readonly number[];
}

/** The table on one sheet. Its errors and notes have the sheet, and the cell where there is one. */
export class SheetTable {
  readonly sheet: Sheet;
  readonly #workbook: Workbook;
  readonly #selection: Selection;
  readonly #settings: TableSettings;
  #marks: Marks | undefined;
  #runs: ReturnType<typeof rowsIn> | undefined;
  #reader: SheetReader | undefined;

  constructor(workbook: Workbook, sheet: Sheet, selection: Selection, settings: TableSettings) {
    const isBare = selection.table?.hasHeader === false && settings.headerLine === undefined;
    this.sheet = sheet;
    this.#workbook = workbook;
    this.#selection = selection;
    this.#settings = isBare ? { ...settings, headerLine: 0 } : settings;
  }

  /** With all that has been learnt so far. There is none if the sheet has no rows. */
  get plan(): TablePlan | undefined {
    return this.#reader?.plan;
  }

  /** Reads the sample, from the start. */
  async settle(notes: NoteTaker): Promise<TablePlan | undefined> {
    const { name: sheet } = this.sheet;
    const own: NoteTaker = {
      add: (code, message, about) =>
        notes.add(code, message, { ...about, sheet, key: `${sheet}/${about.key}` }),
    };
    try {
      const marks = (this.#marks ??= await this.#readMarks());
      this.#runs = rowsIn(this.#workbook, this.sheet, marks);
      this.#reader = new SheetReader(this.#runs, marks.headerLines, this.#settings, own);
      return await this.#reader.settle();
    } catch (error) {
      throw this.#placed(error);
    }
  }

  async *read(fields: Projection): AsyncGenerator<Batch, void> {
    try {
      yield* this.#reader!.read(fields);
    } catch (error) {
      throw this.#placed(error);
    }
  }

  /** Lets go of the sample. */
  async close(): Promise<void> {
    await this.#runs?.return();
    this.#reader = undefined;
  }

  async #readMarks(): Promise<Marks> {
    const { footer, numbers } = this.#settings;
    const { merges, filters } = await readTail(this.#workbook.archive, this.sheet.path);
    const tables = await tablesOf(this.#workbook, this.sheet);
    const headed = [
      ...filters,
      ...tables.flatMap(({ area, hasHeader }) => (hasHeader ? area : [])),
    ];
    const totalled = tables.filter(({ hasTotals }) => hasTotals && footer !== 'keep');
    return {
      area: this.#selection.area,
      merges,
      totals: totalled.map(({ area }) => ({ ...area, top: area.bottom })),
      keepsSpaces: numbers === 'text',
      headerLines: headed.map(({ top }) => top),
    };
  }

  #placed(error: unknown): unknown {
    if (!(error instanceof ManglerError)) return error;
    const { code, parts, line, field } = error;
    const column = this.plan?.columns.find(({ name }) => name === field);
    const cell = column && lettersOf(this.#selection.area.left + column.index) + line;
    return inputError(code, parts!, { cell, ...error, sheet: this.sheet.name });
  }
}
