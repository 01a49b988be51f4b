// Comparisons that the script alone shows can never hold, such as `yearMonth($.day) == 2`.
import { describe, getOwn, parseDecimal } from '@mangler/core/internal';
import { constantOf, Fault, type Node, type NodeOf } from '@mangler/expr/internal';
import type { ReportRun } from '../report-run.js';
import { booleanIn } from './operands.js';
import { DAY, MINUTE, MONTH, SECOND, TextSide } from './text-side.js';

/** The values that a part of a formula can have. */
interface Range {
  /** Ranges of two kinds share no value. */
  readonly kind?: string;
  /** What they are, for a message. */
  readonly what: string;
  /** For dates, how finely they are written. */
  readonly precisions?: readonly number[];
  has(value: string | number | boolean): boolean;
}

function numberOf(value: string | number | boolean): number {
  return typeof value === 'string' ? parseDecimal(value) : Number(value);
}

function whole(least: number, most: number, remark = ''): Range {
  return {
    kind: 'number',
    what: `a number from ${least} to ${most}${remark}`,
    has: (value) => {
      const number = numberOf(value);
      return Number.isInteger(number) && number >= least && number <= most;
    },
  };
}

function shaped(kind: string, example: string, shape: RegExp, ...precisions: number[]): Range {
  return {
    kind,
    precisions,
    what: `text such as "${example}"`,
    has: (value) => shape.test(String(value)),
  };
}

function rangeOfCall(name: string): Range | undefined {
  switch (name) {
    case 'year':
      // The year 24 is no year of anyone's records.
      return whole(100, 9999);
    case 'quarter':
      return whole(1, 4);
    case 'month':
      return whole(1, 12);
    case 'day':
      return whole(1, 31);
    case 'weekday':
      return whole(1, 7, ', with 1 for Monday');
    case 'hour':
      return whole(0, 23);
    case 'yearMonth':
      return shaped('month', '2024-02', /^\d{4}-(0[1-9]|1[0-2])$/, MONTH);
    case 'yearQuarter':
      return shaped('quarter', '2024-Q1', /^\d{4}-Q[1-4]$/);
    case 'yearWeek':
      return shaped('week', '2024-W09', /^\d{4}-W(0[1-9]|[1-4]\d|5[0-3])$/);
    case 'dateTime':
      return shaped(
        'time',
        '2024-02-28T09:30:00',
        /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d/,
        MINUTE,
        SECOND,
      );
  }
  if (/^(date|today|addDays|addMonths)$/.test(name)) {
    return shaped('day', '2024-02-28', /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/, DAY);
  }
  const isNumber =
    /^(Number|parse\w+|round|bin|amount|hours|\w+Between|count\w*|sum|avg|Math\.\w+)$/;
  return isNumber.test(name) ? anyNumber() : undefined;
}

function anyNumber(): Range {
  return { kind: 'number', what: 'a number', has: (value) => !Number.isNaN(numberOf(value)) };
}

function rangeOfMethod(name: string): Range | undefined {
  const what = getOwn(
    {
      toLowerCase: 'text with no capitals',
      toUpperCase: 'text with no small letters',
      trim: 'text with no spaces around it',
    },
    name,
  ) as string | undefined;
  const has: Range['has'] = (value) =>
    typeof value !== 'string' || value[name as 'trim']() === value;
  return what ? { what, has } : undefined;
}

function rangeOf(run: ReportRun, node: Node): Range | undefined {
  if (node.type === 'call') {
    return getOwn(run.options.functions ?? {}, node.name) ? undefined : rangeOfCall(node.name);
  }
  if (node.type === 'method') return rangeOfMethod(node.name);
  if (node.type === 'unary' && node.operator === 'typeof') {
    const types = /^(string|number|boolean|object|bigint|undefined|symbol)$/;
    return {
      what: 'a word such as "string" or "number"',
      has: (value) => types.test(String(value)),
    };
  }
  if (node.type !== 'binary') return undefined;
  if (/^[-*/%]/.test(node.operator)) return anyNumber();
  if (!/^([<>]=?|[=!]==?)$/.test(node.operator)) return undefined;
  const has: Range['has'] = (value) =>
    booleanIn(value) !== undefined || [0, 1].includes(numberOf(value));
  return { what: 'true or false', has };
}

function problemWith(
  run: ReportRun,
  side: Node,
  other: Node,
  isLoose: boolean,
): string | undefined {
  const range = rangeOf(run, side);
  if (!range) return undefined;
  const subject = 'name' in side ? `${side.name}(…)` : 'One side';
  const value = constantOf(other) as string | number | boolean | null | undefined;
  if (!run.isMissing(value)) {
    // `==` reads a date in any form.
    const precision =
      isLoose && typeof value === 'string' ? new TextSide(run).read(value).precision : 0;
    if (range.has(value!) || range.precisions?.includes(precision)) return undefined;
    return `${subject} gives ${range.what}, so it is never ${describe(value)}: write the value in that form`;
  }
  const { kind = range.kind, what } = rangeOf(run, other) ?? {};
  if (kind === (range.kind ?? kind)) return undefined;
  return `${subject} gives ${range.what}, and is compared with ${what}, which it never equals: write the same function on both sides`;
}

/** Refuses a comparison of two sides that can never be equal. */
export function checkCanBeEqual(run: ReportRun, left: Node, right: Node, at: Node): void {
  const isLoose = at.type === 'binary' && at.operator.length === 2;
  const problem = problemWith(run, left, right, isLoose) ?? problemWith(run, right, left, isLoose);
  if (problem) throw Fault.syntax(problem, at.place);
}

/** Refuses a search for what can never be found, in a list that is written out or in text of one case. */
export function checkCanBeFound(run: ReportRun, node: NodeOf<'method'>): void {
  const { left, items } = node;
  const wanted = items[0]?.value;
  if (!wanted) return;
  if (left.type === 'array') {
    for (const { value } of left.items) checkCanBeEqual(run, wanted, value, value);
  } else if (left.type === 'method' && left.name.endsWith('Case')) {
    checkCanBeEqual(run, left, wanted, wanted);
  }
}
