import { ManglerError, type Field } from '@mangler/core';
import { RULES, spellParts, wrongKind } from '@mangler/core/internal';
import { readOptions, type ReportOptions } from '../options.js';
import { fieldsOf } from '../schema/result-fields.js';
import { completionsAt, type ReportCompletion } from './completions.js';
import { checkSteps, type ReportProblem } from './problems.js';

/** The options that the report will be compiled with, and the place of the cursor. */
export interface AnalyzeOptions extends ReportOptions {
  /** Where to complete, counted from 0. Without it, there are no completions. */
  readonly offset?: number;
}

/** What an editor can know of a script. */
export interface ReportAnalysis {
  /** The first error of each step that has one, in order. */
  readonly problems: ReportProblem[];
  /** Those that start with what is typed before `offset`, in any case. */
  readonly completions: ReportCompletion[];
  /** The result's fields, as far as they are known without data. */
  readonly fields: Field[];
}

/**
 * Checks a script for an editor, also one that is unfinished. It reads no data, calls none of the
 * `functions`, and never throws for a script.
 *
 * @throws ManglerError for a bad option.
 * @example
 * const fields = { total: 'number', due: 'date' };
 * analyzeReport('pick($.totl > 1)', { fields }).problems[0].from; // 7
 * analyzeReport('sort($.d', { fields, offset: 8 }).completions[0].label; // 'due'
 */
export function analyzeReport(script: string, options?: AnalyzeOptions): ReportAnalysis {
  if (typeof script !== 'string') throw wrongKind('The script', 'a string', script);
  const { offset, ...given }: AnalyzeOptions = readOptions('analyzeReport', options, {
    offset: RULES.count,
  });
  try {
    const { run, problems } = checkSteps(script, given);
    const at = offset === undefined ? undefined : Math.min(offset, script.length);
    return {
      problems,
      completions: at === undefined ? [] : completionsAt(script, at, given),
      fields: fieldsOf(run, [...run.schema.shape.fields.keys()], run.schema.shape),
    };
  } catch (error) {
    // All that is refused as a whole is a script that is too long.
    if (!(error instanceof ManglerError) || error.offset === undefined) throw error;
    const message = spellParts(error.parts!);
    const problem = { from: error.offset, to: script.length, message, severity: 'error' } as const;
    return { problems: [problem], completions: [], fields: [] };
  }
}
