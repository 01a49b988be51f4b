import { gridOf, suggestedChart, type Grid } from '@mangler/core/internal';
import { isObject, type Chart, type ReportOptions, type Viewable } from '@mangler/mangler';
import type { FormVariable } from '@mangler/view';
import type { Query } from '../query.js';
import { counted, shorten } from '../wording.js';
import { Joinables, type JoinTable } from './joinables.js';
import { findMatches, type Matches } from './matches.js';
import { placesIn, type PlaceRow } from './places.js';
import { preview } from './preview.js';
import type { Recipe } from './recipe.js';
import { QueryError, type Remark } from './remark.js';
import { sampledFields } from './sampled-fields.js';
import { saveCsv, saveJson, saveWorkbook, type SavedFile } from './saved-file.js';
import { prepareScript, type ScriptRun } from './script.js';
import {
  describeReading,
  readSource,
  recipeFileOf,
  type Loaded,
  type Reading,
  type Refusal,
  type Source,
} from './source.js';
import { describeTable, matchesTable, rowsOf, wholeOf, type TableInfo } from './table.js';
import { writeCode } from './write-code.js';
import { writeCommand, type Command } from './write-command.js';

const JSON_LENGTH = 50_000;

export interface ShapePage {
  readonly total: number;
  readonly rows: readonly PlaceRow[];
}

/** How far a query got. */
export interface Outcome {
  problem?: Remark;
  notes: Remark[];
  /** Left out when the script did not compile, so that the form can stay as it was. */
  variables?: readonly FormVariable[];
  /** For the editor: what a sample of the matches and of each table has. */
  declared?: Pick<ReportOptions, 'fields' | 'tableFields'>;
  matches?: TableInfo;
  result?: {
    table: TableInfo;
    chart: Chart | undefined;
    code: string;
    command: Command;
    logs: readonly string[];
  };
}

