import { ManglerError } from '@mangler/core';

/** A file that the system does not let us read or write. The system's own error is its `cause`. */
export class FileError extends ManglerError {
  /** `action` is a verb. `reason` is the system's error, or a few words of ours. */
  constructor(action: string, file: string, reason: unknown) {
    const { message = reason as string } = reason as Partial<Error>;
    // Node puts the code before the system's words, and the call and the path after them.
    const words = /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
    super('argument', `Cannot ${action} ${JSON.stringify(file)}: ${words}`, { file });
    if (typeof reason !== 'string') this.cause = reason;
  }
}

/** Does something to a file, and words the system's refusal. */
export function withFile<Result>(action: string, file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(action, file, error);
  }
}

/** The same for one of Node's calls that ends in a callback. */
export function awaitFile<Result = void>(
  action: string,
  file: string,
  call: (done: (error: Error | null, result?: Result) => void) => void,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    call((error, result) =>
      error ? reject(new FileError(action, file, error)) : resolve(result!),
    );
  });
}
