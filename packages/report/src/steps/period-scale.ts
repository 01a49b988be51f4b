// The periods of one column, for `fillPeriods`.
import { canonicalKey, describe } from '@mangler/core/internal';
import { Fault } from '@mangler/expr/internal';
import type { Day } from '../dates/days.js';
import { edgeOf, PERIOD_KINDS, readPeriod, type PeriodKind } from '../dates/periods.js';
import type { ReportRun } from '../report-run.js';

const PART_OF_DAY = /^(year|quarter|month|day|weekday)$/;

function wholeIn(value: unknown): number | undefined {
  const key = canonicalKey(value);
  return Number.isSafeInteger(key) ? (key as number) : undefined;
}

/** Numbers the periods of a column, all of which are of the form of the first. */
export class PeriodScale {
  /** Not set for whole numbers. */
  #kind: PeriodKind | undefined;
  #first: unknown;

  /** `maker` is the function that made the column, which tells its form where it has no value. */
  constructor(
    private readonly run: ReportRun,
    private readonly maker = '',
  ) {
    if (maker !== 'year') this.#kind = PERIOD_KINDS.find(({ name }) => name === maker);
  }

  /** Whether the periods are text, as far as is known yet. */
  get isText(): boolean {
    return this.#kind !== undefined;
  }

  numberOf(value: unknown): number {
    this.run.charge(10);
    const whole = wholeIn(value);
    const isText = whole === undefined && typeof value === 'string';
    const period = isText ? readPeriod(value, this.run.calendar.days) : undefined;
    if (whole === undefined && !period) {
      const problem = `${describe(value)} is no period: group by a whole number, or by date(…), yearWeek(…), yearMonth(…) or yearQuarter(…)`;
      throw new Fault('argument', problem);
    }
    if (this.#first === undefined) [this.#first, this.#kind] = [value, period?.kind];
    if (period?.kind === this.#kind) return whole ?? period!.number;
    const problem = `${describe(this.#first)} and ${describe(value)} are periods of different kinds: group by one function of dates, such as yearMonth(…)`;
    throw new Fault('argument', problem);
  }

  /** The number of the period in which a range starts or ends. Ask after the column's own. */
  endOf(value: unknown, isLast: boolean): number {
    const isOpen = this.#first === undefined && !this.#kind && !PART_OF_DAY.test(this.maker);
    if (isOpen) return this.numberOf(value);
    const whole = wholeIn(value);
    if (whole !== undefined && !this.#kind) return whole;
    const day = this.#dayOf(whole === undefined ? value : String(whole), isLast);
    if (this.#kind) return this.#kind.numberOf(day);
    if (PART_OF_DAY.test(this.maker)) return day[this.maker as 'year'];
    if (/^\d{4}$/.test(String(this.#first))) return day.year;
    const problem = `The periods are whole numbers, such as ${describe(this.#first)}, so the range needs those too, and not ${describe(value)}`;
    throw new Fault('argument', problem);
  }

  /** The period of a number, written as the others are. */
  valueOf(number: number): unknown {
    const kind = this.#kind;
    if (kind) return kind.startOf(number, this.run.calendar.days)![kind.name];
    const type = typeof this.#first;
    return type === 'string' ? String(number) : type === 'bigint' ? BigInt(number) : number;
  }

  #dayOf(value: unknown, isLast: boolean): Day {
    const { calendar } = this.run;
    const period = typeof value === 'string' && readPeriod(value.trim(), calendar.days);
    return period ? edgeOf(period, isLast, calendar.days) : calendar.read(value)!;
  }
}
