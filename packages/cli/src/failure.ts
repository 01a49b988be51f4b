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
