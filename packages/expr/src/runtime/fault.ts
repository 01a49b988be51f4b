import { ManglerError, type ManglerErrorCode } from '@mangler/core';
import { describe, positionAt, type Subject } from '@mangler/core/internal';

/** A place in the text that its author sees: the lambda, or the script around it. */
export interface Place {
  readonly source: string;
  readonly offset: number;
}

/**
 * A refusal on its way out, gathering where it happened. It is no `ManglerError` yet, so that it
 * can be told from one that the host's own code threw, which must pass untouched.
 */
export class Fault extends Error {
  declare readonly code: ManglerErrorCode;
  declare place: Place | undefined;
  declare subject: Subject | undefined;

  constructor(code: ManglerErrorCode, problem: string, place?: Place) {
    super(problem);
    this.code = code;
    this.place = place;
  }

  /** Says what it is about, as data. */
  about(subject: Subject): this {
    this.subject = subject;
    return this;
  }

  /** The fault for text that cannot be compiled. */
  static syntax(problem: string, place: Place): Fault {
    return new this('syntax', problem, place);
  }

  /** The fault for a value of the wrong kind. */
  static wrongKind(subject: string, expected: string, value: unknown): Fault {
    return new this('argument', `${subject} needs ${expected}, got ${describe(value)}`);
  }

  /** A refusal by another of our packages, as a fault. None of the host's code may have thrown it. */
  static from(error: unknown): unknown {
    return error instanceof ManglerError ? new this(error.code, error.message) : error;
  }
}

/** Gives a fault a place, unless it has a more exact one. */
export function placed(error: unknown, place: Place | undefined): unknown {
  if (error instanceof Fault) error.place ??= place;
  return error;
}

/** Turns a fault into the error that the caller sees. `context` names the step and the record. */
export function publish(error: unknown, context?: string): unknown {
  if (!(error instanceof Fault)) return error;
  const position = error.place && positionAt(error.place.source, error.place.offset);
  const where = [context, position && `line ${position.line}, column ${position.column}`]
    .filter(Boolean)
    .join(', ');
  const { parts = [error.message], ...subject } = error.subject ?? {};
  return new ManglerError(error.code, error.message + (where && ` (${where})`), {
    ...(position && { source: 'script', ...position }),
    ...subject,
    parts: context ? [...parts, ` (${context})`] : parts,
  });
}

/** Does some work, and publishes a fault that it throws. */
export function published<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw publish(error);
  }
}

/** Runs a built-in that may refuse its arguments. None of the host's code may run inside `work`. */
export function engine<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Fault ? error : new Fault('argument', (error as Error).message);
  }
}
