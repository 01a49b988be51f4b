import type { Run } from '@mangler/expr/internal';

/** The seconds in a day on the wall clock. */
export const DAY = 86_400;

/** A cache of days starts afresh when it holds this many, which is over a century. */
export const MOST_DAYS = 50_000;

/** 0001-01-01 and 9999-12-31. Outside them, the text of a date would not sort. */
const FIRST_DAY = -719_162;
const LAST_DAY = 2_932_896;

const NEW_DAY_STEPS = 60;

/** A day of the calendar, with all that a report can ask of it. */
export interface Day {
  /** Days since 1970-01-01. */
  readonly number: number;
  readonly year: number;
  readonly quarter: number;
  readonly month: number;
  readonly day: number;
  readonly weekday: number;
  readonly daysInMonth: number;
  readonly date: string;
  readonly yearMonth: string;
  readonly yearQuarter: string;
  readonly yearWeek: string;
}

/** Days since 1970-01-01. A day or month that is too high runs on into the next. */
function numberOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / (DAY * 1000);
}

/** The days that a run has met, so that each is worked out once. */
export class Days {
  private readonly byNumber = new Map<number, Day>();
  private readonly byName = new Map<number, Day>();
  private readonly periods = new Map<string, string>();

  constructor(private readonly run: Run) {}

  /** The day that lies so many after 1970-01-01, if its year is from 1 to 9999. */
  at(number: number): Day | undefined {
    if (!(number >= FIRST_DAY && number <= LAST_DAY)) return undefined;
    return this.byNumber.get(number | 0) ?? this.learn(number | 0);
  }

  /** The day of this name, if there is one. `month` and `day` are below 100. */
  named(year: number, month: number, day: number): Day | undefined {
    const name = year * 10_000 + month * 100 + day;
    let found = this.byName.get(name);
    if (found) return found;
    found = this.at(numberOf(year, month, day));
    if (found?.month !== month || found.day !== day) return undefined;
    this.byName.set(name, found);
    return found;
  }

  private learn(number: number): Day {
    this.run.charge(NEW_DAY_STEPS);
    if (this.byNumber.size >= MOST_DAYS) {
      for (const cache of [this.byNumber, this.byName, this.periods]) cache.clear();
    }
    const time = new Date(number * DAY * 1000);
    const [year, month, day] = [time.getUTCFullYear(), time.getUTCMonth() + 1, time.getUTCDate()];
    const quarter = Math.ceil(month / 3);
    const weekday = time.getUTCDay() || 7;
    const daysInMonth = numberOf(year, month + 1, day) - number;
    // An ISO week belongs to the year of its Thursday.
    const thursday = number + 4 - weekday;
    const weekYear = new Date(thursday * DAY * 1000).getUTCFullYear();
    const week = Math.floor((thursday - numberOf(weekYear, 1, 1)) / 7) + 1;
    const yearMonth = this.period(`${pad(year, 4)}-${pad(month, 2)}`);
    const found = {
      number,
      year,
      quarter,
      month,
      day,
      weekday,
      daysInMonth,
      date: `${yearMonth}-${pad(day, 2)}`,
      yearMonth,
      yearQuarter: this.period(`${pad(year, 4)}-Q${quarter}`),
      yearWeek: this.period(`${pad(weekYear, 4)}-W${pad(week, 2)}`),
    };
    this.byNumber.set(number, found);
    return found;
  }

  /** The days of a period share one string, which a group then finds without comparing letters. */
  private period(text: string): string {
    const known = this.periods.get(text);
    if (known === undefined) this.periods.set(text, text);
    return known ?? text;
  }
}

/** A number with zeros before it. */
export function pad(number: number, digits: number): string {
  return String(number).padStart(digits, '0');
}
