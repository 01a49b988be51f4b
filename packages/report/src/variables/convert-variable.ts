// What a form or a command line sends, as the type that the script declared.
import { describe, parseExact } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';
import { booleanIn, isEmpty, isNumber } from '../formulas/operands.js';
import type { ReportRun } from '../report-run.js';
import type { VariableType } from './variable-type.js';

/** A month would be read as its first day, and as the end of a range would lose all the others. */
const MONTH_ALONE = /^(?:\p{L}+\W+\d{4}|\d{4}\W(?:\d\d?|\p{L}+))$/u;
const CHOICES_TO_LIST = 12;

const EXPECTED = {
  number: 'a number, such as 1234.5',
  date: 'a date, such as 2024-03-01',
  text: 'text',
  boolean: 'true or false',
};

function toNumber(run: ReportRun, value: unknown): number | bigint | undefined {
  const number = typeof value === 'string' ? parseExact(value, run) : value;
  return typeof number === 'bigint' || Number.isFinite(number) ? (number as number) : undefined;
}

function toText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return isNumber(value) || typeof value === 'boolean' ? String(value) : undefined;
}

/** A checkbox sends `on`. */
function toBoolean(value: unknown): boolean | undefined {
  const word = toText(value)?.toLowerCase() ?? '';
  return /^(on|1|off|0)$/.test(word) ? /^(on|1)$/.test(word) : booleanIn(value);
}

function toDate({ calendar }: ReportRun, value: unknown): string | undefined {
  if (typeof value === 'string' && MONTH_ALONE.test(value)) return undefined;
  try {
    return calendar.read(value)?.date;
  } catch (error) {
    if (error instanceof Fault && error.code === 'argument') return undefined;
    throw error;
  }
}

function toChoice(run: ReportRun, value: unknown, choices: readonly unknown[]): unknown {
  const [text, number] = [toText(value), toNumber(run, value)];
  return (
    choices.find((choice) => choice === value) ??
    choices.find((choice) => String(choice).trim() === text) ??
    choices.find((choice) => choice === number)
  );
}

/** A value that is not blank as its type has it. `subject` is what an error calls it. */
export function converted(
  run: ReportRun,
  { type, choices = [] }: VariableType,
  given: unknown,
  subject: string,
): unknown {
  const value = typeof given === 'string' ? given.trim() : given;
  const converters = {
    number: () => toNumber(run, value),
    date: () => toDate(run, value),
    text: () => toText(value),
    boolean: () => toBoolean(value),
    choice: () => toChoice(run, value, choices),
  };
  const result = converters[type]();
  if (result !== undefined) return result;
  const listed = choices.slice(0, CHOICES_TO_LIST).map(describe).join(', ');
  const others = choices.length > CHOICES_TO_LIST ? ' and its other choices' : '';
  const expected = type === 'choice' ? `one of ${listed}${others}` : EXPECTED[type];
  throw new Fault('argument', `${subject} must be ${expected}, not ${describe(given)}`);
}

/** The value of a variable with a type, from what the host gave, if anything. */
export function typedValue(
  run: ReportRun,
  type: VariableType,
  given: unknown,
  label: string,
): unknown {
  const subject = `The value for ${describe(label)}`;
  if (!isEmpty(run, given)) return converted(run, type, given, subject);
  if (type.isToday) return run.calendar.today().date;
  if (type.default !== undefined) return type.default;
  if (type.optional) return null;
  throw new Fault('argument', `${subject} is blank: fill it in`);
}
