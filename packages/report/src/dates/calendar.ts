import { isArray } from '@mangler/core';
import {
  describe,
  isMissing,
  isReference,
  LONGEST_DATE,
  monthNamed,
  NO_SUCH_TIME,
  parseDecimal,
  readFreeForm,
  readNamedDay,
  readYearFirst,
  scanFixed,
  standsFor,
  timeOf,
  Written,
} from '@mangler/core/internal';
import { Fault, type Run } from '@mangler/expr/internal';
import { DAY, Days, type Day } from './days.js';
import { MonthNames } from './month-names.js';
import { compilePattern, patternsIn, type Layout, type Unit } from './pattern.js';
import { fitsNone, fitsTwo, noSuchDate, notADate, outOfRange } from './refusals.js';
import { Zone } from './zone.js';

const FIXED_STEPS = 2;
const OTHER_FORM_STEPS = 15;
const NEW_PATTERN_STEPS = 60;
const LANGUAGE_STEPS = 50_000;
const TRANSLATION_STEPS = 60;
const MOST_PATTERNS = 100;

/** From 1899-12-30, where spreadsheets start, to 1970-01-01. */
const SPREADSHEET_DAYS = 25_569;
const PER_SECOND = { seconds: 1, milliseconds: 1e3, microseconds: 1e6 };

/** Instants further from 1970 are far outside the calendar, and no zone is asked about them. */
const MOST_SECONDS = 1e12;

/**
 * Reads the dates of one run in its time zone. With none, text is read at its own offset, and other
 * moments in UTC. `read` gives the day, and leaves the time of day in the calendar until the next date
 * is read, so that a record allocates nothing.
 */
export class Calendar {
  readonly days: Days;
  readonly hasZone: boolean;
  /** Whole seconds since midnight, on the wall clock. */
  second = 0;
  nanosecond = 0;
  /** Set once a declared Date has become text, in which a day alone may be a moment: its midnight. */
  hasSpeltDates = false;
  /** The zone's offset at a moment. A wall-clock time has none until it is asked for. */
  private offset: number | undefined;
  private readonly zone: Zone;
  private readonly now: number;
  private readonly written = new Written();
  private readonly patterns = new Map<unknown, Layout | Unit>();
  private names: MonthNames | undefined;

  constructor(
    timeZone: string | undefined,
    now: Date,
    readonly run: Run,
    private readonly locale?: string | undefined,
  ) {
    this.days = new Days(run);
    this.hasZone = timeZone !== undefined;
    this.zone = new Zone(timeZone ?? 'UTC', run);
    this.now = now.getTime();
  }

  /** The day of a date, or `undefined` if the date or its pattern is missing. */
  read(value: unknown, pattern?: unknown): Day | undefined {
    this.run.charge(FIXED_STEPS);
    if (typeof value === 'string' && pattern === undefined && scanFixed(value, this.written)) {
      return this.fromWritten(value);
    }
    return this.readOther(this.plain(value), pattern);
  }

  today(): Day {
    this.run.charge(FIXED_STEPS);
    return this.fromCount(this.now, 'milliseconds');
  }

  /** The whole seconds since 1970 of the date that was read last, whose day this is. */
  instant(day: Day): number {
    const wall = day.number * DAY + this.second;
    return this.offset === undefined ? this.zone.instantOf(wall) : wall - this.offset;
  }

  /** The instant at which the zone's clocks show a time, both in seconds since 1970. */
  instantOf(wall: number): number {
    return this.zone.instantOf(wall);
  }

  /** The offset that the last date was read at, where no zone gives one; else 0. */
  get ownOffset(): number {
    return this.hasZone ? 0 : (this.offset ?? 0);
  }

  /** What an argument stands for, or `undefined` if it is missing. Pays for reading it. */
  plain(argument: unknown): unknown {
    const value = isReference(argument) ? standsFor(argument) : argument;
    if (typeof value === 'string') this.run.chargeText(value);
    return isMissing(value) ? undefined : value;
  }

  private readOther(value: unknown, pattern: unknown): Day | undefined {
    if (isArray(pattern)) return this.readAny(value, patternsIn(pattern));
    const form = pattern === undefined ? undefined : this.compile(pattern);
    if (value === undefined || form === null) return undefined;
    if (isReference(value)) {
      const time = timeOf(value);
      if (time === undefined) throw notADate(value);
      return Number.isNaN(time) ? undefined : this.fromCount(time, 'milliseconds');
    }
    if (typeof form === 'string') {
      const count = toNumber(value);
      if (!Number.isNaN(count)) return this.fromCount(count, form);
      if (this.readsYearFirst(value)) return this.fromWritten(value);
      throw Fault.wrongKind(`The date pattern "${form}"`, 'a number', value);
    }
    if (typeof value === 'string' || form) this.run.charge(OTHER_FORM_STEPS);
    if (form) return this.fromLayout(value, form);
    const count = toNumber(value);
    const size = Math.abs(count);
    if (size >= 1e12 && size < 1e13) return this.fromCount(count, 'milliseconds');
    const text = typeof value === 'string' ? value.trim() : '';
    if (!this.readsWords(text) && !this.readsWords(this.inEnglish(text))) throw notADate(value);
    return this.fromWritten(value);
  }

  private readsWords(text: string): boolean {
    return (readFreeForm(text, this.written) ?? readNamedDay(text, this.written)) !== undefined;
  }

  /** Learnt only when a name is first met, since that takes some milliseconds. */
  private localNames(): MonthNames | undefined {
    if (this.locale === undefined) return undefined;
    this.run.charge(this.names ? TRANSLATION_STEPS : LANGUAGE_STEPS);
    return (this.names ??= new MonthNames(this.locale));
  }

