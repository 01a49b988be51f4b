import { ManglerError } from '@mangler/core';
import { Failure, STATUS } from '../failure.js';
import { asFlags } from './as-flags.js';
import { pointerInto } from './caret.js';

/** Does work that only flags can make fail. */
export function checkUsage<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new Failure(STATUS.usage, asFlags((error as Error).message));
  }
}

/** Compiles a filter, path, condition or script, and shows where a malformed one goes wrong. */
export async function compiled<Result>(text: string, compile: () => Result): Promise<Result> {
  try {
    return compile();
  } catch (error) {
    const place = error instanceof ManglerError ? error : {};
    const pointer = await pointerInto(text);
    throw new Failure(STATUS.malformed, asFlags((error as Error).message), pointer(place));
  }
}
