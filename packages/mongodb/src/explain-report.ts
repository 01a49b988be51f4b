import type { Report } from '@mangler/report';
import { readRequest, type MongoReportOptions } from './options.js';
import { behind, planFor } from './pipeline/plan.js';

/** What runs where. */
export interface ReportExplanation {
  /** The aggregation that gives the report its documents or groups. */
  readonly pipeline: Record<string, unknown>[];
  /** The script's steps. One that runs here has a `reason`. */
  readonly steps: { name: string; runs: 'database' | 'here'; reason?: string }[];
}

/**
 * Says how {@link streamReport} would run a report, without asking a server. Documents with values
 * that the database would read in another way can still move its totals here. That happens where:
 *
 * - A total or condition meets text where a number or Date belongs, an array, a DBRef, `NaN`, a decimal
 *   of over 15 digits or a number beyond 2⁵³; or a key is an array, object or decimal.
 * - `min`, `max` or `<` meets text other than ISO days and words without digits, or `min` or `max` a decimal.
 * - Arithmetic meets a size outside 10⁻⁷ to 10¹⁵, `%` a fraction, or `+` or `-` one empty field beside
 *   another; or `strict` makes the notes of arithmetic errors.
 * - A list of values or a group is too large for the server.
 * - With a `timeZone`, a Date lies outside 1971 to 2036, or the server has other rules for the zone.
 * - There is a collation, and the totals go by text. Text then has a filter only for `==` and `includes`.
 *
 * A name with a dot or a leading `$` gets no filter. If no document has a name that the script reads,
 * all runs here on whole documents, to tell what was meant.
 *
 * @throws ManglerError for the options and variables that `streamReport` refuses.
 * @example
 * explainReport(compileReport('pick($.delay > 15) count()')).steps;
 * // => [{ name: 'pick', runs: 'database' }, { name: 'count', runs: 'database' }]
 */
export function explainReport(
  report: Report,
  variables?: object | null,
  options?: MongoReportOptions,
): ReportExplanation {
  const request = readRequest('explainReport', report, variables, options);
  const { match, driver, execution } = request;
  const isCollated = (driver.collation?.locale ?? 'simple') !== 'simple';
  const { unfiltered, documents, totals, reason } = planFor(request, driver, isCollated);

  function whyHere(name: string, at: number): string | undefined {
    if (at <= unfiltered.length && totals) return undefined;
    if (at < unfiltered.length) return unfiltered[at];
    if (at === unfiltered.length && reason) return reason;
    if (!/^(pick|summarize|count)$/.test(name)) return `The database does not run ${name}`;
    return at === unfiltered.length
      ? 'It has a total or window, which needs every record'
      : 'Only the first picks, and a summarize or count right after them, run in the database';
  }

  return {
    pipeline: behind(match, totals?.stages ?? documents),
    steps: execution.plan.steps.map(({ name }, at) => {
      const why = whyHere(name, at);
      return why ? { name, runs: 'here', reason: why } : { name, runs: 'database' };
    }),
  };
}
