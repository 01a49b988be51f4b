import { describe, parseDecimal } from '@mangler/core/internal';
import { constantOf, Fault, placed, toText, type Node } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import { bindFormula, toFormula, type Formula } from './formula.js';

/** What an argument must be that is the same for every record, such as the number in `limit(3)`. */
export interface SettingRule<Value> {
  readonly subject: string;
  readonly read: (value: unknown, run: ReportRun, node: Node) => Value;
}

/** Checks a setting: a literal's value now, and a variable's when a run starts. */
export function toSetting(rule: SettingRule<unknown>, node: Node, trial: ReportRun): Formula {
  const formula = toFormula(node, trial);
  if (formula.reads.length > 0) {
    const problem = `${rule.subject} is the same for every record, so it cannot use $: write it out, or use a {{variable}}`;
    throw Fault.syntax(problem, node.place);
  }
  if (constantOf(node) !== undefined) settingOf(rule, formula, trial);
  return formula;
}

/** The value of a setting in a run. */
export function settingOf<Value>(
  rule: SettingRule<Value>,
  formula: Formula,
  run: ReportRun,
): Value {
  try {
    return rule.read(bindFormula(formula, run)(), run, formula.body);
  } catch (error) {
    throw placed(error, formula.body.place);
  }
}

/** A number, or text that spells one, that `fits`. */
export function numberRule(
  subject: string,
  expected: string,
  fits: (number: number) => boolean,
): SettingRule<number> {
  return {
    subject,
    read(value, run) {
      if (typeof value === 'string') run.chargeText(value);
      const number =
        typeof value === 'string'
          ? parseDecimal(value)
          : typeof value === 'bigint'
            ? Number(value)
            : value;
      if (typeof number === 'number' && fits(number)) return number;
      throw new Fault('argument', `${subject} must be ${expected}, not ${describe(value)}`);
    },
  };
}

/** `"asc"` or `"desc"`, as 1 or -1. */
export const ORDER: SettingRule<1 | -1> = {
  subject: 'The order',
  read(value, _, node) {
    if (value === 'asc' || value === 'desc') return value === 'asc' ? 1 : -1;
    const code = node.type === 'constant' ? 'syntax' : 'argument';
    throw new Fault(code, `The order must be "asc" or "desc", not ${describe(value)}`);
  },
};

export const COLUMN_NAME: SettingRule<string> = {
  subject: 'The name of a column',
  read(value, run) {
    if (typeof value === 'string' || typeof value === 'number') return toText(run, value);
    throw new Fault('argument', `The name of a column must be text, not ${describe(value)}`);
  },
};

/** Text in quotes that is read as syntax, and so may hold no variable. */
export function literalText(subject: string, example: string, node: Node): string {
  const text = constantOf(node);
  if (typeof text === 'string') return text;
  throw Fault.syntax(
    `${subject} is text in quotes, with no variable in it, as in ${example}`,
    node.place,
  );
}

/** Refuses too few or too many arguments. */
export function checkCount(
  { name, place }: { readonly name: string; readonly place: Node['place'] },
  args: readonly Node[],
  [least, most]: readonly [number, number],
  usage: string,
): void {
  if (args.length >= least && args.length <= most) return;
  const problem = `${name} has too ${args.length < least ? 'little' : 'much'} in its parentheses: write it as in ${usage}`;
  throw Fault.syntax(problem, args[most]?.place ?? place);
}
