import { Failure, STATUS } from '../failure.js';

/** A file as JSON, so that one reader finds the records, and judges the numbers, of every format. */
export interface Translation {
  readonly text: string;
  /** The message for each code. */
  readonly notes: ReadonlyMap<string, string>;
}

/** A fault in a file, worded as the readers word theirs. */
export function faultIn(label: string, problem: string, line: number, column: number): Failure {
  const message = `${JSON.stringify(label)}: ${problem} (line ${line}, column ${column})`;
  return new Failure(STATUS.failed, message);
}
