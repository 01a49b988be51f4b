import { ManglerError, type ManglerErrorCode } from '@mangler/core';

/** A place in a file. Both numbers are counted from 1. */
export interface Place {
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

interface Details extends Place {
  readonly choices?: ManglerError['choices'];
}

/** A fault in the input. `problem` has no full stop, since the message ends with the place. */
export function inputError(
  code: ManglerErrorCode,
  problem: string,
  { line, column, choices }: Details = {},
): ManglerError {
  const inLine = column === undefined ? '' : `, column ${column}`;
  const place = line === undefined ? '' : ` (line ${line}${inLine})`;
  return Object.assign(
    new ManglerError(code, problem + place),
    placeOf({ line, column }),
    choices && { choices },
  );
}

/** The parts of a place that are known. */
export function placeOf({ line, column }: Place): { line?: number; column?: number } {
  return { ...(line !== undefined && { line }), ...(column !== undefined && { column }) };
}
