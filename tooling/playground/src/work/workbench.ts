import { isObject, type Variable } from '@mangler/mangler';
import type { Query } from '../query.js';
import { counted, shorten, stemOf } from '../wording.js';
import { chartData, type ChartChoice, type ChartData } from './chart-data.js';
import { fieldNames } from './field-names.js';
import { findMatches, type Matches } from './matches.js';
import { placesIn, type PlaceRow } from './places.js';
import { preview } from './preview.js';
import type { Recipe } from './recipe.js';
import { QueryError, type Remark } from './remark.js';
import { saveCsv, saveJson, type SavedFile } from './saved-file.js';
import { prepareScript, type ScriptRun } from './script.js';
import {
  describeReading,
  readSource,
  recipeFileOf,
  recordsOf,
  type Loaded,
  type Reading,
  type Refusal,
  type Source,
} from './source.js';
import {
  cellsOf,
  describeTable,
  tabulate,
  type Cell,
  type Table,
  type TableInfo,
} from './table.js';
import { unknownInPipeline } from './unknown-names.js';
import { writeCode } from './write-code.js';
import { writeCommand, type Command } from './write-command.js';

const JSON_LENGTH = 50_000;
const NO_TABLE: Table = { length: 0, columns: [] };

/** A further file, for `join`. Each gets a new `id`, by which it is read only once. */
export interface JoinTable {
  readonly id: number;
  readonly source: Source;
}

export interface ShapePage {
  readonly total: number;
  readonly rows: readonly PlaceRow[];
}

/** How far a query got. */
export interface Outcome {
  problem?: Remark;
  notes: Remark[];
  /** Left out when the script did not compile, so that the form can stay as it was. */
  variables?: readonly Variable[];
  matches?: TableInfo;
  result?: { table: TableInfo; code: string; command: Command; logs: readonly string[] };
}

/** Holds the data and the latest result, and hands out no more of them than a screen can show. */
export class Workbench {
  readonly #report: (stage: string) => void;
  #reading!: Reading;
  #joinable = new Map<number, Reading>();
  #places: PlaceRow[] | undefined;
  #matches: { key: string; found: Matches } | undefined;
  #result: Pick<ScriptRun, 'value' | 'columns'> = { value: [], columns: [] };
  #tables = { matches: NO_TABLE, result: NO_TABLE };

  /** `report` is told of each stage of the work as it begins. */
  constructor(report: (stage: string) => void) {
    this.#report = report;
  }

  /** Reads the data. It is the first call that a workbench gets, and comes once. */
  async load(source: Source): Promise<Loaded | Refusal> {
    this.#report(`Reading ${source.name}`);
    const reading = await readSource(source);
    return 'refusal' in reading ? reading : describeReading((this.#reading = reading));
  }

  async loadTable({ id, source }: JoinTable): Promise<Loaded | Refusal> {
    this.#report(`Reading ${source.name}`);
    const reading = await readSource(source);
    if ('refusal' in reading) return reading;
    this.#joinable.set(id, reading);
    return describeReading(reading);
  }

  /** The first `count` rows of the data's shape that have `search` in their filter. */
  shape(search: string, count: number): ShapePage {
    this.#report('Working out the shape');
    this.#places ??= placesIn(this.#reading.value, this.#reading.columns);
    const wanted = search.trim().toLowerCase();
    const found = this.#places.filter(({ filter }) => filter.toLowerCase().includes(wanted));
    return { total: found.length, rows: found.slice(0, count) };
  }

  /** The names that a script might read at `keys`: of the matches, the result and the tables. */
  fields(keys: readonly string[]): string[] {
    const lists = [this.#matches?.found.values ?? [], [this.#result.value].flat()];
    const own = lists.flatMap((records) => fieldNames(records, keys));
    // A join puts a table's record under a name of the script's choosing.
    const others = [...this.#joinable.values()];
    const [tables, inside] =
      keys.length === 0 ? [others, keys] : [[...others, this.#reading], keys.slice(1)];
    if (keys.length > 0 && own.length > 0) return [...new Set(own)];
    return [...new Set([...own, ...tables.flatMap((one) => fieldNames(recordsOf(one), inside))])];
  }

  async run(query: Query, tables: readonly JoinTable[]): Promise<Outcome> {
    const files = await this.#filesFor(tables);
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
    if (!matches || outcome.problem) return outcome;

    const records = matches.values;
    this.#report(`Running the script on ${counted(records.length, 'record')}`);
    if (query.isAggregate)
      outcome.notes.push(...unknownInPipeline(this.#reading.value, query.script));
    // The only objects in a CSV file are its rows.
    const columns = records.every(isObject) ? this.#reading.columns : undefined;
    const lists = new Map([...files].map(([name, file]) => [name, recordsOf(file)]));
    const run = attempt(() => script?.run({ records, columns, tables: lists }));
    if (outcome.problem) return outcome;
    outcome.notes.push(...(run?.notes ?? []));

    this.#result = run ?? { value: records, columns: columns ?? [] };
    const result = this.#describeResult({
      file: recipeFileOf(this.#reading),
      tables: (run?.tables ?? []).map((name) => [name, recipeFileOf(files.get(name)!)]),
      query,
      hasColumns: columns !== undefined,
      run,
    });
    return { ...outcome, result };
  }

  cells(table: 'matches' | 'result', start: number, count: number): Cell[][] {
    return cellsOf(this.#tables[table], start, count);
  }

  json(): { text: string; isCut: boolean } {
    const text = preview(this.#result.value, JSON_LENGTH, '  ', this.#result.columns);
    return { text, isCut: text.length > JSON_LENGTH };
  }

  chart(choice: ChartChoice): ChartData {
    this.#report('Preparing the chart');
    return chartData(this.#tables.result, choice);
  }

  /** The result as JSON or CSV, or the whole of the data as JSON. */
  write(what: 'json' | 'csv' | 'data'): Promise<SavedFile> {
    this.#report('Writing the file');
    const { value, columns = [] } = what === 'data' ? this.#reading : this.#result;
    return what === 'csv' ? saveCsv(value, columns, this.#tables.result) : saveJson(value, columns);
  }

  /** What `join` may name: these tables, and the data itself. Other tables are forgotten. */
  async #filesFor(tables: readonly JoinTable[]): Promise<Map<string, Reading>> {
    for (const table of tables) if (!this.#joinable.has(table.id)) await this.loadTable(table);
    this.#joinable = new Map(tables.map(({ id }) => [id, this.#joinable.get(id)!]));
    const files = [this.#reading, ...this.#joinable.values()];
    return new Map(files.map((file) => [stemOf(file.source.name), file]));
  }

  #describeResult(recipe: Recipe): Outcome['result'] {
    this.#report('Building the table');
    const { value, columns } = this.#result;
    this.#tables.result = tabulate(Array.isArray(value) ? value : [value], columns);
    return {
      table: describeTable(this.#tables.result),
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
    this.#matches = { key, found };
    this.#tables.matches = {
      length: found.values.length,
      columns: [
        { name: 'path', read: (row) => found.paths[row] },
        { name: 'value', read: (row) => found.values[row] },
      ],
    };
    return found;
  }
}
