import type { ManglerError } from '@mangler/core';
import { describe, say, type Wording } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import type { LineAndColumn } from './position.js';

/** Why a character cannot stand where `expected` should. */
export function unexpected(expected: string, text: string, at: number): string {
  const point = text.codePointAt(at)!;
  const character = String.fromCodePoint(point);
  const shown = /[\p{C}\p{Z}]/u.test(character)
    ? `the character U+${point.toString(16).toUpperCase().padStart(4, '0')}`
    : describe(character);
  const problem = `Expected ${expected}, got ${shown}`;
  if ('/#'.includes(character)) return `${problem}: JSON allows no comment`;
  if (character === "'") return `${problem}: JSON has double quotes, and no single quote`;
  return '“”„‘’'.includes(character) ? `${problem}: JSON has no curly quote` : problem;
}

/** Why a word is no value. */
export function badWord(word: string): string {
  const problem = `Expected a value, got ${describe(word)}`;
  if (/^[+-]?(?:nan|inf|infinity)$/i.test(word)) return `${problem}: JSON has no NaN or Infinity`;
  if (/^-?0\d/.test(word)) return `${problem}: a JSON number has no leading zeros`;
  return /^[-+.\d]/.test(word) ? `${problem}, which is no JSON number` : problem;
}

/** Why a string cannot go on with the backslash or control character at `at`. */
export function badInString(text: string, at: number): string {
  if (text[at] !== '\\') return `${unexpected('text', text, at)}: in a string it must be escaped`;
  if (text[at + 1] === 'u') return 'The escape \\u must be followed by four hexadecimal digits';
  const escaped = describe(String.fromCodePoint(text.codePointAt(at + 1)!));
  return `A backslash before ${escaped} is no escape; a backslash itself is written twice`;
}

/** For JSON Lines, where a record that lost its end is noticed only on a later line. */
export function brokenRecord(
  problem: Wording,
  noticed: LineAndColumn,
  start: LineAndColumn,
): ManglerError {
  const where = `at line ${noticed.line}, column ${noticed.column}`;
  return inputError('syntax', say`${problem}, ${where}, in the record that starts earlier`, start);
}

export function tooLong(most: number, start: LineAndColumn): ManglerError {
  const advice = say`raise ${{ option: 'maxRecordLength' }}, or read its parts with ${{ option: 'at' }}`;
  return inputError('limit', say`A record is longer than ${most} characters; ${advice}`, start);
}

/** Marks a fault that JSON with comments allows, for a host that can read that. */
export function asJsonc(fault: ManglerError): ManglerError {
  return Object.assign(fault, { isJsonc: true });
}
