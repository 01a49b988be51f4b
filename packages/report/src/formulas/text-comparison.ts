// Two texts under a comparison. They are in the one order; what is here is what a formula adds to it:
// a day that stands for all its hours, a bound with no offset, and a bound that fits nothing.
import { comparePair, type OrderKey } from '@mangler/aggregate/internal';
import { describe, getOwn, type Written } from '@mangler/core/internal';
import { Fault, type Node, type NodeOf } from '@mangler/expr/internal';
import { callsForDate } from '../dates/refusals.js';
import type { ReportRun } from '../report-run.js';
import { callForText } from './mistakes.js';
import { DAY, MINUTE, MONTH, TextSide, YEAR } from './text-side.js';
import { isFixed } from './variables.js';

const GIVES_DATE = /^(date|dateTime|year(Month|Quarter|Week)|today|add(Days|Months))$/;
const PERIOD = /^\d{4}-(?:(Q)[1-4]|(W)\d\d)$/;

class Side extends TextSide {
  /** Whether the script or a variable gives it, and not the record. */
  readonly isBound: boolean;
  /** Whether a function of dates gives it, so that `2011-12` is no season. */
  readonly isMadeDate: boolean;

  constructor(run: ReportRun, node: Node) {
    super(run);
    this.isBound = isFixed(node);
    this.isMadeDate =
      node.type === 'call' &&
      GIVES_DATE.test(node.name) &&
      !getOwn(run.options.functions ?? {}, node.name);
  }

  get isDate(): boolean {
    return this.isMadeDate || this.isFullDate;
  }

  /** `Q` for a quarter, `W` for a week. */
  get period(): string | undefined {
    return this.text.length < 9 ? PERIOD.exec(this.text)?.[0][5] : undefined;
  }
}

function compareWallClocks(a: Written, b: Written): number {
  return (
    a.year - b.year ||
    a.month - b.month ||
    a.day - b.day ||
    a.second - b.second ||
    a.nanosecond - b.nanosecond
  );
}

/** Compares the texts at one place. It keeps the last ones only to spare reading them again. */
export class TextComparison {
  readonly #left: Side;
  readonly #right: Side;

  constructor(
    private readonly run: ReportRun,
    private readonly node: NodeOf<'binary'>,
  ) {
    this.#left = new Side(run, node.left);
    this.#right = new Side(run, node.right);
  }

  /** Below, at or above zero, as `a` is to `b`. */
  compare(a: string, b: string): number {
    this.run.charge(1 + ((a.length + b.length) >> 6));
    const left = this.#left.read(a);
    const right = this.#right.read(b);
    if (left.form && left.form === right.form && this.run.options.locale === undefined) {
      return a < b ? -1 : +(a > b);
    }
    if (left.precision && right.precision && left.precision + right.precision > 2 * YEAR) {
      // All that lies within a bound is at or after its start, so only `>=` and `<` hold to it.
      const isSound = left.precision > right.precision ? /^(>=|<)$/ : /^(<=|>)$/;
      if (left.precision !== right.precision && !isSound.test(this.node.operator))
        this.#checkCovers();
      return this.#compareDates();
    }
    const isInYear = (side: Side, year: Side): boolean =>
      year.precision === YEAR && /^\d{4}-(Q\d|W?\d\d)$/.test(side.text);
    if (isInYear(left, right) || isInYear(right, left)) {
      if (/^(<=|>)$/.test(this.node.operator) === isInYear(left, right)) this.#checkCovers();
      return a < b ? -1 : 1;
    }
    this.#checkKinds(left, right);
    this.#checkKinds(right, left);
    const order = this.#compareKeys(left.key, right.key);
    return Number.isNaN(order) ? this.#compareKinds() : order;
  }

