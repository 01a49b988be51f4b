const DATE_TEXT =
  /^((?:\d{4}|[+-]\d{6})(?:-\d\d(?:-(\d\d))?)?)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?: ?(Z|UTC|GMT|([+-]\d\d)(?::?(\d\d))?(?: [A-Z]{3,5})?))?)?$/i;

/**
 * The instant that a date written year first spells, or `NaN`: ISO 8601, also with slashes, and with
 * an offset as databases write it. With no offset a day is in UTC and a time is local, as for `Date`;
 * `needsOffset` takes no such text.
 */
export function parseInstant(text: string, needsOffset?: boolean): number {
  const iso = /^\d{4}\/\d\d?\//.test(text)
    ? text.replace(/([/ ])(\d\d?)\b/g, (_, mark, digits: string) => {
        return (mark === '/' ? '-' : ' ') + digits.padStart(2, '0');
      })
    : text;
  const [, date, day, time, zone, hours, minutes = '00'] = DATE_TEXT.exec(iso) ?? [];
  // `Date.parse` would turn the 30th of February into March.
  if (!date || (needsOffset && !zone) || (day && new Date(date).getUTCDate() !== +day)) return NaN;
  const offset = hours ? `${hours}:${minutes}` : zone ? 'Z' : '';
  return Date.parse(time ? `${date}T${time}${offset}` : date);
}
