import { isObject, ManglerError } from '@mangler/core';
import { wrongKind, type OptionRule } from '@mangler/core/internal';
import { published } from '@mangler/expr/internal';
import type { Report, ReportOptions } from '@mangler/report';
import { COMPILED, Execution, optionsFor, readOptions } from '@mangler/report/internal';
import type { Abortable, AggregateOptions, Document } from 'mongodb';
import { registerDriverClasses } from './bson.js';
import { checkMatch } from './check-match.js';
import { describePlan, type Description } from './pipeline/description.js';

/** The options of a run, and those for the database. */
export interface MongoReportOptions extends ReportOptions {
  /** The milliseconds that the report may take, from when it is first read. Defaults to 60,000; `Infinity` lifts it. */
  readonly timeout?: number;
  /**
   * A MongoDB filter from the host. It comes first, and nothing in a script can see past it. It means what
   * it does in a `find`, though the server takes no `$where` or `$near` here. `{}` matches every document.
   */
  readonly match?: Document;
  /**
   * Options for the driver's `aggregate`, such as `maxTimeMS`, `session` and `signal`. `out`, `explain`,
   * `raw` and `fieldsAsRaw` are refused. A collation holds for `match` and for the order of `_id`.
   */
  readonly driver?: AggregateOptions & Abortable;
}

/** A run, and what the host says of the database. */
export interface Request {
  readonly execution: Execution;
  readonly description: Description;
  readonly timeout: number;
  readonly match: Document | undefined;
  readonly driver: AggregateOptions & Abortable;
}

/** With these, `aggregate` writes, or sends something other than the documents. */
const REFUSED = ['out', 'explain', 'raw', 'fieldsAsRaw'] as const;

const DEFAULT_TIMEOUT = 60_000;

/** A `match` among the variables would be ignored, and the report would read every document. */
function checkNoOptionsIn(caller: string, variables: unknown, declared: Report['variables']): void {
  const misplaced = ['match', 'driver'].find(
    (option) => option in Object(variables) && !declared.some(({ name }) => name === option),
  );
  if (misplaced) {
    const message = `${caller}: "${misplaced}" is among the variables, and the script has no such variable; options come after the variables, which may be {}`;
    throw new ManglerError('argument', message);
  }
}

/** Checks a call's arguments, and starts its run. */
export function readRequest(
  caller: string,
  report: Pick<Report, 'variables'>,
  variables: unknown,
  options: MongoReportOptions | undefined,
): Request {
  const rules: Record<'match' | 'driver', OptionRule> = {
    match: ['a MongoDB filter', isObject],
    driver: ['a plain object', isObject],
  };
  const compiled = COMPILED.get(report);
  if (!compiled) throw wrongKind(`${caller}: the report`, 'one that compileReport made', report);
  const added = readOptions(caller, options, rules);
  for (const name of Object.keys(rules)) Reflect.deleteProperty(added, name);
  // The server's query and the run must mean the same day by `today()`.
  const runOptions = {
    now: new Date(),
    timeout: DEFAULT_TIMEOUT,
    ...optionsFor(compiled.options, added),
  };
  registerDriverClasses();
  const execution = new Execution(compiled.plan, { given: variables }, runOptions);
  const [match, driver] = [options?.match, options?.driver ?? {}];
  if (options && 'match' in options) {
    // None is more likely a failed look-up of the tenant than a wish for every document.
    if (!match)
      throw wrongKind(
        `${caller}: the option "match"`,
        'a MongoDB filter, or {} for every document',
        match,
      );
    checkMatch(caller, match);
  }
  checkNoOptionsIn(caller, variables, report.variables);
  const refused = REFUSED.find((name) => driver[name]);
  if (refused) {
    const message = `${caller}: the option "driver" cannot have "${refused}", since a report only reads documents`;
    throw new ManglerError('argument', message);
  }
  return {
    execution,
    description: published(() => describePlan(execution)),
    timeout: runOptions.timeout,
    match,
    driver,
  };
}
