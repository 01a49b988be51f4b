import type { OrderKey } from '@mangler/aggregate/internal';
import {
  LONGEST_DATE,
  readFreeForm,
  readNamedDay,
  readYearLast,
  scanFixed,
  wallSeconds,
  Written,
} from '@mangler/core/internal';
import type { ReportRun } from '../report-run.js';

/** How finely a date is written. Text that is no date has 0. */
export const YEAR = 1;
export const MONTH = 2;
export const DAY = 3;
export const MINUTE = 4;
export const SECOND = 5;

const COLON = 58;
/** Text with no digit, or an id such as `N712UA`. It spells no value. */
const WORD = /^[a-z]\w*$|^\D*$/i;
const ISO_MONTH = /^\d{4}-(?:0[1-9]|1[0-2])$/;

function precisionOf(text: string): number {
  if (/\d:\d\d:\d\d|T\d{6}/.test(text)) return SECOND;
  if (/\d:\d\d|\d\s*[ap]\.?m\b|\dT\d/i.test(text)) return MINUTE;
  return text.match(/\d+|[a-z]{3,}/gi)!.length > 2 ? DAY : MONTH;
}

/** The text on one side of a comparison. One side is mostly the same each time, and is read once. */
export class TextSide {
  text = '';
  /** Whether it is an ISO date that `written` holds, which spares making its key. */
  isIso = false;
  /** Two texts of one of these forms are in order by their letters. */
  form: 'word' | 'month' | undefined;
  readonly written: Written = new Written();
  #key: OrderKey | undefined;
  #precision: number | undefined;

  constructor(private readonly run: ReportRun) {}

  read(text: string): this {
    if (text === this.text) return this;
    const { written } = this;
    this.text = text;
    this.#key = this.#precision = undefined;
    this.isIso = scanFixed(text, written) && isRealTime(written);
    this.form = undefined;
    if (this.isIso) {
      this.#precision = text.length === 10 ? DAY : text.charCodeAt(16) === COLON ? SECOND : MINUTE;
    } else if (text.length <= LONGEST_DATE && WORD.test(text)) {
      this.form = 'word';
      this.#precision = 0;
    } else if (ISO_MONTH.test(text)) {
      this.form = 'month';
      this.#precision = MONTH;
    }
    return this;
  }

  get key(): OrderKey {
    return (this.#key ??= this.run.order.keyOf(this.text));
  }

  /** What it is, if those beside it are of its kind: `9:50` may be a time, or a verse. */
  get kind(): OrderKey['kind'] {
    return (this.key.readings?.[0] ?? this.key).kind;
  }

  /** How finely it is written, if it can be read as a date. */
  get precision(): number {
    if (this.#precision !== undefined) return this.#precision;
    const { text, kind } = this;
    const isYear = text.length === 4 && /^[12]\d{3}$/.test(text);
    return (this.#precision = kind === 'moment' ? precisionOf(text) : isYear ? YEAR : 0);
  }

  /** Whether it is a date that nothing else looks like, as a season or a version may. */
  get isFullDate(): boolean {
    if (this.isIso || this.key.kind === 'moment') return true;
    return this.kind === 'moment' && /^\s*\d\d?[-/]\d\d?[-/]\d{4}/.test(this.text);
  }

  /** The offset that a date ends in, in seconds. */
  get offset(): number | undefined {
    const { written } = this;
    if (!this.isIso) {
      if (this.precision < MINUTE) return undefined;
      const text = this.text.trim();
      written.hasOffset = false;
      void (
        readFreeForm(text, written) ??
        readNamedDay(text, written) ??
        readYearLast(text, true, written)
      );
    }
    return written.hasOffset ? written.offset : undefined;
  }
}

/** `24:00` is left to the general way, since it is the next day's start. */
function isRealTime(written: Written): boolean {
  const { month, day, second } = written;
  if (month < 1 || month > 12 || day < 1 || second < 0 || second >= 86_400) return false;
  return day < 29 || !Number.isNaN(wallSeconds(written));
}
