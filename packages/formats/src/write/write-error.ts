import { ManglerError, type ManglerErrorCode } from '@mangler/core';
import { describe, say, spellParts, type Subject } from '@mangler/core/internal';

/** A writer's refusal. Its `parts` leave out the function's name, which a command's user never typed. */
export function writeError(
  code: ManglerErrorCode,
  parts: NonNullable<Subject['parts']>,
  subject?: Subject,
): ManglerError {
  return new ManglerError(code, `writeRecords: ${spellParts(parts)}`, { ...subject, parts });
}

export function collision(field: string, subject?: Subject): ManglerError {
  const parts = say`two columns would be called ${describe(field)}`;
  return writeError('collision', parts, { ...subject, field });
}
