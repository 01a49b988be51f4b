import { explore, isObject, ManglerError } from '@mangler/core';
import { checkRule, describe, wrongKind, type OptionRule } from '@mangler/core/internal';
import { published } from '@mangler/expr/internal';
import type { Report, ReportOptions } from '@mangler/report';
import { COMPILED, Execution, optionsFor, readOptions } from '@mangler/report/internal';
import type { Abortable, AggregateOptions, Document } from 'mongodb';
import { describePlan, type Description } from './pipeline/description.js';

/** The options of a run, and those for the database. */
export interface MongoReportOptions extends ReportOptions {
  /** A MongoDB filter from the host. It comes first, and nothing in a script can see past it. */
  readonly match?: Document;
  /** Options for the driver's `aggregate`, such as `maxTimeMS`, `session` and `signal`. */
  readonly driver?: AggregateOptions & Abortable;
}

/** A run, and what the host says of the database. */
export interface Request {
  readonly execution: Execution;
  readonly description: Description;
  readonly variables: unknown;
  readonly match: Document | undefined;
  readonly driver: AggregateOptions & Abortable;
}

/** With these, `aggregate` writes, or sends something other than the documents. */
const REFUSED = ['out', 'explain', 'raw', 'fieldsAsRaw'] as const;

/** The driver sends `undefined` as `null`, or leaves it out: either way, another filter. */
function checkDefined(caller: string, match: Document | undefined): void {
  explore(match, (_, item, { $path }) => {
    if (item !== undefined) return;
    const message = `${caller}: the option "match" has undefined at ${describe($path)}; write null to match a missing field`;
    throw new ManglerError('argument', message);
  });
}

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
  const runOptions = { now: new Date(), ...optionsFor(compiled.options, added) };
  const execution = new Execution(compiled.plan, variables, runOptions);
  const [match, driver] = [options?.match, options?.driver ?? {}];
  // This is more likely a failed look-up of the tenant than a wish for every document.
  if (match === null) checkRule(`${caller}: the option "match"`, match, rules.match);
  checkDefined(caller, match);
  checkNoOptionsIn(caller, variables, report.variables);
  const refused = REFUSED.find((name) => driver[name]);
  if (refused) {
    const message = `${caller}: the option "driver" cannot have "${refused}", since a report only reads documents`;
    throw new ManglerError('argument', message);
  }
  return {
    execution,
    description: published(() => describePlan(execution)),
    variables,
    match,
    driver,
  };
}
