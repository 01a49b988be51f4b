import { shape, type ShapeRow, type Variable } from '@mangler/mangler';
import { counted, shorten } from '../wording.js';
import { chartData, type ChartChoice, type ChartData } from './chart-data.js';
import { preview } from './preview.js';
import {
  findMatches,
  prepareScript,
  QueryError,
  type Matches,
  type Problem,
  type Query,
} from './query.js';
import { saveCsv, saveJson, type SavedFile } from './saved-file.js';
import {
  describeReading,
  readSource,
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
import { writeCode } from './write-code.js';

const JSON_LENGTH = 50_000;
const NO_TABLE: Table = { length: 0, columns: [] };

export interface ShapePage {
  readonly total: number;
  readonly rows: readonly { filter: string; count: number; types: string; example: string }[];
}

/** How far a query got. */
export interface Outcome {
  problem?: Problem;
  /** Left out when the script did not compile, so that the form can stay as it was. */
  variables?: readonly Variable[];
  matches?: TableInfo;
  result?: { table: TableInfo; code: string; logs: readonly string[] };
}

/** Holds the data and the latest result, and hands out no more of them than a screen can show. */
export class Workbench {
  readonly #report: (stage: string) => void;
  #reading: Reading | undefined;
  #shape: ShapeRow[] | undefined;
  #matches: { key: string; found: Matches } | undefined;
  #result: unknown;
  #tables = { matches: NO_TABLE, result: NO_TABLE };

  /** `report` is told of each stage of the work as it begins. */
  constructor(report: (stage: string) => void) {
    this.#report = report;
  }

  async load(source: Source): Promise<Loaded | Refusal> {
    this.#report(`Reading ${source.name}`);
    const reading = await readSource(source);
    if ('refusal' in reading) return reading;
    this.#reading = reading;
    this.#shape = this.#matches = undefined;
    return describeReading(reading);
  }

  /** The first `count` rows of the data's shape that have `search` in their filter. */
  shape(search: string, count: number): ShapePage {
    this.#report('Working out the shape');
    this.#shape ??= shape(this.#reading?.value);
    const wanted = search.trim().toLowerCase();
    const found = this.#shape.filter(({ filter }) => filter.toLowerCase().includes(wanted));
    const rows = found.slice(0, count).map((row) => ({
      filter: row.filter,
      count: row.count,
      types: Object.keys(row.types).join(' | '),
      example: 'example' in row ? preview(row.example, 60) : '',
    }));
    return { total: found.length, rows };
  }

  run(query: Query): Outcome {
    const outcome: Outcome = {};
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
    // Even with a broken filter, so that the form follows the script.
    const script = attempt(() => {
      const prepared = prepareScript(query);
      outcome.variables = prepared?.variables ?? [];
      return prepared;
    });
    if (!matches || outcome.problem) return outcome;

    this.#report(`Running the script on ${counted(matches.values.length, 'record')}`);
    const run = attempt(() => script?.run(matches.values));
    if (outcome.problem) return outcome;

    this.#report('Building the table');
    const value = run ? run.value : matches.values;
    const table = tabulate(Array.isArray(value) ? value : [value], this.#reading?.columns);
    this.#result = value;
    this.#tables.result = table;
    const code = writeCode(query, run);
    return { ...outcome, result: { table: describeTable(table), code, logs: run?.logs ?? [] } };
  }

  cells(table: 'matches' | 'result', start: number, count: number): Cell[][] {
    return cellsOf(this.#tables[table], start, count);
  }

  json(): { text: string; isCut: boolean } {
    const text = preview(this.#result, JSON_LENGTH, '  ');
    return { text, isCut: text.length > JSON_LENGTH };
  }

  chart(choice: ChartChoice): ChartData {
    this.#report('Preparing the chart');
    return chartData(this.#tables.result, choice);
  }

  /** The result as JSON or CSV, or the whole of the data as JSON. */
  write(what: 'json' | 'csv' | 'data'): Promise<SavedFile> {
    this.#report('Writing the file');
    if (what === 'data') return saveJson(this.#reading?.value, this.#reading?.columns ?? []);
    const table = this.#tables.result;
    const columns = table.columns.map(({ name }) => name);
    return what === 'csv' ? saveCsv(this.#result, columns, table) : saveJson(this.#result, columns);
  }

  /** Typing in the script does not search the data again. */
  #match(query: Query): Matches {
    const key = JSON.stringify([
      query.filter,
      query.condition,
      query.ignoreCase,
      query.wholeArrays,
    ]);
    if (this.#matches?.key === key) return this.#matches.found;
    this.#report('Extracting');
    const found = findMatches(this.#reading?.value, query);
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