  /** Whether two texts that differ are one date. */
  areEqual(a: string, b: string): boolean {
    const [left, right] = [this.#left, this.#right];
    // Most bounds are words, and then the record's text need not be read.
    if (left.isBound ? !left.read(a).precision : !right.read(b).precision) return false;
    if (!left.read(a).precision || !right.read(b).precision || !(left.isDate || right.isDate))
      return false;
    if (left.form && right.form) return false;
    if (left.precision !== right.precision) {
      if (Math.min(left.precision, right.precision) === YEAR && a.slice(0, 4) !== b.slice(0, 4))
        return false;
      this.#checkCovers();
    }
    if (!left.isIso || !right.isIso) {
      // Two that differ however they are read are unequal, though their order may be in doubt.
      const reading = ({ key }: Side, at: number): unknown => (key.readings?.[at] ?? key).value;
      const isTwofold = left.key.readings ?? right.key.readings;
      if (isTwofold && [0, 1].every((at) => reading(left, at) !== reading(right, at))) return false;
    }
    if (this.#compareDates() !== 0) return false;
    if (this.node.operator.length === 2) return true;
    this.#note(
      `are one date in two forms, which ${this.node.operator} would find unequal: write ${this.node.operator.slice(0, 2)}`,
    );
    return false;
  }

  #compareDates(): number {
    const [left, right] = [this.#left, this.#right];
    const [ours, theirs] = [left.offset, right.offset];
    const takesOffset = (side: Side): boolean =>
      !this.run.calendar.hasZone && (side.isBound || side.precision <= DAY);
    const isOneClock =
      ours === theirs ||
      (ours === undefined && takesOffset(left)) ||
      (theirs === undefined && takesOffset(right));
    if (isOneClock && left.isIso && right.isIso)
      return compareWallClocks(left.written, right.written);
    const keyOf = (side: Side, offset: number | undefined): OrderKey => {
      const key = side.precision === YEAR ? this.run.order.keyOf(`${side.text}-01-01`) : side.key;
      if (!isOneClock || ours === theirs || !offset || key.readings) return key;
      return { ...key, value: (key.value as number) + offset * 1000 };
    };
    return this.#compareKeys(keyOf(left, ours), keyOf(right, theirs));
  }

  #compareKeys(a: OrderKey, b: OrderKey): number {
    try {
      return comparePair(this.run.order, a, b);
    } catch (error) {
      throw Fault.from(error);
    }
  }

  /** Refuses a date beside a shorter one, which may mean its start or all of it. */
  #checkCovers(): void {
    const [left, right] = [this.#left, this.#right];
    const [short, long] =
      (left.precision || MONTH) < (right.precision || MONTH) ? [left, right] : [right, left];
    if (
      short.precision === DAY &&
      !short.isBound &&
      !short.isMadeDate &&
      this.run.calendar.hasSpeltDates
    )
      return;
    if (short.precision < MINUTE) {
      const call = ['year(…)', 'yearMonth(…)', callsForDate(long.text) ?? 'date(…)'][
        short.precision - YEAR
      ];
      const cure = long.precision ? call : '….slice(0, 4)';
      this.#note(
        `are not written equally finely, so all that falls within ${describe(short.text)} would count as later than it: write ${cure} for ${describe(long.text)}`,
      );
    } else if (long.isIso && long.text.startsWith(short.text)) {
      if (long.written.second % 60 === 0 && long.written.nanosecond === 0) return;
      this.#note(
        `are not written equally finely, so this counts as later than its own minute: write ${describe(`${short.text}:59`)} for all of the minute`,
      );
    }
  }

  /** Refuses a date or a period beside text that is none. */
  #checkKinds(side: Side, other: Side): void {
    if (side.period ? other.period === side.period : !side.isDate) return;
    if (side.period && !side.isMadeDate && !other.period && !other.precision) return;
    const problem =
      other.period || other.precision
        ? `${describe(side.text)} and ${describe(other.text)} are periods of different kinds: write the same function, such as yearQuarter(…), around both dates`
        : `${describe(other.text)} is no date, so ${this.node.operator} cannot compare it with ${describe(side.text)}: ${other.isBound ? `write it in that form${side.period ? '' : ', or today() for this day'}` : 'leave such records out with pick(…) first'}`;
    throw new Fault('argument', problem);
  }

  /** A number or a time is before every word, unless it is a bound, which no word was meant to pass. */
  #compareKinds(): number {
    const [left, right] = [this.#left, this.#right];
    const [value, other] = left.kind === 'text' ? [right, left] : [left, right];
    // Beside `1.2.3`, the text `1.9` is a version too.
    if (other.kind === 'text' && /^\d+\.\d+\.\d/.test(other.text))
      return left.text < right.text ? -1 : 1;
    if (other.kind === 'text' && (other.isBound || !value.isBound)) {
      return this.run.order.compare(left.key, right.key, 1);
    }
    const cure =
      other.kind === 'text'
        ? value.kind === 'number' && !callForText(value.text)
          ? 'write Number(…) around the field to count such text as missing'
          : 'leave such records out with pick(…) first'
        : `write ${callForText(left.text) ?? callForText(right.text) ?? 'date(…)'} around each`;
    const problem = `${describe(left.text)} and ${describe(right.text)} are of different kinds, so ${this.node.operator} cannot compare them: ${cure}`;
    throw new Fault('argument', problem);
  }

  #note(problem: string): void {
    const message = `${describe(this.#left.text)} and ${describe(this.#right.text)} ${problem}`;
    this.run.charge(20);
    this.run.notes.add('date-as-text', this.node.place, message);
  }
}
