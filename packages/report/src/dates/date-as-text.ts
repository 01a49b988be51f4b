import {
  describe,
  LONGEST_DATE,
  NO_SUCH_TIME,
  parseInstant,
  readFreeForm,
  readTime,
  splitYearLast,
  Written,
} from '@mangler/core/internal';

type Operator = 'sort' | '<' | '<=' | '>' | '>=' | '==';

/** How a text date is written. */
interface Form {
  /** The text before its offset. */
  readonly body: string;
  /** The body with a 0 for each digit. */
  readonly shape: string;
  readonly offset: string;
  /** Whether dates of this shape are in order when their letters are. */
  readonly sorts: boolean;
  /** The call that reads it. */
  readonly cure: string;
}

const SORTING_SHAPE =
  /^0000(?:-Q0|-W00|[-/.]?00(?:[-/.]?00(?:[T ]00(?::?00){0,2}(?:[.,]0+)?)?)?)$/i;
const PERIOD = /^\d{4}-(?:Q[1-4]|W(?:0[1-9]|[1-4]\d|5[0-3]))$/;
const PIECES = /\d+|[a-z]+|\s+|./gi;
/** A number, or a version such as `2024.3.1`. */
const DOTTED_NUMBERS = /^\d+\.\d+$|^\d{4}\.(?:\d\.\d+|\d+\.\d)$/;

/**
 * The message of the note `'date-as-text'`, if both texts are dates whose letters may give another
 * answer than the calendar does. To judge one form alone, sort a text against itself.
 */
export function lettersMislead(a: string, b: string, operator: Operator): string | undefined {
  const left = formOf(a);
  const right = left && formOf(b);
  const cause = right && findCause(left, right, operator);
  if (!cause) return undefined;
  const subject =
    a === b ? `Dates such as ${describe(a)}` : `The dates ${describe(a)} and ${describe(b)}`;
  const verb = operator === 'sort' ? 'put in order' : 'compared';
  const { cure } = left.sorts ? right : left;
  return `${subject} are ${verb} by their letters, ${cause}. Write ${cure} around ${operator === 'sort' ? 'the value' : 'each'}, or dateTime(…) to keep the time of day`;
}

function findCause(left: Form, right: Form, operator: Operator): string | undefined {
  if (operator === 'sort' && isInstant(left) && isInstant(right)) return undefined;
  if (operator !== '==' && !(left.sorts && right.sorts)) {
    return 'which in this form is not the order of the calendar';
  }
  if (left.offset === right.offset) {
    if (left.shape === right.shape && left.sorts) return undefined;
    if (operator === '==' && isSameForm(left.body, right.body)) return undefined;
  } else if (left.offset && right.offset) return 'but have different offsets from UTC';

  const leftIsShort = isCutShort(left, right);
  if (!leftIsShort && !isCutShort(right, left)) return 'but are written in two forms';
  // All that begins with a bound lies at or after it, so only `x >= bound` and `x < bound` hold.
  const sound = leftIsShort ? ['<=', '>'] : ['>=', '<'];
  if (sound.includes(operator)) return undefined;
  const short = leftIsShort ? left : right;
  if (operator !== 'sort') {
    return `so all that falls within ${describe(short.body)} counts as later than it`;
  }
  // Fractions of any length are in order, as decimals are.
  const isFraction = /:00[.,]0+$/.test(short.shape) && left.offset === right.offset;
  return isFraction ? undefined : 'but are written in two forms';
}

/** Whether the one order takes it for an instant, and never looks at its letters. */
function isInstant(form: Form): boolean {
  return !Number.isNaN(parseInstant(form.body + form.offset, true));
}

function isCutShort(bound: Form, whole: Form): boolean {
  return bound.sorts && bound.offset === '' && whole.shape.startsWith(bound.shape);
}

/** Whether one way of writing dates could have given both, as it gives `Apr 1` and `May 12`. */
function isSameForm(a: string, b: string): boolean {
  const left = a.match(PIECES)!;
  const right = b.match(PIECES)!;
  return left.length === right.length && left.every((piece, at) => isAlike(piece, right[at]!));
}

function isAlike(a: string, b: string): boolean {
  if (/\d/.test(a) && /\d/.test(b)) {
    return (
      a.length === b.length ||
      (a.length + b.length === 3 && !(a.length > 1 ? a : b).startsWith('0'))
    );
  }
  if (!/^[a-z]{2}/i.test(a) || !/^[a-z]{2}/i.test(b)) return a.trim() === b.trim();
  const isWhole = (word: string): boolean => word.length > 3 && !/^sept$/i.test(word);
  const isMay = /^may$/i.test(a) || /^may$/i.test(b);
  return letterCase(a) === letterCase(b) && (isMay || isWhole(a) === isWhole(b));
}

function letterCase(word: string): string {
  return word.slice(0, 2).replace(/[a-z]/g, 'a').replace(/[A-Z]/g, 'A');
}

function formOf(text: string): Form | undefined {
  if (text.length < 6 || text.length > LONGEST_DATE || !/\d\d/.test(text)) return undefined;
  const trimmed = text.trim();
  if (DOTTED_NUMBERS.test(trimmed)) return undefined;
  const written = new Written();
  let cure = 'date(…)';
  let offset = PERIOD.test(trimmed) ? '' : readFreeForm(trimmed, written);
  if (offset === undefined) {
    const parts = splitYearLast(trimmed);
    // With dots or dashes, three short numbers are as likely a version or a code.
    if (!parts || (parts.year.length === 2 && parts.separator !== '/')) return undefined;
    const { first, second, separator, year } = parts;
    written.setDay(+year.padStart(4, '20'), Math.min(first, second), Math.max(first, second));
    offset = readTime(parts.rest, written);
    if (offset === undefined) return undefined;
    const dayFirst = `date(…, "${['DD', 'MM', 'YYYY'].join(separator)}")`;
    cure = `${dayFirst} or date(…, "${['MM', 'DD', 'YYYY'].join(separator)}")`;
  }
  const body = trimmed.slice(0, trimmed.length - offset.length);
  const shape = body.replace(/\d/g, '0');
  if (!PERIOD.test(trimmed) && !isLikely(written, shape)) return undefined;
  return { body, shape, offset, sorts: SORTING_SHAPE.test(shape), cure };
}

/** Tells dates from codes of their shape, such as `4711-08` and `2024-77-01`. */
function isLikely({ year, month, day, second }: Written, shape: string): boolean {
  if (month < 1 || month > 12 || day < 1 || day > 31 || second === NO_SUCH_TIME) return false;
  return (year >= 1800 && year < 2200) || /^0000.00.00|:/.test(shape);
}
