import { readAmount, type DecimalMark } from '@mangler/core/internal';

/** A spreadsheet's format code for a column's amounts, which have one unit. */
export function formatOf(cells: readonly string[], unit: string, mark: DecimalMark): string {
  const amounts = cells.filter((cell) => readAmount(cell, mark)?.unit === unit && /\d/.test(cell));
  const fraction = mark === 'point' ? /\d?\.(\d+)/ : /\d?,(\d+)/;
  const places = Math.max(0, ...amounts.map((cell) => fraction.exec(cell)?.[1]!.length ?? 0));
  const decimals = places > 0 ? `.${'0'.repeat(Math.min(places, 10))}` : '';
  if (unit === '%') return `0${decimals}%`;
  const [first = `${unit}0`] = amounts;
  const sign = /^[$€£¥]$/.test(unit) ? unit : `"${unit}"`;
  const [before, after] = first.split(unit) as [string, string];
  const digits = `#,##0${decimals}`;
  if (/\d/.test(before)) return digits + (/\s$/.test(before) ? ' ' : '') + sign;
  return sign + (/^\s\d/.test(after) ? ' ' : '') + digits;
}
