import { ManglerError, type ManglerErrorCode } from '@mangler/core';
import { spellParts, type Wording } from '@mangler/core/internal';

/** A place in a file. Both numbers are counted from 1. */
export interface Place {
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** What an error or a note about the input is about. */
export interface About extends Place {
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
  const { line, column, choices } = details;
  const parts = typeof problem === 'string' ? [problem] : problem;
  const inLine = column === undefined ? '' : `, column ${column}`;
  const place = line === undefined ? '' : ` (line ${line}${inLine})`;
  const error = new ManglerError(code, spellParts(parts) + place, { ...locate(details), parts });
  return Object.assign(error, choices?.[0] && { choices });
}

/** As much as is known of where a thing lies. */
export function locate({ line, column, field, option }: About): Located {
  const known = Object.entries({ line, column, field, option }).filter(([, v]) => v !== undefined);
  return { source: 'input', ...Object.fromEntries(known) };
}
