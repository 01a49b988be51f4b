import {
  Aggregate,
  compilePipeline,
  compileQuery,
  isObject,
  locate,
  ManglerError,
  parseCondition,
  setPath,
  type Variable,
} from '@mangler/mangler';
import { variableValue } from '../variable-value.js';
import { counted, messageOf } from '../wording.js';
import { preview } from './preview.js';

const MAX_LOGS = 20;

/** Everything that the user has typed or ticked. */
export interface Query {
  readonly filter: string;
  readonly condition: string;
  readonly ignoreCase: boolean;
  readonly wholeArrays: boolean;
  readonly script: string;
  readonly allowRegex: boolean;
  /** What is in each variable's box, by name. */
  readonly variables: ReadonlyMap<string, string>;
}

/** Why a query gave no result. */
export interface Problem {
  readonly field: 'filter' | 'condition' | 'script' | 'variables';
  readonly message: string;
  /** Where in the field's text the mistake is. */
  readonly offset: number | undefined;
}

export interface Matches {
  readonly values: readonly unknown[];
  readonly paths: readonly string[];
}

/** What a script gave, and what it takes to do the same in code. */
export interface ScriptRun {
  readonly value: unknown;
  readonly variables: object;
  /** Whether the script ended on an `Aggregate`, which had to be turned into an array. */
  readonly isOpenEnded: boolean;
  readonly logs: readonly string[];
}

/** A script that has been checked. */
export interface Script {
  readonly variables: readonly Variable[];
  readonly run: (records: readonly unknown[]) => ScriptRun;
}

/** Carries a `Problem` out of the step that met it. */
export class QueryError extends Error {
  readonly problem: Problem;

  constructor(field: Problem['field'], message: string, offset?: number) {
    super(message);
    this.problem = { field, message, offset };
  }
}

function blame<Result>(field: Problem['field'], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const offset = error instanceof ManglerError ? error.offset : undefined;
    throw new QueryError(field, messageOf(error), offset);
  }
}

/** The query's condition, or `undefined` if its box asks for nothing. */
export function conditionOf(query: Query): unknown {
  const condition: unknown = parseCondition(query.condition);
  return isObject(condition) && Object.keys(condition).length === 0 ? undefined : condition;
}

/**
 * What `extract` gives, with the path of each value.
 *
 * @throws QueryError
 */
export function findMatches(data: unknown, query: Query): Matches {
  const { filter, ignoreCase, wholeArrays } = query;
  const test = blame('condition', () => {
    const condition = conditionOf(query);
    return condition === undefined ? undefined : compileQuery(condition as object);
  });
  const places = blame('filter', () => locate(data, filter, { test, ignoreCase, wholeArrays }));
  const values: unknown[] = [];
  const paths: string[] = [];
  const add = (value: unknown, path: string): void => {
    values.push(value);
    paths.push(path);
  };
  for (const { value, path } of places) {
    // `locate` gives a matched array whole, where `extract` gives its elements.
    if (wholeArrays || !Array.isArray(value)) add(value, path);
    else value.forEach((element, index) => add(element, `${path}[${index}]`));
  }
  return { values, paths };
}

function bindVariables(declared: readonly Variable[], { variables }: Query): object {
  // An empty box would compare as 0, and give a result that looks right.
  const empty = declared.filter(({ name }) => !variables.get(name)).map(({ label }) => label);
  if (empty.length > 0) {
    throw new QueryError('variables', `Fill in ${empty.join(', ')}. For empty text, type "".`);
  }
  return blame('variables', () =>
    declared.reduce<object>(
      (bound, { name }) => setPath(bound, name, variableValue(variables.get(name) ?? '')) as object,
      {},
    ),
  );
}

/**
 * Checks the query's script. A blank one gives `undefined`.
 *
 * @throws QueryError, and so does the script's `run`.
 */
export function prepareScript(query: Query): Script | undefined {
  if (!query.script.trim()) return undefined;
  const { allowRegex } = query;
  const program = blame('script', () => compilePipeline(query.script, { allowRegex }));

  function run(records: readonly unknown[]): ScriptRun {
    const variables = bindVariables(program.variables, query);
    const logs: string[] = [];
    const logger = (...values: unknown[]): void => {
      if (logs.length >= MAX_LOGS) return;
      const rows = values.pop() as unknown[];
      const size = `${counted(rows.length, 'record')}:`;
      logs.push([...values.map(String), size, preview(rows, 200)].join(' '));
    };
    const result: unknown = blame('script', () => program(records, variables, { logger }));
    const isOpenEnded = result instanceof Aggregate;
    return { value: isOpenEnded ? result.toArray() : result, variables, isOpenEnded, logs };
  }
  return { variables: program.variables, run };
}
