import { isReference, timeOf } from '@mangler/core/internal';
import type { Calendar } from './calendar.js';
import { clockText, offsetText } from './date-functions.js';
import { DAY, pad } from './days.js';

/** A Date as the text of its day and time in the run's zone; at midnight, of its day alone, unless `withTime`. Other values pass. */
export function dateAsText(calendar: Calendar, value: unknown, withTime = false): unknown {
  const time = isReference(value) ? timeOf(value) : undefined;
  if (time === undefined) return value;
  const day = calendar.read(value);
  if (!day) return null;
  calendar.hasSpeltDates = true;
  const { second, nanosecond } = calendar;
  const wall = day.number * DAY + second;
  const instant = calendar.instant(day);
  // When clocks go back, only the offset tells the second hour from the first.
  const offset = calendar.instantOf(wall) === instant ? '' : offsetText(wall - instant);
  if (second === 0 && nanosecond === 0 && !offset && !withTime) return day.date;
  const fraction = nanosecond > 0 ? `.${pad(Math.round(nanosecond / 1e6), 3)}` : '';
  return `${day.date}T${clockText(second)}${fraction}${offset}`;
}

/** One side of a comparison. Once declared dates are text, a Date beside text, as from a variable, is too. */
export function besideText(calendar: Calendar, value: unknown, other: unknown): unknown {
  return calendar.hasSpeltDates && typeof other === 'string'
    ? dateAsText(calendar, value, true)
    : value;
}
