import { describe, getOwn } from '@mangler/core/internal';
import {
  constantOf,
  Fault,
  globalNames,
  placed,
  suggest,
  type Language,
  type Node,
} from '@mangler/expr/internal';
import { DATE_FUNCTIONS } from '../dates/date-functions.js';
import type { ReportRun } from '../report-run.js';
import { isTotalOrWindow, TOTALS, WINDOWS } from '../totals/names.js';
import {
  guardedNumberFunction,
  NUMBER_FUNCTIONS,
  type Global,
  type Named,
  type OwnFunction,
} from './number-functions.js';
import { operandOf } from './operands.js';
import { OTHER_FUNCTIONS } from './other-functions.js';
import { cureForName } from './other-names.js';
import { truthOf } from './truth.js';

const DATE = /^(new )?Date\b/;
const ASKS_FOR_NAN = /^(isNaN|isFinite|Number\.isNaN)$/;

function checkArguments(node: Named, { least, most, usage }: Omit<OwnFunction, 'compile'>): void {
  if (node.type !== 'call' || node.items.some(({ spread }) => spread)) return;
  const { length } = node.items;
  if (length >= least && length <= most) return;
  const problem = `${node.name} has too ${length < least ? 'little' : 'much'} in its parentheses: write it as in ${usage}`;
  throw Fault.syntax(problem, node.place);
}

/** The value of a literal, or of a list of nothing else. */
function literalOf(node: Node): unknown {
  if (node.type !== 'array') return constantOf(node);
  const values = node.items.map(({ value, spread }) => (spread ? undefined : constantOf(value)));
  return values.includes(undefined) ? undefined : values;
}

function dateFunction(run: ReportRun, node: Named): Global {
  const definition = DATE_FUNCTIONS[node.name]!;
  checkArguments(node, definition);
  try {
    if (node.type === 'call') definition.check?.(node.items.map(({ value }) => literalOf(value)));
  } catch (error) {
    throw placed(error, node.place);
  }
  const { calendar } = run;
  // As a callback, it takes the element alone, and not its index too.
  if (node.type !== 'call') return (_, args) => definition.call(calendar, args[0], undefined);
  return (_, args) => definition.call(calendar, args[0], args[1], args[2]);
}

function checkAllowed(node: Named): void {
  const { name } = node;
  let problem: string | undefined;
  if (DATE.test(name)) {
    const advice = name === 'Date.now' ? 'today()' : 'date(…), year(…), today() or another of them';
    problem = `A report has functions for dates, which do not depend on the machine: for ${name}, write ${advice}`;
  } else if (ASKS_FOR_NAN.test(name)) {
    problem = `A report has no NaN, so it has no ${name}: to ask whether x is no number, write Number(x) == null`;
  } else if (node.type === 'global') {
    if (!isTotalOrWindow(name)) return;
    problem = `${name} needs parentheses, as in ${TOTALS[name] ?? WINDOWS[name]}; for a field, write $.${name}`;
  } else if (/^Math\.(round|floor|ceil|trunc|log)$/.test(name) && node.items.length > 1) {
    const word = name === 'Math.ceil' ? 'ceiling' : name.slice(5);
    problem = `${name} takes one number, and would pass over the second: write ${cureForName(word)}`;
  }
  if (problem) throw Fault.syntax(problem, node.place);
}

/** The function that a call or a callback names. The host's come first. */
export function functionNamed(run: ReportRun, node: Named, base: Language): Global | undefined {
  const { name } = node;
  const inJavaScript = base.function(node);
  if (getOwn(run.options.functions ?? {}, name)) return inJavaScript;
  checkAllowed(node);
  if (Object.hasOwn(DATE_FUNCTIONS, name)) return dateFunction(run, node);
  const own = [NUMBER_FUNCTIONS, OTHER_FUNCTIONS].find((all) => Object.hasOwn(all, name))?.[name];
  if (own) {
    checkArguments(node, own);
    return own.compile(run, node);
  }
  if (!inJavaScript) return undefined;
  if (/^(Math\.|Number$|parse)/.test(name)) return guardedNumberFunction(run, node, inJavaScript);
  if (name === 'Boolean') return (_, [value]) => truthOf(run, value);
  if (name !== 'String') return inJavaScript;
  return (_, args) => {
    const value = args.length > 0 ? operandOf(run, args[0]) : '';
    return typeof value !== 'string' && run.isMissing(value) ? null : inJavaScript(run, [value]);
  };
}

/** The message for a name that is no function. */
export function unknownFunction(run: ReportRun, name: string): string {
  const own = {
    ...run.options.functions,
    ...TOTALS,
    ...WINDOWS,
    ...DATE_FUNCTIONS,
    ...NUMBER_FUNCTIONS,
    ...OTHER_FUNCTIONS,
  };
  const inherited = globalNames().filter((one) => !DATE.test(one) && !ASKS_FOR_NAN.test(one));
  const cure = cureForName(name);
  const advice = cure ? `write ${cure}` : suggest(name, [...Object.keys(own), ...inherited]);
  return `There is no function ${describe(name)}: ${advice}`;
}
