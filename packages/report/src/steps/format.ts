import { bareFormat, describe, formatKind, hasColumns } from '@mangler/core/internal';
import { Fault, readMember } from '@mangler/expr/internal';
import type { Formula } from '../formulas/formula.js';
import { checkCount, settingOf, toSetting, type SettingRule } from '../formulas/setting.js';
import { isCell } from '../schema/result-fields.js';
import { pathsOf, type Operator, type Site, type StepKind } from './step.js';
import { columnName, HANDS_ON, toColumn } from './view-step.js';

const USAGE = 'format("#,##0.00", $.sales)';
/** As in a spreadsheet. */
const LONGEST_CODE = 255;

interface FormatStep {
  readonly code: Formula;
  readonly columns: readonly Formula[];
}

/** Why a spreadsheet would refuse a code, or read a word in it as part of a date. */
function flawOf(code: string): string | undefined {
  if (code.length > LONGEST_CODE) return `has more than ${LONGEST_CODE} characters`;
  const bare = bareFormat(code);
  if (/["[\]]/.test(bare.replace(/\[[hms]+\]/gi, '')))
    return 'has a quote or bracket that is not closed';
  const sections = bare.split(';');
  if (sections.length > 4) return 'has more than four parts between its semicolons';
  const hasWord = sections
    .map((section) => section.replace(/e[+-]|s\]?\.0+/gi, ''))
    .some((section) => /[0#?]/.test(section) && /[a-z]/i.test(section));
  if (hasWord)
    return `has letters beside its digits, which need quotes of their own, as in format('0.0 "kg"', …)`;
  const isKnown =
    /[0#?@]|^\W*$/.test(bare) || /^[^a-z]*(?:(?:[ymdhst]|am\/pm|a\/p)[^a-z]*)+$/i.test(bare);
  return isKnown ? undefined : 'is no format code, as "#,##0.00", "0.0%" and "d mmm yyyy" are';
}

const CODE: SettingRule<string> = {
  subject: 'The format',
  read(value, _, node) {
    const flaw =
      typeof value === 'string' && value.trim()
        ? flawOf(value)
        : 'must be a code in quotes, such as "#,##0.00"';
    if (!flaw) return value as string;
    throw new Fault(
      node.type === 'constant' ? 'syntax' : 'argument',
      `The format ${describe(value)} ${flaw}`,
    );
  },
};

/** A spreadsheet would show the month 3 as a day in January 1900. */
function refusingNumbers(
  code: string,
  namesIn: (row: object) => readonly string[],
  { run }: Site,
): Operator {
  return {
    isRowWise: true,
    push(batch) {
      for (const row of batch.rows()) {
        if (!hasColumns(row)) continue;
        const names = namesIn(row);
        run.charge(names.length);
        const field = names.find((name) =>
          /^(number|bigint)$/.test(typeof readMember(run, row, name)),
        );
        if (field === undefined) continue;
        const problem = `The format ${describe(code)} is for dates, but ${describe(field)} holds numbers: make it with date(…) or yearMonth(…), or for a number of hours write "[h]:mm"`;
        throw new Fault('argument', problem).about({ field });
      }
      return [batch];
    },
  };
}

export const format: StepKind<FormatStep> = {
  usage: 'format("#,##0.00", $.n)',
  help: "Shows columns in a spreadsheet's format",
  isView: true,
  parse(call, trial) {
    const [code, ...columns] = call.args;
    checkCount(call, call.args, [1, Infinity], USAGE);
    if (code!.type === 'member') {
      throw Fault.syntax(`format takes its code first, as in ${USAGE}`, call.place);
    }
    return {
      code: toSetting(CODE, code!, trial),
      columns: columns.map((node) => toColumn('format', node, trial)),
    };
  },
  reads: ({ columns }) => ({ paths: pathsOf(...columns), handsOn: true }),
  start(node, site) {
    const { run, input } = site;
    const { looks } = run;
    const code = settingOf(CODE, node.code, run);
    const names = node.columns.map((column) => columnName(column, run));
    for (const name of names) looks.formats.set(name, code);
    if (names.length === 0) looks.cellFormat = code;
    if (formatKind(code) !== 'date') return HANDS_ON;
    const cellsIn = (row: object): string[] =>
      Object.keys(row).filter((name) => isCell(run, input.shape, name));
    return refusingNumbers(code, names.length > 0 ? () => names : cellsIn, site);
  },
};
