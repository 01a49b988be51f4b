import { isArray, isObject, ManglerError } from '@mangler/core';
import { checkOptions, isEqual, RULES, timeOf, type OptionRule } from '@mangler/core/internal';
import { lambdaRules } from '@mangler/expr/internal';
import { isTimeZone } from './dates/zone.js';
import { checkDeclared, type DeclaredFields } from './declared/declared-fields.js';
import { isNoteCode, NOTE_CODES, type NoteCode } from './notes/notes.js';

/** What a report needs of an `AbortSignal`. */
interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The options of a report. A run's add to those that it was compiled with. */
export interface ReportOptions {
  /**
   * Functions that a formula may call by name. Their arguments, at most 10,000, come from the script's author.
   * One hides a built-in function of its name, but the name of a total or window is refused.
   */
  readonly functions?: Readonly<Record<string, (...args: never[]) => unknown>>;
  /** Allows regular expressions, which can take exponential time. Defaults to `false`. */
  readonly allowRegex?: boolean;
  /**
   * The budget of one run. By default it grows with the records that are read, a table's too. What a script
   * builds is also charged at its size written out, so that you can serialize it. Whatever the budget, a
   * BigInt may have 1,024 bits, a list 50 million items, and a text 500 million characters.
   */
  readonly maxSteps?: number;
  /** The milliseconds that a run may take; a stream's count from when it is first read. */
  readonly timeout?: number;
  /** An `AbortSignal`, which ends a stream with its reason. */
  readonly signal?: Signal;
  /**
   * The fields of the records. Any other name is refused when compiling, though whole records keep
   * their other fields. In a `'number'`, text becomes a number, unless it has too many digits for one.
   * In a `'date'`, a Date becomes the text of its day and time in `timeZone`; at midnight, of its day.
   */
  readonly fields?: DeclaredFields;
  /** As `fields`, for each table by name. */
  readonly tableFields?: Readonly<Record<string, DeclaredFields>>;
  /** The records that `join`, `append`, `table` and the like may use, by name. */
  readonly tables?: Readonly<Record<string, Iterable<unknown>>>;
  /** The IANA name of the zone in which moments are read. Without it, at their own offset or in UTC. */
  readonly timeZone?: string;
  /** The moment that `today()` goes by. Defaults to the start of the run. */
  readonly now?: Date;
  /** Sorts text, and reads the names of months, as this language does. Without it, text is sorted by code unit. */
  readonly locale?: string;
  /** Makes the filters of `collect` and `omit` ignore case. Defaults to `false`. */
  readonly ignoreCase?: boolean;
  /** The notes that are errors: all, none, or these. By default unknown fields, dates as text and lost terms. */
  readonly strict?: boolean | readonly NoteCode[];
}

function isLocale(value: unknown): boolean {
  try {
    return typeof value === 'string' && Intl.Collator.supportedLocalesOf(value).length > 0;
  } catch {
    return false;
  }
}

/** The options that were given, checked, in a new object. */
export function readOptions(
  caller: string,
  options: ReportOptions | undefined,
  callersOwn?: Readonly<Record<string, OptionRule>>,
): ReportOptions {
  const { functions, allowRegex, maxSteps } = lambdaRules;
  const rules: Record<keyof ReportOptions, OptionRule> = {
    functions,
    allowRegex,
    maxSteps,
    timeout: [
      'a number of milliseconds above 0',
      (value) => typeof value === 'number' && value > 0,
    ],
    signal: [
      'an AbortSignal',
      (value) => typeof (value as Partial<Signal>).addEventListener === 'function',
    ],
    fields: ['a plain object of types by name', isObject],
    tableFields: [
      'a plain object of fields by table',
      (value) => isObject(value) && Object.values(value).every(isObject),
    ],
    tables: ['a plain object of tables by name', isObject],
    timeZone: ['the IANA name of a time zone, such as "Europe/Berlin"', isTimeZone],
    now: ['a valid Date', (value) => Number.isFinite(timeOf(value))],
    locale: ['the tag of a language, such as "de" or "en-GB"', isLocale],
    ignoreCase: RULES.boolean,
    strict: [
      `true, false or a list of the codes ${NOTE_CODES.join(', ')}`,
      (value) => (isArray(value) ? value.every(isNoteCode) : typeof value === 'boolean'),
    ],
  };
  const checked = checkOptions(caller, options, { ...rules, ...callersOwn });
  for (const option of ['fields', 'tableFields'] as const) {
    if (checked[option]) checkDeclared(option, checked[option]);
  }
  return checked;
}

/** The options of a run: those that the report was compiled with, and those given now. */
export function optionsFor(fixed: ReportOptions, given: ReportOptions | undefined): ReportOptions {
  const added = readOptions('report', given);
  const options = { ...fixed, ...added, tables: { ...fixed.tables, ...added.tables } };
  for (const option of ['functions', 'allowRegex'] as const) {
    if (!isEqual(options[option] || false, fixed[option] || false)) {
      const message = `report: the option "${option}" is fixed when compiling`;
      throw new ManglerError('argument', message, { option });
    }
  }
  return options;
}
