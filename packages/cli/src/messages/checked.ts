import { ManglerError } from '@mangler/core';
import { startFilter } from '@mangler/path/internal';
import { Failure, STATUS } from '../failure.js';
import { asFlags } from './as-flags.js';
import { pointerInto } from './caret.js';

/** Whether an error is about the value of a flag, and about no input or script. */
export function isMisuse({ code, option, source }: ManglerError): boolean {
  return code === 'argument' && option !== undefined && source === undefined;
}

/** What is wrong in a text that the user wrote. */
export function ofScript(error: ManglerError): string {
  if (error.option === 'allowRegex') return 'A regular expression is not allowed with --max-steps';
  // The message has the step, the record and the place in one.
  return error.parts?.some((part) => typeof part !== 'string') ? asFlags(error) : error.message;
}

/** Compiles a filter, path, condition or script, and shows where a malformed one goes wrong. */
export async function compiled<Result>(text: string, compile: () => Result): Promise<Result> {
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof ManglerError) || isMisuse(error)) throw error;
    const pointer = await pointerInto(text);
    throw new Failure(STATUS.malformed, ofScript(error), pointer(error));
  }
}

export async function checkFilters(filters: readonly string[]): Promise<void> {
  for (const filter of filters) await compiled(filter, () => startFilter('', filter, undefined));
}