  private inEnglish(text: string): string {
    return text.length > LONGEST_DATE ? '' : (this.localNames()?.translate(text) ?? '');
  }

  private readonly monthOf = (word: string): number =>
    this.localNames()?.monthOf(word) ?? monthNamed(word);

  /** Reads a date by those of some patterns that make one of it, which must agree. */
  private readAny(value: unknown, patterns: readonly unknown[]): Day | undefined {
    let found: { readonly pattern: unknown; readonly time: number } | undefined;
    let [fitting, isAnyGiven] = [undefined as unknown, false];
    for (const pattern of patterns) {
      const form = this.compile(pattern);
      if (form === null) continue;
      isAnyGiven = true;
      if (value === undefined || isReference(value)) return this.readOther(value, pattern);
      this.run.charge(OTHER_FORM_STEPS);
      const isUnit = typeof form === 'string';
      if (isUnit ? Number.isNaN(toNumber(value)) : !this.fits(value, form)) continue;
      fitting ??= pattern;
      const day = this.dayIfAny(value, form);
      if (!day) continue;
      const time = day.number * DAY + this.second;
      if (found && found.time !== time) throw fitsTwo(value, found.pattern, pattern);
      found ??= { pattern, time };
    }
    // A pattern that fits, though there is no such day, says what is wrong with it.
    if (found ?? fitting) return this.readOther(value, found?.pattern ?? fitting);
    if (!isAnyGiven) return undefined;
    if (this.readsYearFirst(value)) return this.fromWritten(value);
    throw fitsNone(value, patterns);
  }

  /** The day of a value that has just been found to fit, if there is such a day and time. */
  private dayIfAny(value: unknown, form: Layout | Unit): Day | undefined {
    if (typeof form === 'string') return this.dayOfCount(toNumber(value), form);
    const { year, month, day, second } = this.written;
    const exists = second !== NO_SUCH_TIME && this.days.named(year, month, day);
    return exists ? this.fromWritten(value) : undefined;
  }

  /** A reader may have rewritten a column as ISO dates, and a pattern for it must still work. */
  private readsYearFirst(value: unknown): boolean {
    if (typeof value !== 'string' || !Number.isNaN(parseDecimal(value))) return false;
    return readYearFirst(value.trim(), this.written) !== undefined;
  }

  /** `null` for a missing pattern. */
  private compile(pattern: unknown): Layout | Unit | null {
    const { patterns } = this;
    let form = patterns.get(pattern);
    if (form) return form;
    if (this.plain(pattern) === undefined) return null;
    this.run.charge(NEW_PATTERN_STEPS);
    form = compilePattern(pattern);
    if (patterns.size >= MOST_PATTERNS) patterns.clear();
    patterns.set(pattern, form);
    return form;
  }

  private fits(value: unknown, layout: Layout): boolean {
    // A number with a fraction has lost its last zeros: 2024.1 may have been October.
    const isWhole = typeof value !== 'string' && Number.isSafeInteger(toNumber(value));
    const text = isWhole ? layout.spell(value as number | bigint) : value;
    return typeof text === 'string' && layout.read(text.trim(), this.written, this.monthOf);
  }

  private fromLayout(value: unknown, layout: Layout): Day {
    if (!this.fits(value, layout) && !this.readsYearFirst(value)) throw layout.misfit(value);
    return this.fromWritten(value);
  }

  private fromWritten(value: unknown): Day {
    const { written } = this;
    const day = this.days.named(written.year, written.month, written.day);
    let { second } = written;
    if (!day || second === NO_SUCH_TIME) throw noSuchDate(value, written);
    this.nanosecond = written.nanosecond;
    this.offset = written.hasOffset ? written.offset : undefined;
    if (written.hasOffset && this.hasZone) {
      second -= written.offset;
      second += this.offset = this.zone.offsetAt(day.number * DAY + second);
    }
    if (second >= 0 && second < DAY) {
      this.second = second;
      return day;
    }
    const other = this.fromWall(day.number * DAY + second);
    if (!other) throw outOfRange(describe(value));
    return other;
  }

  private fromCount(count: number, unit: Unit): Day {
    const day = this.dayOfCount(count, unit);
    if (!day) throw outOfRange(`${count}, read as "${unit}",`);
    return day;
  }

  private dayOfCount(count: number, unit: Unit): Day | undefined {
    let day: Day | undefined;
    if (unit === 'spreadsheet') {
      this.offset = undefined;
      this.nanosecond = 0;
      // A fraction of a day is seldom exact, and 09:30 must not become 09:29:59.
      day = this.fromWall(Math.round((count - SPREADSHEET_DAYS) * DAY));
    } else {
      const perSecond = PER_SECOND[unit];
      const instant = Math.floor(count / perSecond);
      if (Math.abs(instant) < MOST_SECONDS) {
        this.offset = this.zone.offsetAt(instant);
        this.nanosecond = Math.round(((count - instant * perSecond) * 1e6) / perSecond) * 1000;
        day = this.fromWall(instant + this.offset);
      }
    }
    return day;
  }

  private fromWall(wall: number): Day | undefined {
    const number = Math.floor(wall / DAY);
    this.second = (wall - number * DAY) | 0;
    return this.days.at(number);
  }
}

/** The number that a value is or spells, or `NaN`. */
export function toNumber(value: unknown): number {
  if (typeof value === 'string') return parseDecimal(value);
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : NaN;
}
