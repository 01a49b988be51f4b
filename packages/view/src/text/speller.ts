import { ManglerError, type Field, type View } from '@mangler/core';
import { describe, formatKind, momentOf, type Moment } from '@mangler/core/internal';
import { format, isValidFormat } from 'numfmt';
import { nestedText } from './nested-text.js';
import { numberWriter } from './number-text.js';

const DAY = 86_400_000;
/** The day of a spreadsheet on which 1970 starts. */
const EPOCH = 25_569;
/** A total of these, such as the first year or the greatest id, is no amount. */
const NO_AMOUNT = /^(?:first|last|min|max|earliest|latest)?[ _]?(?:year|id)$/i;

/** Gives the text that people read for a value of one column. */
export type Speller = (value: unknown) => string;

export type Setting = Pick<View, 'locale' | 'timeZone'>;

export function isNumber(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Makes the function that gives what the clocks of a zone show at a moment, in milliseconds. */
function clockIn(timeZone: string | undefined): (moment: Moment) => number {
  let zone: Intl.DateTimeFormat | undefined;
  return ({ wall, time, isInstant }) => {
    if (!timeZone || !isInstant) return wall;
    zone ??= new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    const [, sign, hours = 0, minutes = 0] = /GMT(?:(.)(\d+):(\d+))?/.exec(zone.format(time))!;
    return time + (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes) * 60_000;
  };
}

function plainSpeller(field: Field, { locale, timeZone }: Setting): Speller {
  const ofNumber = numberWriter(locale, field.total === true && !NO_AMOUNT.test(field.name));
  const clock = clockIn(timeZone);
  return (value) => {
    if (typeof value === 'string') return value;
    if (value === null || value === undefined || value !== value) return '';
    if (isNumber(value)) return ofNumber(value);
    if (typeof value !== 'object') return (value as boolean).toString();
    const moment = momentOf(value);
    if (!moment) return nestedText(value);
    const text = new Date(clock(moment)).toISOString().replace('T', ' ');
    return text.replace(/(?: 00:00:00)?\.000Z$|Z$/, '');
  };
}

/**
 * Makes the speller of a column. A value that its format does not suit is written as with none.
 *
 * @throws ManglerError if the format is none.
 */
export function spellerFor(field: Field, setting: Setting): Speller {
  const { name, format: code } = field;
  const plain = plainSpeller(field, setting);
  if (!code) return plain;
  if (!isValidFormat(code)) {
    const message = `The format ${describe(code)} of ${describe(name)} is no format code, as "#,##0.00" is`;
    throw new ManglerError('argument', message, { field: name });
  }
  const options = { locale: setting.locale ?? 'en', leap1900: false, nbsp: false };
  // A spreadsheet pads with spaces to line up brackets, which only works in its own cells.
  const written = (number: number): string => format(code, number, options).trim();
  const [kind, clock] = [formatKind(code), clockIn(setting.timeZone)];
  return (value) => {
    if (kind === 'date') {
      const moment = momentOf(value);
      return moment ? written(clock(moment) / DAY + EPOCH) : plain(value);
    }
    // Past its fifteen digits, a format would write zeros.
    if (!isNumber(value) || !(Math.abs(Number(value)) < 1e15)) return plain(value);
    return written(kind === 'hours' ? Number(value) / 24 : Number(value));
  };
}
