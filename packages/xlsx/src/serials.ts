// A sheet holds a date as a serial: the days since its epoch, with the time as the fraction.

export const DAY = 86_400_000;
/** The serial of 1970-01-01. */
const UNIX_EPOCH = 25_569;
/** How much smaller a serial is in the 1904 system. */
export const SHIFT_OF_1904 = 1462;
/** Spreadsheets count a 29 February 1900, and disagree about the days before it. */
export const FIRST_SURE_SERIAL = 61;
const YEAR_1 = -693_593;
const YEAR_10000 = 2_958_466;

const CLOCK = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d)$/;

function pad(number: number): string {
  return number < 10 ? `0${number}` : `${number}`;
}

function spellClock(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const fraction = milliseconds % 1000;
  const clock = `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)}`;
  return fraction === 0 ? clock : `${clock}.${String(fraction).padStart(3, '0')}`;
}

function roundedTo(step: number, serial: number): number {
  return Math.round((serial * DAY) / step) * step;
}

/** `09:30:00` or `255:10:10`, to the nearest `step` of milliseconds. */
export function spellDuration(serial: number, step: number): string {
  const milliseconds = roundedTo(step, Math.abs(serial));
  return (serial < 0 && milliseconds > 0 ? '-' : '') + spellClock(milliseconds);
}

/** Spells serials of the 1900 system in ISO. It keeps the days that it has spelled, which repeat. */
export class DateSpeller {
  readonly #days = new Map<number, string>();

  /** There is no date outside the years 1 to 9999. Midnight is spelled only with `hasClock`. */
  spell(serial: number, step: number, hasClock: boolean): string | undefined {
    const milliseconds = roundedTo(step, serial);
    const days = Math.floor(milliseconds / DAY);
    if (!(days >= YEAR_1 && days < YEAR_10000)) return undefined;
    let day = this.#days.get(days);
    if (day === undefined) {
      if (this.#days.size > 50_000) this.#days.clear();
      day = new Date((days - UNIX_EPOCH) * DAY).toISOString().slice(0, 10);
      this.#days.set(days, day);
    }
    const time = milliseconds - days * DAY;
    return hasClock || time > 0 ? `${day}T${spellClock(time)}` : day;
  }
}

/** The serial of a time in milliseconds since 1970. */
export function serialOf(milliseconds: number): number {
  return milliseconds / DAY + UNIX_EPOCH;
}

/** The serial of a time of day such as `09:30:00`. */
export function serialOfClock(text: string): number | undefined {
  const clock = CLOCK.exec(text);
  return clock ? (+clock[1]! * 3600 + +clock[2]! * 60 + +clock[3]!) / 86_400 : undefined;
}
