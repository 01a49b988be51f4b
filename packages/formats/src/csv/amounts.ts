import { spellNumber, type DecimalMark } from './numbers.js';

const CURRENCY =
  /(?:(?<![A-Z])[A-Z]{1,2})?\p{Sc}|\b(?:AUD|BRL|CAD|CHF|CNY|CZK|DKK|EUR|GBP|HUF|INR|JPY|MXN|NOK|NZD|PLN|SEK|USD)\b/u;
const LONGEST = 400;

/**
 * As {@link spellNumber}, for a cell that may also have a currency sign, a percent sign or
 * accountants' brackets or minus behind it.
 */
export function spellAmount(cell: string, mark: DecimalMark): string | undefined {
  if (cell.length > LONGEST) return undefined;
  // A sign between digits, as in 5€20, must not make them one number.
  let text = cell.replace(CURRENCY, (sign, at: number) =>
    /\d/.test(cell.slice(0, at)) && /\d/.test(cell.slice(at)) ? sign : '',
  );
  const isPercent = text === cell && /%\)?$/.test(text);
  text = (isPercent ? text.replace('%', '') : text).trim();
  // Excel's accounting format shows zero as a currency sign and a dash.
  if (/^[–-]$/.test(text) && text !== cell.trim() && !isPercent) return '0';
  if (text.startsWith('(') && text.endsWith(')')) text = `-${text.slice(1, -1).trim()}`;
  else if (text.endsWith('-')) text = `-${text.slice(0, -1)}`;
  const spelling = spellNumber(text.replace(/^([+−-])\s+/, '$1'), mark, true);
  if (spelling === undefined || !isPercent) return spelling;
  // Dividing would make 0.011000000000000001 of 1.1%.
  const [digits, exponent = 0] = spelling.split(/e/i);
  return `${digits}e${Number(exponent) - 2}`;
}
