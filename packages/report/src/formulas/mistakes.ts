// What people bring from spreadsheets and SQL, and what to write instead.
import { constantOf, Fault, type Node, type NodeOf } from '@mangler/expr/internal';

/** The text before the place where reading failed, the text from it, and the cure. */
const CURES: readonly (readonly [before: RegExp, after: RegExp, cure: string])[] = [
  [/[{,]\s*\$$/, /^[.[]/, 'Each entry between braces needs a name, as in {shop: $.shop}'],
  [/[{,]\s*\w+ +$/, /^\w[\w ]*:/, 'A name with a space goes in quotes, as in {"Total sales": …}'],
  [/[{,]\s*\w+\s*$/, /^=(?!=)/, 'A colon follows the name of an entry, as in {total: …}'],
  [/\.$/, /^["'[]/, 'A name in quotes goes in brackets, with no dot, as in $["Unit Cost"]'],
  [/[$\w\]]$/, /^\.\d/, 'A name that starts with a digit goes in brackets, as in $["2024"]'],
  [/\s$/, /^(asc|desc)\b/i, 'The order follows a comma, in quotes, as in sort($.price, "desc")'],
  [/count\(\s*$/, /^\*/, 'To count the records, write count()'],
  [/\d%\s*$/, /^/, 'A formula has no percent sign: for 10%, write 0.1'],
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

function problemWith({ operator, left, right, place }: NodeOf<'binary'>): string | undefined {
  const sides = [left, right];
  const before = place.source.slice(Math.max(0, place.offset - 10), place.offset);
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
    if (!isCondition(right) || !isSpelledOut(right.left)) return undefined;
    return 'Add parentheses around ?? and its two sides, as in ($.qty ?? 0) < 5';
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

/** What to do about text where a number was needed. `around` puts the cure in its call. */
export function cureForText(text: string, around: (inner: string) => string = String): string {
  if (/^\s*\d{4}[-/]\d\d?[-/]\d/.test(text)) {
    return 'for dates, write addDays(…, 30) or daysBetween(…, …)';
  }
  // No formula is offered: one that drops the comma of "1,500" makes 1250 of "12,50".
  if (/\d/.test(text)) {
    return 'have the column read as numbers, or take out its signs with replaceAll(…) first';
  }
  return `to count such text as missing, write ${around('Number(…)')}`;
}
