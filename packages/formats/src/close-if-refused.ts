import { isReference, Source } from '@mangler/core/internal';

/** Checks a call's arguments. If they are refused, nobody will read its stream, so that is closed. */
export function closeIfRefused<Result>(source: unknown, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    if (isReference(source) && (Symbol.asyncIterator in source || 'getReader' in source)) {
      new Source(source as AsyncIterable<unknown>).close().catch(() => {});
    }
    throw error;
  }
}
