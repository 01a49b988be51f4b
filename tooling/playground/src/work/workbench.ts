import { shape, type ShapeRow, type Variable } from '@mangler/mangler';
import { readFile } from '../read/read-file.js';
import { ReadError, type Choice, type Reading, type ReadOptions } from '../read/reading.js';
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
import {
  cellsOf,
  describeTable,
  tabulate,
  type Cell,
  type Table,
  type TableInfo,
} from './table.js';
import { writeCode } from './write-code.js';
import { writeCsv, writeJson, type Written } from './write-file.js';

const JSON_LENGTH = 50_000;
const MAX_NOTES = 50;
const FORMAT_NAMES = { json: 'JSON', jsonl: 'JSON Lines', csv: 'CSV' };
const NO_TABLE: Table = { length: 0, columns: [] };

/** A file, and how to read it. */
export interface Source {
  readonly name: string;
  readonly blob: Blob;
  readonly options: ReadOptions;
}

export interface Loaded {
  /** A copy of the bytes, which stays readable when the file on disk is changed or moved. */
  readonly blob: Blob;
  readonly summary: string;
  readonly isList: boolean;
  readonly notes: readonly string[];
}

export interface Refusal {
  readonly refusal: string;
  readonly choices: readonly Choice[];
}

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

  async load({ name, blob, options }: Source): Promise<Loaded | Refusal> {
    this.#report(`Reading ${name}`);
    const bytes = new Uint8Array(await blob.arrayBuffer());
    try {
      this.#reading = readFile(bytes, name, options);
    } catch (error) {
      if (error instanceof ReadError) return { refusal: error.message, choices: error.choices };
      throw error;
    }
    this.#shape = this.#matches = undefined;
    const { format, data, notes, header } = this.#reading;
    const isList = Array.isArray(data);
    const keys = typeof data === 'object' && data !== null && !isList && Object.keys(data);
    const sizes = [
      isList && counted(data.length, header ? 'row' : 'record'),
      header && counted(header.length, 'column'),
      !isList && (keys ? counted(keys.length, 'key') : 'a single value, with nothing inside it'),
    ];
    const more = notes.length - MAX_NOTES;
    return {
      blob: new Blob([bytes]),
      summary: [FORMAT_NAMES[format], ...sizes].filter(Boolean).join(' · '),
      isList,
      notes:
        more > 0 ? [...notes.slice(0, MAX_NOTES), `And ${counted(more, 'more note')}.`] : notes,
    };
  }

  /** The first `count` rows of the data's shape that have `search` in their filter. */
  shape(search: string, count: number): ShapePage {
    this.#report('Working out the shape');
    this.#shape ??= shape(this.#reading?.data);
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
    const table = tabulate(Array.isArray(value) ? value : [value], this.#reading?.header);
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
  write(what: 'json' | 'csv' | 'data'): Written {
    this.#report('Writing the file');
    if (what === 'csv') return writeCsv(this.#tables.result);
    return writeJson(what === 'json' ? this.#result : this.#reading?.data);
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
    const found = findMatches(this.#reading?.data, query);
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
