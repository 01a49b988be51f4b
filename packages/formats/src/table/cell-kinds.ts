import { readingsOfAmount, spellNumber } from '@mangler/core/internal';
import { isoOf } from './dates.js';

const DATE = /^\d{1,4}([./-])\s?\d\d?\1\s?\d{1,4}(?:,?[T ]\d\d?:.*)?$/;
const NOTHING = /^(?:#?n\/?a|n\.a\.?|#nv|#n\/[abd]|null|nan|none|\\N|[–—-]{1,3}|\.{1,3}|[…:])$/i;
/** `#DIV/0!`, `#NAME?`, `#¡VALOR!`, `Err:502`, in any language. */
const SHEET_ERROR = /^(?:#[¡¿]?[\p{Lu}/0.]{3,}[!?]|Err:\d{3})$/u;
const ADDRESS = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

/** Whether a cell is a number with either decimal mark. */
export function isNumeric(cell: string): boolean {
  const text = cell.trim();
  return (spellNumber(text, 'point') ?? spellNumber(text, 'comma')) !== undefined;
}

/** Whether a cell is a number, a date or a code, as the name of a column seldom is. */
export function isValue(cell: string): boolean {
  const text = cell.trim();
  return isNumeric(text) || DATE.test(text) || /^0\d+$/.test(text);
}

/** Whether a cell is a date in digits. */
export function isDate(cell: string): boolean {
  return DATE.test(cell.trim());
}

/** Whether a cell is a number, which may have a currency or a percent sign. */
export function isAmount(cell: string): boolean {
  return /\d/.test(cell) && readingsOfAmount(cell).length > 0;
}

/** Whether a cell is a value, an amount, or a date with a month's name. */
export function isFigure(cell: string): boolean {
  return /\d/.test(cell) && (isValue(cell) || isAmount(cell) || isoOf(cell.trim()) !== undefined);
}

/** Whether a cell has letters, and is neither a figure nor a mark of nothing. */
export function isWord(cell: string): boolean {
  return /\p{L}/u.test(cell) && !isMissing(cell.trim()) && !isFigure(cell);
}

/** The text inside `="01067"`, which is how programs keep a spreadsheet from reading a number. */
export function guardedText(cell: string): string | undefined {
  return cell.charCodeAt(0) === 61 ? /^="([^"]*)"$/.exec(cell)?.[1] : undefined;
}

/** Whether trimmed text is one of the marks that programs and people put for a missing number. */
export function isMissing(text: string): boolean {
  return text.length < 16 && (NOTHING.test(text) || SHEET_ERROR.test(text));
}

/** Whether trimmed text is an IP address, which may look like digits in groups. */
export function isAddress(text: string): boolean {
  return ADDRESS.test(text);
}

/** Whether trimmed text with a point in it may be an item number or a month: `1.1`, `10.2024`. */
export function mayBeLabel(text: string): boolean {
  return /^(?:[1-9]\d?\.(?:\d\d?|(?:19|20)\d\d)|(?:19|20)\d\d\.\d\d?)$/.test(text);
}

/** The boolean that trimmed text spells, if it spells one. */
export function booleanOf(text: string): boolean | undefined {
  const word = text.length > 5 ? '' : text.toLowerCase();
  return word === 'true' || (word === 'false' ? false : undefined);
}
