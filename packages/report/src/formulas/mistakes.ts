// What people bring from spreadsheets and SQL, and what to write instead.
import { readNamedDay, Written } from '@mangler/core/internal';
import { constantOf, Fault, type Node, type NodeOf } from '@mangler/expr/internal';
import { callsForDate } from '../dates/refusals.js';
import { amountsIn, callForAmount, cureForSide } from '../functions/amount.js';
import { hoursIn } from '../functions/hours.js';
import { isFixed } from './variables.js';

const PERCENT = 'A formula has no percent sign: for 10%, write 0.1';
const CHOICE = 'For one thing or another, write $.price > 5 ? "dear" : "cheap"';
const ONE_OF = 'For one of several, write ["Tea", "Cake"].includes($.item)';

/** The text before the place where reading failed, the text from it, and the cure. */
const CURES: readonly (readonly [before: RegExp, after: RegExp, cure: string])[] = [
  [/[{,]\s*\$$/, /^[.[]/, 'Each entry between braces needs a name, as in {shop: $.shop}'],
  [/[{,]\s*\w+ +$/, /^\w[\w ]*:/, 'A name with a space goes in quotes, as in {"Total sales": …}'],
  [/[{,]\s*\w+\s*$/, /^=(?!=)/, 'A colon follows the name of an entry, as in {total: …}'],
  [/\.$/, /^["'[]/, 'A name in quotes goes in brackets, with no dot, as in $["Unit Cost"]'],
  [/[$\w\]]$/, /^\.\d/, 'A name that starts with a digit goes in brackets, as in $["2024"]'],
  [/\s$/, /^(asc|desc)\b/i, 'The order follows a comma, in quotes, as in sort($.price, "desc")'],
  [/count\(\s*$/, /^\*/, 'To count the records, write count()'],
  [/\d%\s*$/, /^/, PERCENT],
  [/(^|[^\w.])$/, /^if\s*\(/, CHOICE],
  [/\bcase\s+$/i, /^when\b/i, CHOICE],
  [/\s$/, /^is\s+not\s+null\b/i, 'To ask whether a cell is filled, write $.price != null'],
  [/\s$/, /^is\s+null\b/i, 'To ask whether a cell is empty, write $.price == null'],
  [/\s$/, /^i?like\s*["']/i, 'To look inside text, write $.item.toLowerCase().includes("tea")'],
  [/\s$/, /^between\s/i, 'For a range, write $.qty >= 1 && $.qty <= 5'],
  [/\s$/, /^IN\s*\(/, ONE_OF],
  [/\sin\s*\([^(),]*$/, /^,/, ONE_OF],
  [/count\(\s*distinct\s+$/i, /^/, 'To count different values, write countDistinct($.item)'],
  [/\d{4}-(\d\d?-)?$/, /^\d/, 'A date goes in quotes, as in "2024-01-16"'],
  [/\d,$/, /^\d{3}/, 'A number has no commas: write 1000, or 1_000'],
];

/** Rewords a fault from the parser for a report's author, where it is a known mistake. */
export function withCure(error: unknown): unknown {
  if (!(error instanceof Fault) || !error.place) return error;
  const { source, offset } = error.place;
  const before = source.slice(Math.max(0, offset - 80), offset);
  const after = source.slice(offset, offset + 80);
  const found = CURES.find(([early, late]) => early.test(before) && late.test(after));
  const cure = error.code === 'syntax' ? found?.[2] : undefined;
  error.message = cure ?? error.message.replace(/\b([Aa]) lambda\b/, '$1 formula');
  return error;
}

function isSpelledOut(node: Node): boolean {
  return /^(string|number)$/.test(typeof constantOf(node));
}

/** Whether a node gives only true or false, or is read as if it did. */
export function isCondition(node: Node): boolean {
  if (node.type === 'unary') return node.operator === '!';
  if (node.type === 'method')
    return /^(includes|startsWith|endsWith|some|every|test)$/.test(node.name);
  return node.type === 'binary' && /^([<>]=?|[=!]==?|&&|\|\||in)$/.test(node.operator);
}

/** Whether a `%` is written as a percent sign is: `10% + 5`, `$.rate% - 1` or `20% $.price`. */
function isPercentSign(before: string, after: string): boolean {
  const followsNumber = /(^|[^\w$.\]])\d[\d._]*$/.test(before);
  return /^%\s*[+-]\s/.test(after) || (followsNumber && /^%\s*[+-]|^%\s+\D/.test(after));
}

/** In `$.a ?? 0 - $.b` the 0 was meant for `$.a` alone. `$.a ?? 24 * 60` and `$.a ?? "No. " + $.b` are sound. */
function isMeantAsDefault(first: unknown, rest: Node): boolean {
  if (typeof first !== 'number') return first === '';
  return first === 0 || !isFixed(rest);
}

function problemWith({ operator, left, right, place }: NodeOf<'binary'>): string | undefined {
  const sides = [left, right];
  const before = place.source.slice(Math.max(0, place.offset - 10), place.offset);
  const after = place.source.slice(place.offset, place.offset + 10);
  if (operator === '%' && isPercentSign(before, after)) return PERCENT;
  if (operator === 'in' && right.grouped && isSpelledOut(right)) return ONE_OF;
  if (/^[=!]=/.test(operator)) {
    const isChoice = (side: Node): boolean =>
      side.type === 'binary' && side.operator === '||' && isSpelledOut(side.left);
    if (sides.some((side) => side.type === 'array' || side.type === 'object' || isChoice(side))) {
      return `${operator} compares with one plain value: for one of several, write ["a", "b"].includes($.name), and for an empty list, $.items.length == 0`;
    }
    if (sides.some((side) => Number.isNaN(constantOf(side)))) {
      return 'A report has no NaN: to ask whether x is no number, write Number(x) == null';
    }
  }
  if (operator === '&' && sides.some((side) => typeof constantOf(side) === 'string')) {
    return '& does not join text here: write +, as in $.first + " " + $.last';
  }
  if (operator === '^' && typeof constantOf(right) === 'number') {
    return '^ is no power here: write **, as in $.side ** 2';
  }
  if (operator === '??' && right.type === 'binary' && !right.grouped) {
    let first: Node = right;
    while (first.type === 'binary' && !first.grouped) first = first.left;
    if (!isSpelledOut(first)) return undefined;
    if (isCondition(right))
      return 'Add parentheses around ?? and its two sides, as in ($.qty ?? 0) < 5';
    if (!isMeantAsDefault(constantOf(first), right)) return undefined;
    return 'Add parentheses around ?? and its two sides, as in ($.debit ?? 0) - ($.credit ?? 0), or around all that follows it';
  }
  if (operator === '-' && /(^|\D)(19|20)\d\d-\d\d?$/.test(before) && isSpelledOut(right)) {
    return 'This would subtract: a date goes in quotes, as in "2024-10-15"';
  }
  if (operator === '-' && right.type === 'global' && left.type === 'member' && /\w$/.test(before)) {
    return `A name with a minus sign goes in brackets, as in $["${String(constantOf(left.key))}-${right.name}"]; to subtract a field, write $.${right.name}`;
  }
  return undefined;
}

/** Refuses an operation that JavaScript accepts, and that never does what its author meant. */
export function checkOperation(node: NodeOf<'binary'>): void {
  const problem = problemWith(node);
  if (problem) throw Fault.syntax(problem, node.place);
}

/** The call that reads an amount or a time from this text, if it spells one. `around` puts it in a formula. */
export function callForText(
  text: string,
  around: (inner: string) => string = String,
): string | undefined {
  if (!Number.isNaN(hoursIn(text))) return around('hours(…)');
  if (amountsIn(text).length === 0) return undefined;
  return callForAmount(text, (mark) => around(`amount(…${mark})`));
}

/** How a function of dates takes this text, if it is a day: as `…`, or with a pattern. */
export function asDate(written: string): string | undefined {
  const text = written.trim();
  if (/^\d{4}[-/]\d\d?[-/]\d/.test(text) || readNamedDay(text, new Written()) !== undefined)
    return '…';
  if (!/^\d\d?\W\d\d?\W(\d\d){1,2}\b/.test(text)) return undefined;
  const calls = callsForDate(text)?.match(/date\(.*?\)/g) ?? undefined;
  return calls && `date(…, ${calls.map((call) => call.slice(8, -1)).join(' or ')})`;
}

/** What to do about text where a number was needed. `around` puts the cure in its call. */
export function cureForText(text: string, around: (inner: string) => string = String): string {
  const date = asDate(text);
  if (date) return `for dates, write addDays(${date}, 30) or daysBetween(${date}, ${date})`;
  const call = callForText(text, around);
  if (call) return `write ${call}`;
  const side = cureForSide(text, around);
  if (side) return side;
  if (/^\s*-?\d{1,15}(\.\d{1,2})? ?\p{L}+\s*$/u.test(text)) {
    return `for the number before its unit, write ${around('parseFloat(…)')}, if all have that unit`;
  }
  // No formula is offered: Number(…) would make such a value missing, and a total too small.
  if (/\d/.test(text)) return 'take out all but its number with replaceAll(…) first';
  return `to count such text as missing, write ${around('Number(…)')}`;
}
