import { isReference, parseDecimal } from '@mangler/core/internal';
import { isNumeric } from '../csv/cell-kinds.js';
import { jsonText, jsonValue } from './json-text.js';
import type { WriteOptions } from './options.js';

/** Some spreadsheets pass over leading white space, and take the full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

function spellsNumber(text: string): boolean {
  return /^ *[+-]/.test(text) && (isNumeric(text) || !Number.isNaN(parseDecimal(text)));
}

/** The text of a cell, before it is quoted. */
export function cellText(given: unknown, options: WriteOptions): string {
  const value = jsonValue(given);
  switch (typeof value) {
    case 'string': {
      const wouldRun = options.escapeFormulas !== false && FORMULA.test(value);
      return wouldRun && !spellsNumber(value) ? `'${value}` : value;
    }
    case 'number':
      if (!Number.isFinite(value))
        return Number.isNaN(value) ? '' : cellText(String(value), options);
      return options.numbers === 'comma' ? String(value).replace('.', ',') : String(value);
    case 'bigint':
    case 'boolean':
      return String(value);
    default:
      return isReference(value) ? jsonText(value) : '';
  }
}
