import type { ManglerError } from '@mangler/core';
import { describe } from '@mangler/core/internal';
import { inputError } from '@mangler/formats/internal';

export function damaged(cause: string, part?: string): ManglerError {
  const where = part === undefined ? '' : ` in its part ${describe(part)}`;
  return inputError('syntax', `The workbook is damaged${where}: ${cause}`);
}

export function tooLarge(cause: string, part: string): ManglerError {
  return inputError('limit', `The workbook's part ${describe(part)} ${cause}`);
}
