import { isMissing } from '@mangler/core/internal';
import {
  Aggregate,
  compilePipeline,
  compileReport,
  setPath,
  type Field,
  type Note,
  type Viewable,
} from '@mangler/mangler';
import type { FormVariable } from '@mangler/view';
import type { Query } from '../query.js';
import { counted } from '../wording.js';
import { preview } from './preview.js';
import { blame, QueryError, type Remark } from './remark.js';

const MAX_LOGS = 20;

/** What a script runs on. */
export interface Input {
  readonly records: readonly unknown[];
  /** The order of the records' fields, if their file gave one. */
  readonly columns: readonly string[] | undefined;
  readonly fields: readonly Field[] | undefined;
  readonly tables: ReadonlyMap<string, readonly unknown[]>;
}

/** What a script gave, and what it takes to do the same in code. */
export interface ScriptRun {
  readonly value: unknown;
  /** What is known of the value's columns and looks. */
  readonly about: Omit<Viewable, 'rows'>;
  readonly notes: readonly Remark[];
  readonly logs: readonly string[];
  readonly variables: readonly (readonly [name: string, value: unknown])[];
}

/** A script that has been checked. */
export interface Script {
  readonly variables: readonly FormVariable[];
  /** The names of the tables that it joins. */
  readonly tables: readonly string[];
  readonly run: (input: Input) => ScriptRun;
}

/** The variables that are filled in. A blank one would give a result that looks right, unless the script provides for it. */
function readVariables(declared: readonly FormVariable[], query: Query): ScriptRun['variables'] {
  const values = new Map(query.variables);
  const isBlank = ({ name }: FormVariable): boolean => isMissing(values.get(name));
  const needed = declared.filter(
    (one) => isBlank(one) && !one.optional && one.default === undefined,
  );
  if (needed.length > 0) {
    throw new QueryError('variables', `Fill in ${needed.map(({ label }) => label).join(', ')}.`);
  }
  return declared.filter((one) => !isBlank(one)).map(({ name }) => [name, values.get(name)]);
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
    const records = Object.assign([...input.records], {
      columns: input.columns,
      fields: input.fields,
    });
    const bound = bind(variables);
    const { rows, ...about } = blame('script', () =>
      report.run(records, bound, { tables: Object.fromEntries(input.tables) }),
    );
    return {
      value: rows,
      about,
      notes: about.notes.map((note) => toRemark(script, note)),
      logs: [],
      variables,
    };
  }
  return { variables: report.variables, tables: report.tables, run };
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
    const value = result instanceof Aggregate ? result.toArray() : result;
    // This language does not know its columns, but the file's hold for the file's own records.
    const isOfFile = Array.isArray(value) && records.includes(value[0]);
    return {
      value,
      about: isOfFile ? { columns } : {},
      notes: [],
      logs,
      variables,
    };
  }
  return { variables: program.variables, tables: [], run };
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
