/** No date is longer, so that longer text need not be read. */
export const LONGEST_DATE = 120;

/** The fields of a date as a text gave them. Readers fill one again and again, to allocate nothing. */
export class Written {
  year = 0;
  month = 0;
  day = 0;
  /** Seconds since midnight, or `NO_SUCH_TIME`. */
  second = 0;
  nanosecond = 0;
  hasOffset = false;
  /** Seconds ahead of UTC. */
  offset = 0;

  /** Starts a date, at midnight on the wall clock. */
  setDay(year: number, month: number, day: number): void {
    this.year = year;
    this.month = month;
    this.day = day;
    this.second = this.nanosecond = 0;
    this.hasOffset = false;
  }

  /** `24:00` is the end of the day, as ISO 8601 has it. */
  setTime(hour: number, minute: number, second: number): void {
    const total = hour * 3600 + minute * 60 + second;
    this.second = minute < 60 && second < 60 && total <= 86_400 ? total : NO_SUCH_TIME;
  }

  setOffset(behind: boolean, hours: number, minutes: number, seconds: number): void {
    const size = hours * 3600 + minutes * 60 + seconds;
    this.hasOffset = true;
    this.offset = behind ? 0 - size : size;
    if (hours > 23 || minutes > 59 || seconds > 59) this.second = NO_SUCH_TIME;
  }
}

/** Stands for a time such as `25:00`. */
export const NO_SUCH_TIME = -1;
