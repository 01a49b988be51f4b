// What a text spells, as the one order sees it. The readers of dates and amounts are core's.
import {
  fullYear,
  isMissing,
  LONGEST_DATE,
  monthNamed,
  parseExact,
  readAmount,
  readFreeForm,
  readingsOfAmount,
  readNamedDay,
  readYearFirst,
  readYearLast,
  scanFixed,
  wallSeconds,
  Written,
  type Meter,
} from '@mangler/core/internal';
import {
  CODE,
  DECIMAL_COMMA,
  LOOKALIKE,
  makeKey,
  NOT_FIRST_READING,
  NOT_LETTERS,
  NOT_SECOND_READING,
  SURE,
  THREE_PLACES,
  UNSETTLED,
  WORD,
  type OrderKey,
} from './key.js';

const DOT = 46;
const FORM_STEPS = 30;
/** The traits of text that is no year-first date, and is a value unless it stands beside codes. */
const LIKELY = LOOKALIKE | NOT_LETTERS;

const CLOCK =
  /^(-?)(\d+)(?:(?::|\.(?=.*m))([0-5]\d)(?::([0-5]\d))?(\.\d+)?|(?=\s*[ap]))(?:\s*([ap])\.?m\.?)?$/i;
const MONTH_AND_NUMBER = /^([a-z]{3,9})([-/.\s'’]+)(\d\d?)$/i;
const DAY_AND_MONTH = /^(\d\d?)[-/.\s]+([a-z]{3,9})$/i;
const PART_OF_YEAR = /^(Q?)(\d\d?)[-/ ](\d{4})$/;
const SHORT_YEAR = /^\d+\D\d+\D\d\d$/;
/** Three pairs of digits that may as well start with the year. With dots the day is first. */
const ANY_ORDER = /^\d\d[-/](?:0\d|1[0-2])[-/](?:[0-2]\d|3[01])(?!\d)/;
/** These three spare most names and ids the readers. */
const MAY_BE_VALUE = /^(?:[^a-z]|[a-z]{1,3}[^a-z\d]|[A-Z]{3}\d|Q\d|[adfjmnostw][a-z]{2,8}\W)/i;
const MAY_BE_NAMED = /jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec/i;
const MAY_BE_AMOUNT = /^[^a-z]*(?:[a-z]{1,3}[^a-z]*)?$/i;

/** The key of text that may be read in two ways, of which either may fail. */
function unsettled(
  text: string,
  traits: number,
  first: OrderKey | undefined,
  second: OrderKey | undefined,
): OrderKey | undefined {
  const either = first ?? second;
  if (!either) return undefined;
  traits |= (first ? 0 : NOT_FIRST_READING) | (second ? 0 : NOT_SECOND_READING);
  if (traits & SURE && !(first && second && first.value !== second.value)) {
    either.traits = traits;
    return either;
  }
  const key = makeKey('text', text, traits | UNSETTLED);
  key.readings = [either, second ?? either];
  return key;
}

function oneWay(text: string, traits: number, key: OrderKey | undefined): OrderKey | undefined {
  return unsettled(text, traits, key, key);
}

function readClock(text: string): OrderKey | undefined {
  const [, minus, hours, minutes = 0, seconds = 0, fraction = 0, half] = CLOCK.exec(text) ?? [];
  if (!hours || (half && +hours > 12)) return undefined;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  const time = hour * 3600 + +minutes * 60 + +seconds + +fraction;
  return oneWay(text, half ? SURE : LIKELY, makeKey('clock', minus ? -time : time));
}

function readAmounts(text: string): OrderKey | undefined {
  const [one, other] = MAY_BE_AMOUNT.test(text) ? readingsOfAmount(text) : [];
  if (!one) return undefined;
  const first = makeKey('number', one.value);
  // `(2)` may be a debt, or the second of something.
  const traits = one.unit ? SURE : /^\(\d+\)$|^\d+-$/.test(text) ? LOOKALIKE : LIKELY;
  const second = other && makeKey('number', other.value);
  const hasMark = /\d[.,]\d/.test(text);
  const key = (
    hasMark && !readAmount(text, 'point')
      ? unsettled(text, traits | DECIMAL_COMMA, undefined, first)
      : unsettled(text, traits, first, hasMark ? second : first)
  )!;
  key.unit = one.unit;
  return key;
}

/** Reads texts as keys. */
export class TextReader {
  readonly #written = new Written();
  readonly #meter: Meter | undefined;
  readonly #instantOf: ((wallSeconds: number) => number) | undefined;

  constructor(meter?: Meter, instantOf?: (wallSeconds: number) => number) {
    this.#meter = meter;
    this.#instantOf = instantOf;
  }

  read(text: string): OrderKey {
    if (isMissing(text)) return makeKey('missing');
    if (scanFixed(text, this.#written)) {
      this.#meter?.charge(4);
      const key = this.#yearFirst(text);
      if (key) return key;
    }
    if (!MAY_BE_VALUE.test(text) || !/\d/.test(text)) return makeKey('text', text, WORD);
    const number = parseExact(text, this.#meter);
    // An id such as `65e1000…` spells a number too large to hold, and all those would tie.
    if (typeof number === 'bigint' || Number.isFinite(number)) {
      const mayBeGrouped =
        text.charCodeAt(text.length - 4) === DOT && /^-?[1-9]\d{0,2}\./.test(text);
      return makeKey('number', number, mayBeGrouped ? THREE_PLACES : 0);
    }
    const key = text.length <= LONGEST_DATE && this.#readForm(text.trim());
    return key || makeKey('text', text, /^\d/.test(text) ? WORD | CODE : WORD);
  }

  #readForm(text: string): OrderKey | undefined {
    const written = this.#written;
    this.#meter?.charge(FORM_STEPS);
    if (readYearFirst(text, written) !== undefined) return this.#yearFirst(text);
    if (MAY_BE_NAMED.test(text)) return this.#readNamed(text);
    // As `toISOString` writes a year outside 0 to 9999.
    const far = /^[+-]\d{6}-\d\d-\d\d(?:T.*Z)?$/.test(text) ? Date.parse(text) : NaN;
    if (far === far) return makeKey('moment', far, SURE);
    const [, quarter, part, year] = PART_OF_YEAR.exec(text) ?? [];
    if (year) return oneWay(text, LIKELY, this.#day(+year, quarter ? +part! * 3 - 2 : +part!, 1));
    return this.#readYearLast(text) ?? readClock(text) ?? readAmounts(text);
  }

  /** The key of the date that was read last, if there is such a date. */
  #moment(kind: 'moment' | 'day' = 'moment'): OrderKey | undefined {
    const { hasOffset, offset, nanosecond } = this.#written;
    const wall = wallSeconds(this.#written);
    if (wall !== wall) return undefined;
    const seconds = hasOffset ? wall - offset : (this.#instantOf?.(wall) ?? wall);
    const beyond = nanosecond % 1e6;
    return makeKey(kind, seconds * 1000 + (nanosecond - beyond) / 1e6, SURE, beyond / 1e6);
  }

  #day(year: number, month: number, day: number, kind?: 'day'): OrderKey | undefined {
    this.#written.setDay(year, month, day);
    return this.#moment(kind);
  }

  #yearFirst(text: string): OrderKey | undefined {
    const { year } = this.#written;
    const key = this.#moment();
    // `2011-12` may be a season, `2024.3.1` a version, and `4711-08-15` a part number.
    if (text.length < 8) return oneWay(text, 0, key);
    const mayBeCode =
      text.length < 11 && (text.charCodeAt(4) === DOT || year < 1800 || year > 2199);
    return mayBeCode ? oneWay(text, LIKELY, key) : key;
  }

  #readNamed(text: string): OrderKey | undefined {
    const written = this.#written;
    if ((readFreeForm(text, written) ?? readNamedDay(text, written)) !== undefined) {
      return this.#moment();
    }
    // A leap year, so that it has every day.
    const yearless = (month: string, day: string): OrderKey | undefined =>
      this.#day(2000, monthNamed(month), +day, 'day');
    const [, day, after] = DAY_AND_MONTH.exec(text) ?? [];
    if (day) return oneWay(text, LIKELY, yearless(after!, day));
    const [, month, gap, number] = MONTH_AND_NUMBER.exec(text) ?? [];
    if (!number) return undefined;
    const asYear = number[1] ? this.#day(fullYear(number), monthNamed(month!), 1) : undefined;
    // Spreadsheets write a month as `Jan-24`. `Jan 24` may be a day as well.
    if (asYear && /[-'’]/.test(gap!)) return oneWay(text, LIKELY, asYear);
    return unsettled(text, LIKELY, asYear, yearless(month!, number));
  }

  #readYearLast(text: string): OrderKey | undefined {
    const read = (isDayFirst: boolean): OrderKey | undefined =>
      readYearLast(text, isDayFirst, this.#written) === undefined ? undefined : this.#moment();
    const dayFirst = read(true);
    const traits = ANY_ORDER.test(text) ? LOOKALIKE : SHORT_YEAR.test(text) ? LIKELY : SURE;
    if (!/^\d+\./.test(text)) return unsettled(text, traits, dayFirst, read(false));
    // `1.2.10` is a version, unless it stands beside one such as `01.02.10` or `28.2.10`.
    const isVersion = traits !== SURE && text.length < 8 && parseInt(text) < 13;
    return oneWay(text, isVersion ? WORD : traits, dayFirst);
  }
}