/** Holds the data and the latest result, and hands out no more of them than a screen can show. */
export class Workbench {
  readonly #report: (stage: string) => void;
  #reading!: Reading;
  #joinables!: Joinables;
  #places: PlaceRow[] | undefined;
  #matches: { key: string; found: Matches; fields: ReportOptions['fields'] } | undefined;
  #result: Pick<ScriptRun, 'value' | 'about'> = { value: [], about: {} };
  #tables: Record<'matches' | 'result', Grid> = {
    matches: matchesTable([], []),
    result: gridOf({ rows: [] }),
  };

  /** `report` is told of each stage of the work as it begins. */
  constructor(report: (stage: string) => void) {
    this.#report = report;
  }

  /** Reads the data. It is the first call that a workbench gets, and comes once. */
  async load(source: Source): Promise<Loaded | Refusal> {
    this.#report(`Reading ${source.name}`);
    const reading = await readSource(source);
    if ('refusal' in reading) return reading;
    this.#joinables = new Joinables(reading, this.#report);
    return describeReading((this.#reading = reading));
  }

  async loadTable({ id, source }: Pick<JoinTable, 'id' | 'source'>): Promise<Loaded | Refusal> {
    const reading = await this.#joinables.read(id, source);
    return 'refusal' in reading ? reading : describeReading(reading);
  }

  /** The first `count` rows of the data's shape that have `search` in their filter. */
  shape(search: string, count: number): ShapePage {
    this.#report('Working out the shape');
    this.#places ??= placesIn(this.#reading.value, this.#reading.columns);
    const wanted = search.trim().toLowerCase();
    const found = this.#places.filter(({ filter }) => filter.toLowerCase().includes(wanted));
    return { total: found.length, rows: found.slice(0, count) };
  }

  async run(query: Query, tables: readonly JoinTable[]): Promise<Outcome> {
    await this.#joinables.keepOnly(tables);
    const outcome: Outcome = { notes: [] };
    const attempt = <Result>(step: () => Result): Result | undefined => {
      try {
        return step();
      } catch (error) {
        if (!(error instanceof QueryError)) throw error;
        outcome.problem ??= { ...error.problem, message: shorten(error.message, 1000) };
        return undefined;
      }
    };

    const matches = attempt(() => this.#match(query));
    if (matches) outcome.matches = describeTable(this.#tables.matches);
    outcome.notes.push(...(matches?.notes ?? []));
    // Even with a broken filter, so that the form follows the script.
    const script = attempt(() => {
      const prepared = prepareScript(query);
      outcome.variables = prepared?.variables ?? [];
      return prepared;
    });
    const missing = await this.#joinables.findAll(script?.tables ?? []);
    if (missing) outcome.problem ??= { field: 'script', message: missing };
    for (const message of this.#joinables.sheetNotes())
      outcome.notes.push({ field: 'script', message });
    outcome.declared = { fields: this.#matches?.fields, tableFields: this.#joinables.fields() };
    if (!matches || outcome.problem) return outcome;

    const records = matches.values;
    this.#report(`Running the script on ${counted(records.length, 'record')}`);
    // The matches may also be the cells of a table, or what is nested in those.
    const { value: rows } = this.#reading;
    const areRows =
      Array.isArray(rows) &&
      records.every(isObject) &&
      (records.length === 0 || rows.includes(records[0]));
    const { columns, fields }: Partial<Reading> = areRows ? this.#reading : {};
    const joined = (script?.tables ?? []).map((name) => [name, this.#joinables.get(name)] as const);
    const lists = new Map(joined.map(([name, table]) => [name, table.records]));
    const run = attempt(() => script?.run({ records, columns, fields, tables: lists }));
    if (outcome.problem) return outcome;
    outcome.notes.push(...(run?.notes ?? []));

    this.#result = run ?? { value: records, about: { columns, fields } };
    const result = this.#describeResult({
      file: recipeFileOf(this.#reading),
      tables: joined.map(([name, { reading, at }]) => [name, recipeFileOf(reading, at)]),
      query,
      hasColumns: columns !== undefined,
      run,
    });
    return { ...outcome, result };
  }

  rows(table: 'matches' | 'result', start: number, count: number): object[] {
    return rowsOf(this.#tables[table], start, count);
  }

  json(): { text: string; isCut: boolean } {
    const text = preview(this.#result.value, JSON_LENGTH, '  ', this.#result.about.columns);
    return { text, isCut: text.length > JSON_LENGTH };
  }

  /** The columns that a chart needs: the one that was chosen, or else the result's own. */
  chart(chosen?: Chart): Viewable {
    this.#report('Preparing the chart');
    const { x, y = [], split } = chosen ?? this.#ownChart() ?? {};
    return wholeOf(this.#resultWith(chosen), [x, ...y, split]);
  }

  /** All of the result, to write a page of. */
  page(chosen?: Chart): Viewable {
    this.#report('Writing the file');
    return { ...wholeOf(this.#resultWith(chosen)), notes: this.#result.about.notes };
  }

  /** The result as a file, or the whole of the data as JSON. */
  write(what: 'json' | 'csv' | 'xlsx' | 'data', chosen?: Chart): Promise<SavedFile> {
    this.#report('Writing the file');
    if (what === 'data') return saveJson(this.#reading.value, this.#reading.columns ?? []);
    const { value, about } = this.#result;
    const [grid, columns] = [this.#resultWith(chosen), about.columns ?? []];
    if (what === 'xlsx') return saveWorkbook(grid);
    return what === 'csv' ? saveCsv(value, columns, grid.fields.length) : saveJson(value, columns);
  }

  #ownChart(): Chart | undefined {
    return this.#tables.result.view.chart ?? suggestedChart(this.#tables.result);
  }

  #resultWith(chart: Chart | undefined): Grid {
    const grid = this.#tables.result;
    return chart ? { ...grid, view: { ...grid.view, chart } } : grid;
  }

  #describeResult(recipe: Recipe): Outcome['result'] {
    this.#report('Building the table');
    const { value, about } = this.#result;
    this.#tables.result = gridOf({ ...about, rows: Array.isArray(value) ? value : [value] });
    return {
      table: describeTable(this.#tables.result),
      chart: this.#ownChart(),
      code: writeCode(recipe),
      command: writeCommand(recipe),
      logs: recipe.run?.logs ?? [],
    };
  }

  /** Typing in the script does not search the data again. */
  #match(query: Query): Matches {
    const { filter, condition, ignoreCase, wholeArrays, drilldown } = query;
    const key = JSON.stringify([filter, condition, ignoreCase, wholeArrays, drilldown]);
    if (this.#matches?.key === key) return this.#matches.found;
    this.#report('Extracting');
    const found = findMatches(this.#reading.value, query);
    this.#matches = { key, found, fields: sampledFields(found.values) };
    this.#tables.matches = matchesTable(found.paths, found.values);
    return found;
  }
}
