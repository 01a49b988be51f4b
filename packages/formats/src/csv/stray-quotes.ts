import type { ManglerError } from '@mangler/core';
import { say } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import type { Row } from '../table/rows.js';
import { NO_QUOTES } from './row-cutter.js';

/** Whether a row has line ends inside its quotes, and each of its lines would be a row of this width. */
export function swallowsRows({ cells }: Row, separator: string, width: number): boolean {
  if (width < 2 || !cells.some((cell) => cell.includes('\n') && cell.includes(separator)))
    return false;
  const lines = cells.join(separator).split('\n');
  return lines.every((line) => line.trim() && line.split(separator).length === width);
}

/** Asks about a row whose quotes may be ordinary characters that happen to pair up. */
export function strayQuoteQuestion({ line }: Row): ManglerError {
  const problem = say`A quote here is closed only on a later line, and takes in whole rows. Close it, or set ${{ option: 'quotes' }}`;
  const oneCell = { label: 'The cell has several lines', options: { quotes: 'double' } };
  return inputError('syntax', problem, { line, choices: [NO_QUOTES, oneCell] });
}
