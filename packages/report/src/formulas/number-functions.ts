// The functions that give a number. Each gives `null` for a missing value.
import { describe, parseDecimal, type DecimalMark } from '@mangler/core/internal';
import { constantOf, Fault, placed, type Language, type NodeOf } from '@mangler/expr/internal';
import { AMOUNT_STEPS, amountOf, amountsIn, callForAmount, toMark } from '../functions/amount.js';
import { hoursIn } from '../functions/hours.js';
import { power } from '../functions/power.js';
import { bin, round } from '../functions/rounding.js';
import type { ReportRun } from '../report-run.js';
import { checkArithmetic } from './arithmetic.js';
import { callForText } from './mistakes.js';
import { checkDigits, finiteAt, isNumber, operandOf } from './operands.js';

/** A call, or a function's name as a callback. */
export type Named = NodeOf<'call' | 'global'>;
export type Global = NonNullable<ReturnType<Language['function']>>;

/** A function that JavaScript lacks. */
export interface OwnFunction {
  /** How many arguments it takes. */
  readonly least: number;
  readonly most: number;
  /** A call to show in a message. */
  readonly usage: string;
  readonly compile: (run: ReportRun, node: Named) => Global;
}

export const NUMBER_FUNCTIONS: Readonly<Record<string, OwnFunction>> = {
  round: { least: 1, most: 2, usage: 'round($.price, 2)', compile: rounding },
  bin: { least: 2, most: 2, usage: 'bin($.age, 10)', compile: rounding },
  amount: { least: 1, most: 2, usage: 'amount($.price) or amount($.price, ",")', compile: amount },
  hours: { least: 1, most: 1, usage: 'hours($.time)', compile: hours },
};

/** The number that an argument is or spells, or `NaN` if it is missing. */
export function toNumber(run: ReportRun, subject: string, given: unknown): number {
  if (typeof given === 'number') return given;
  const operand = operandOf(run, given);
  if (run.isMissing(operand)) return NaN;
  checkArithmetic(run, subject, operand, given);
  checkDigits(run, operand);
  return Number(operand);
}

function rounding(run: ReportRun, node: Named): Global {
  const { name } = node;
  const work = name === 'round' ? round : bin;
  const finite = finiteAt(run, node.place, name);
  return (_, args) => {
    run.charge(10);
    const number = toNumber(run, name, args[0]);
    // As a callback, a function of ours takes the element alone, and not its index too.
    const second = node.type === 'call' && args.length > 1 ? toNumber(run, name, args[1]) : 0;
    if (Number.isNaN(number) || Number.isNaN(second)) return null;
    return finite(Number.isFinite(number) ? work(number, second) : number);
  };
}

/** A function that reads a number from text, and takes a number as it is. */
function reading(
  run: ReportRun,
  { name, place }: Named,
  read: (text: string, args: readonly unknown[]) => unknown,
): Global {
  const finite = finiteAt(run, place, name);
  return (_, args) => {
    const value = operandOf(run, args[0]);
    if (run.isMissing(value)) return null;
    if (isNumber(value)) return finite(toNumber(run, name, value));
    if (typeof value !== 'string' || Array.isArray(args[0])) {
      throw Fault.wrongKind(name, 'text or a number', args[0]);
    }
    run.chargeText(value);
    return finite(read(value, args));
  };
}

function amount(run: ReportRun, node: Named): Global {
  const second = node.type === 'call' ? node.items[1]?.value : undefined;
  try {
    if (constantOf(second) !== undefined) toMark(constantOf(second));
  } catch (error) {
    throw placed(error, second!.place);
  }
  return reading(run, node, (text, args) => {
    run.charge(AMOUNT_STEPS);
    const given = node.type === 'call' ? args[1] : undefined;
    const mark: DecimalMark | undefined = run.isMissing(given) ? undefined : toMark(given);
    const { value, spelling } = amountOf(text, mark);
    checkDigits(run, spelling);
    return value;
  });
}

function hours(run: ReportRun, node: Named): Global {
  return reading(run, node, (text) => {
    run.charge(10);
    const number = parseDecimal(text);
    const found = Number.isNaN(number) ? hoursIn(text) : number;
    if (!Number.isNaN(found)) return found;
    const problem = `${describe(text)} is no time, such as "8:30", "41:15:30" or "5:30 PM": leave such records out with pick(…) first, or for the hour of a date, write hour(…)`;
    throw new Fault('argument', problem);
  });
}

/** The start of a text, where that may be a number with separators in it. */
const LEADING_NUMBER = /^\s*[+-]?\d(?:[\d.,'’\p{Zs}]{0,60}\d)?/u;

/** What to write for text of which `parseFloat` would read too little, or nothing. */
function callInPlaceOfParsing(text: string): string | undefined {
  const [start = ''] = LEADING_NUMBER.exec(text) ?? [];
  const amounts = amountsIn(text);
  if (amounts.length > 0) {
    // It does read what "8%" and "12.5 €" show.
    const isPlain = amounts.length === 1 && !/-\s*$/.test(text) && parseDecimal(start) > -Infinity;
    return isPlain ? undefined : callForText(text);
  }
  if (amountsIn(start).length === 0) return undefined;
  const unit = describe(text.slice(start.length));
  return callForAmount(start, (mark) => `amount(….replace(${unit}, "")${mark})`);
}

/** Refuses text that spells a number as people write it, which JavaScript cannot read. */
function checkReadable(run: ReportRun, name: string, text: string): void {
  run.chargeText(text);
  if (!Number.isNaN(parseDecimal(text)) || !/\d/.test(text)) return;
  run.charge(2 * AMOUNT_STEPS);
  const call = name.startsWith('parse') ? callInPlaceOfParsing(text) : callForText(text);
  if (call) throw new Fault('argument', `${name} cannot read ${describe(text)}: write ${call}`);
}

/** A function of JavaScript's that makes a number. */
export function guardedNumberFunction(run: ReportRun, node: Named, inJavaScript: Global): Global {
  const { name } = node;
  const math = name.startsWith('Math.') && (Reflect.get(Math, name.slice(5)) as () => number);
  const used = !math ? 1 : /max|min|hypot/.test(name) ? Infinity : math.length;
  const finite = finiteAt(run, node.place, name);
  return (_, args) => {
    for (let at = 0; at < args.length && at < used; at++) {
      const operand = operandOf(run, args[at]);
      if (run.isMissing(operand)) return null;
      if (typeof operand !== 'string') continue;
      if (name !== 'parseFloat') checkDigits(run, operand);
      checkReadable(run, name, operand);
    }
    const result = inJavaScript(run, args);
    if (name !== 'Math.pow' || !Number.isFinite(result)) return finite(result, args[0]);
    run.charge(10);
    return power(toNumber(run, name, args[0]), toNumber(run, name, args[1]));
  };
}
