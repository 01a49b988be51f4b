import {
  Aggregate,
  compilePipeline,
  compileReport,
  setPath,
  type Note,
  type Variable,
} from '@mangler/mangler';
import type { Query } from '../query.js';
import { isNumberAsText, variableValue, type VariableValue } from '../variable-value.js';
import { counted, quoted } from '../wording.js';
import { preview } from './preview.js';
import { blame, QueryError, type Remark } from './remark.js';

const MAX_LOGS = 20;

/** What a script runs on. */
export interface Input {
  readonly records: readonly unknown[];
  /** The order of the records' fields, if their file gave one. */
  readonly columns: readonly string[] | undefined;
  readonly tables: ReadonlyMap<string, readonly unknown[]>;
}

/** What a script gave, and what it takes to do the same in code. */
export interface ScriptRun {
  readonly value: unknown;
  readonly columns: readonly string[];
  readonly notes: readonly Remark[];
  readonly logs: readonly string[];
  readonly variables: readonly (readonly [name: string, value: VariableValue])[];
  /** The names of the tables that it joined. */
  readonly tables: readonly string[];
  /** Whether the script ended on an `Aggregate`, which had to be turned into an array. */
  readonly isOpenEnded: boolean;
}

/** A script that has been checked. */
export interface Script {
  readonly variables: readonly Variable[];
  readonly run: (input: Input) => ScriptRun;
}

function readVariables(declared: readonly Variable[], query: Query): ScriptRun['variables'] {
  const boxes = new Map(query.variables);
  // An empty box would compare as 0, and give a result that looks right.
  const empty = declared.filter(({ name }) => !boxes.get(name)?.trim()).map(({ label }) => label);
  if (empty.length > 0) {
    const message = `Fill in ${empty.join(', ')}. For empty text or a space, use quotes: "".`;
    throw new QueryError('variables', message);
  }
  return declared.map(({ name, label }) => {
    const typed = boxes.get(name)!;
    if (!isNumberAsText(typed)) return [name, variableValue(typed)];
    const advice = 'Write a number as in 1234.5, with no groups, or put text in quotes.';
    throw new QueryError(
      'variables',
      `${label}: ${quoted(typed)} is not read as a number. ${advice}`,
    );
  });
}

/** The variables as a script takes them: `user.name` lies inside `user`. */
export function bind(variables: ScriptRun['variables']): object {
  return blame('variables', () =>
    variables.reduce<object>((bound, [name, value]) => setPath(bound, name, value) as object, {}),
  );
}

function toRemark(script: string, { message, line = 1, column = 1 }: Note): Remark {
  const above = script.split('\n').slice(0, line - 1);
  const offset = above.reduce((sum, { length }) => sum + length + 1, column - 1);
  return { field: 'script', message: `${message} (line ${line}, column ${column})`, offset };
}

function prepareReport(query: Query): Script {
  const { script, allowRegex, ignoreCase } = query;
  const report = compileReport(script, { allowRegex, ignoreCase });

  function run(input: Input): ScriptRun {
    const variables = readVariables(report.variables, query);
    const missing = report.tables.find((name) => !input.tables.has(name));
    if (missing !== undefined) {
      const names = [...input.tables.keys()].map(quoted).join(', ');
      const message = `There is no table ${quoted(missing)}, only ${names}. “Add a table” takes its file.`;
      throw new QueryError('script', message, script.indexOf(missing));
    }
    const records = Object.assign([...input.records], { columns: input.columns });
    const bound = bind(variables);
    const { rows, columns, notes } = blame('script', () =>
      report.run(records, bound, { tables: Object.fromEntries(input.tables) }),
    );
    return {
      value: rows,
      columns,
      notes: notes.map((note) => toRemark(script, note)),
      logs: [],
      variables,
      tables: report.tables,
      isOpenEnded: false,
    };
  }
  return { variables: report.variables, run };
}

function preparePipeline(query: Query): Script {
  const program = compilePipeline(query.script, { allowRegex: query.allowRegex });

  function run({ records, columns = [] }: Input): ScriptRun {
    const variables = readVariables(program.variables, query);
    const logs: string[] = [];
    const logger = (...values: unknown[]): void => {
      if (logs.length >= MAX_LOGS) return;
      const rows = values.pop() as unknown[];
      const size = `${counted(rows.length, 'record')}:`;
      logs.push([...values.map(String), size, preview(rows, 200)].join(' '));
    };
    const bound = bind(variables);
    const result: unknown = blame('script', () => program(records, bound, { logger }));
    const isOpenEnded = result instanceof Aggregate;
    const value = isOpenEnded ? result.toArray() : result;
    // This language does not know its columns, but the file's hold for the file's own records.
    const isOfFile = Array.isArray(value) && records.includes(value[0]);
    return {
      value,
      columns: isOfFile ? columns : [],
      notes: [],
      logs,
      variables,
      tables: [],
      isOpenEnded,
    };
  }
  return { variables: program.variables, run };
}

/**
 * Checks the query's script. A blank one gives `undefined`.
 *
 * @throws QueryError, and so does the script's `run`.
 */
export function prepareScript(query: Query): Script | undefined {
  if (!query.script.trim()) return undefined;
  return blame('script', () => (query.isAggregate ? preparePipeline : prepareReport)(query));
}
