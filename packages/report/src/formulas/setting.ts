import { describe, parseExact } from '@mangler/core/internal';
import { constantOf, Fault, placed, toText, type Node } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import { Formula } from './formula.js';

/** An argument that is the same for every record, such as the number in `limit(3)`. */
export type Setting<Value> = (run: ReportRun) => Value;

/** `read` checks its value: a literal's when compiling, and a variable's when a run starts. */
export function setting<Value>(
  subject: string,
  node: Node,
  trial: ReportRun,
  read: (value: unknown, run: ReportRun) => Value,
): Setting<Value> {
  const formula = new Formula(node, trial);
  if (formula.reads.length > 0) {
    const problem = `${subject} is the same for every record, so it cannot use $: write it out, or use a {{variable}}`;
    throw Fault.syntax(problem, node.place);
  }
  const valueIn: Setting<Value> = (run) => {
    try {
      return read(formula.bind(run)(), run);
    } catch (error) {
      throw placed(error, node.place);
    }
  };
  if (constantOf(node) !== undefined) valueIn(trial);
  return valueIn;
}

/** A number, or text that spells one, that `fits`. */
export function numberSetting(
  subject: string,
  node: Node,
  trial: ReportRun,
  [expected, fits]: readonly [string, (number: number) => boolean],
): Setting<number> {
  return setting(subject, node, trial, (value, run) => {
    if (typeof value === 'string') run.chargeText(value);
    const exact = typeof value === 'string' ? parseExact(value) : value;
    const number = typeof exact === 'bigint' ? Number(exact) : exact;
    if (typeof number === 'number' && fits(number)) return number;
    throw new Fault('argument', `${subject} must be ${expected}, not ${describe(value)}`);
  });
}

/** `"asc"` or `"desc"`, as 1 or -1. */
export function orderSetting(node: Node, trial: ReportRun): Setting<1 | -1> {
  return setting('The order', node, trial, (value) => {
    if (value === 'asc' || value === 'desc') return value === 'asc' ? 1 : -1;
    const code = node.type === 'constant' ? 'syntax' : 'argument';
    throw new Fault(code, `The order must be "asc" or "desc", not ${describe(value)}`);
  });
}

/** The name of a column. */
export function nameSetting(node: Node, trial: ReportRun): Setting<string> {
  return setting('The name of a column', node, trial, (value, run) => {
    if (typeof value === 'string' || typeof value === 'number') return toText(run, value);
    throw new Fault('argument', `The name of a column must be text, not ${describe(value)}`);
  });
}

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
