import type { ParquetParsers } from 'hyparquet';

const DAY = 86_400_000;

/** ISO text down to the second. Databases keep their infinite dates as the largest numbers. */
function isoOf(milliseconds: number): string {
  const date = new Date(milliseconds);
  if (Number.isNaN(date.getTime())) return milliseconds < 0 ? '-infinity' : 'infinity';
  return date.toISOString().slice(0, -5);
}

/** A time since 1970 in units of 10^-digits seconds, with as many groups of three digits as it needs. */
export function timestampOf(count: bigint, digits: number): string {
  const perSecond = BigInt(10 ** digits);
  const part = ((count % perSecond) + perSecond) % perSecond;
  const isInfinite = count >= 2n ** 63n - 1n || count <= 1n - 2n ** 63n;
  const iso = isoOf(Number((count - part) / perSecond) * (isInfinite ? Infinity : 1000));
  if (part === 0n || iso.endsWith('y')) return iso;
  return `${iso}.${String(part)
    .padStart(digits, '0')
    .replace(/(?:000)+$/, '')}`;
}

/** Months, days and milliseconds, as an ISO duration. */
export function intervalOf({ buffer, byteOffset }: Uint8Array): string {
  const view = new DataView(buffer, byteOffset);
  const [months, days, milliseconds] = [0, 4, 8].map((at) => view.getUint32(at, true));
  return `P${months}M${days}DT${milliseconds! / 1000}S`;
}

/** The library calls these once for each entry of a dictionary. */
export const PARSERS: Partial<ParquetParsers> = {
  dateFromDays: (days) => isoOf(days * DAY).replace('T00:00:00', ''),
  timestampFromMilliseconds: (count) => timestampOf(count, 3),
  timestampFromMicroseconds: (count) => timestampOf(count, 6),
  timestampFromNanoseconds: (count) => timestampOf(count, 9),
};
