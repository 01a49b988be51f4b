/** The exit statuses. */
export const STATUS = { done: 0, no: 1, usage: 2, malformed: 3, failed: 5 } as const;

/** An end that the user is told of. Its message speaks of flags already. */
export class Failure extends Error {
  readonly status: number;
  /** Lines to show under the message: a caret, or the ways on. */
  readonly details: readonly string[];

  constructor(status: number, message: string, details: readonly string[] = []) {
    super(message);
    this.status = status;
    this.details = details;
  }
}

/** Thrown when the reader of standard output has gone away, which is no fault. */
export class ReaderGone extends Error {}

/** For a file that the system refused. `action` is a verb. */
export function fileFailure(action: string, name: string, error: unknown): Failure {
  const { message } = error as Error;
  const reason = /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
  return new Failure(STATUS.usage, `Cannot ${action} ${JSON.stringify(name)}: ${reason}`);
}

/** Does something to a file, and words the system's refusal. */
export function withFile<Result>(action: string, name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw fileFailure(action, name, error);
  }
}
