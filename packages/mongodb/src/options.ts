import { isObject, ManglerError } from '@mangler/core';
import { checkRule, type OptionRule } from '@mangler/core/internal';
import type { ReportOptions } from '@mangler/report';
import { openReport, type OpenReport } from '@mangler/report/internal';
import type { Abortable, AggregateOptions, Document } from 'mongodb';

/** The options of a run, and those for the database. */
export interface MongoReportOptions extends ReportOptions {
  /** A MongoDB filter from the host. It comes first, and nothing in a script can see past it. */
  readonly match?: Document;
  /** Options for the driver's `aggregate`, such as `maxTimeMS`, `session` and `signal`. */
  readonly driver?: AggregateOptions & Abortable;
}

/** A run, and what the host says of the database. */
export interface Request {
  readonly report: OpenReport;
  readonly match: Document | undefined;
  readonly driver: AggregateOptions & Abortable;
}

/** With these, `aggregate` writes, or sends something other than the documents. */
const REFUSED = ['out', 'explain', 'raw', 'fieldsAsRaw'] as const;

/** Checks a call's arguments, and starts its run. */
export function readRequest(
  caller: string,
  report: object,
  variables: unknown,
  options: MongoReportOptions | undefined,
): Request {
  const rules: Record<'match' | 'driver', OptionRule> = {
    match: ['a MongoDB filter', isObject],
    driver: ['a plain object', isObject],
  };
  const opened = openReport(caller, report, variables, options, rules);
  const [match, driver] = [options?.match, options?.driver ?? {}];
  // This is more likely a failed look-up of the tenant than a wish for every document.
  if (match === null) checkRule(`${caller}: the option "match"`, match, rules.match);
  const refused = REFUSED.find((name) => driver[name]);
  if (refused) {
    const message = `${caller}: the option "driver" cannot have "${refused}", since a report only reads documents`;
    throw new ManglerError('argument', message);
  }
  return { report: opened, match, driver };
}
