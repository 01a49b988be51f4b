import { ManglerError, type ManglerErrorCode } from '@mangler/core';
import { spellParts, spellPlace, type Wording } from '@mangler/core/internal';

/** A place in a file. Both numbers are counted from 1. */
export interface Place {
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** What an error or a note about the input is about. */
export interface About extends Place {
  readonly sheet?: string | undefined;
  readonly cell?: string | undefined;
  /** The name of the column. */
  readonly field?: string | undefined;
  /** The option whose value is at fault. */
  readonly option?: string | undefined;
}

interface Details extends About {
  readonly choices?: ManglerError['choices'] | undefined;
}

type Located = { [Key in keyof About]?: NonNullable<About[Key]> } & { source: 'input' };

/** A fault in the input. `problem` has no full stop, since the message ends with the place. */
export function inputError(
  code: ManglerErrorCode,
  problem: Wording,
  details: Details = {},
): ManglerError {
  const { choices } = details;
  const parts = typeof problem === 'string' ? [problem] : problem;
  const place = spellPlace(details);
  const error = new ManglerError(code, spellParts(parts) + place, { ...locate(details), parts });
  return Object.assign(error, choices?.[0] && { choices });
}

/** As much as is known of where a thing lies. */
export function locate({ line, column, sheet, cell, field, option }: About): Located {
  const all = Object.entries({ line, column, sheet, cell, field, option });
  const known = all.filter(([, value]) => value !== undefined);
  return { source: 'input', ...Object.fromEntries(known) };
}
