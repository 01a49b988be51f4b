import { isReference, parseDecimal, readAmount } from '@mangler/core/internal';
import { jsonText, jsonValue } from './json-text.js';
import type { WriteOptions } from './options.js';

/** Some spreadsheets pass over leading white space, and take the full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** What a spreadsheet that splits at semicolons or tabs takes for a cell, whatever our quotes say. */
const PIECES = /(?<=[;\t])[^;\t]+/g;
const PIECE_FORMULA = /^[\s"]*[=+\-@＝＋－＠]/;

/** Amounts such as `-R$17` and `-EUR5` would show what another cell holds. */
const REFERENCE = /^ *[+-] *[A-Z]{1,3}\$?\d+ *$/;

/** Whether text with a sign before it is only a number, an amount or a percentage. */
function spellsNumber(text: string): boolean {
  if (!/^ *[+-]/.test(text) || REFERENCE.test(text)) return false;
  return (
    !Number.isNaN(parseDecimal(text)) || !!(readAmount(text, 'point') ?? readAmount(text, 'comma'))
  );
}

function escapePiece(piece: string): string {
  return PIECE_FORMULA.test(piece) && !spellsNumber(piece) ? `'${piece}` : piece;
}

/** Text with an apostrophe before each part of it that a spreadsheet would run. */
export function escapeFormulas(text: string): string {
  const inside = /[;\t]/.test(text) ? text.replace(PIECES, escapePiece) : text;
  return FORMULA.test(text) && !spellsNumber(text) ? `'${inside}` : inside;
}

/** The text of a value that JSON has room for, before it is escaped. */
export function textOf(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return value;
    case 'number':
    case 'bigint':
    case 'boolean':
      return Number.isNaN(value) ? '' : String(value);
    default:
      return isReference(value) ? jsonText(value) : '';
  }
}

/** The text of a cell, before it is quoted. */
export function cellText(given: unknown, options: WriteOptions): string {
  const value = jsonValue(given);
  if (Number.isFinite(value)) {
    return options.numbers === 'comma' ? String(value).replace('.', ',') : String(value);
  }
  const text = textOf(value);
  return options.escapeFormulas === false ? text : escapeFormulas(text);
}
