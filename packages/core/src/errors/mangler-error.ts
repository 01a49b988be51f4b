import type { MessagePart } from './wording.js';

/** Why a call was refused. */
export type ManglerErrorCode = 'syntax' | 'argument' | 'collision' | 'cycle' | 'limit';

/** A place in a path, filter, lambda or script. */
export interface SourcePosition {
  /** Counted from 0, in UTF-16 code units. */
  readonly offset: number;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
}

/** What an error or a note is about, for a program that words it or points at it itself. */
export interface Subject {
  /** Whether its line and column are in the input or in a script. */
  readonly source?: 'input' | 'script';
  /** The name of the file. */
  readonly file?: string;
  /** The name of a workbook's sheet. A line is then a row. */
  readonly sheet?: string;
  /** A cell of that sheet, such as `'B3'`. */
  readonly cell?: string;
  /** The name of the field or column. */
  readonly field?: string;
  /** The option whose value is at fault. */
  readonly option?: string;
  /** The message without its file and line, with the options that it speaks of as data. */
  readonly parts?: readonly MessagePart[];
}

const brand = /* @__PURE__ */ Symbol.for('@mangler/error');

/**
 * Every refusal by a Mangler function. `instanceof` holds across copies of the package.
 *
 * @example
 * new ManglerError('argument', 'Expected a list').code; // 'argument'
 */
export class ManglerError extends Error {
  override name = 'ManglerError';
  declare readonly code: ManglerErrorCode;
  /** Where in the text the fault is, counted from 0. A `'syntax'` error in a file has none. */
  declare readonly offset?: number;
  /** The line of the fault, counted from 1. */
  declare readonly line?: number;
  /** The column of the fault, counted from 1. */
  declare readonly column?: number;
  /** For input that can be read in several ways: each way, with the options that read it so. */
  declare readonly choices?: readonly { readonly label: string; readonly options: object }[];
  /** Whether the line and column are in the input or in a script. */
  declare readonly source?: 'input' | 'script';
  /** The name of the file that has the fault. */
  declare readonly file?: string;
  /** The name of the sheet that has the fault. `line` is then its row. */
  declare readonly sheet?: string;
  /** The cell that has the fault, such as `'B3'`. */
  declare readonly cell?: string;
  /** The name of the field or column that has the fault. */
  declare readonly field?: string;
  /** The option whose value is at fault. */
  declare readonly option?: string;
  /** The message without its file and line, with the options that it speaks of as data. */
  declare readonly parts?: readonly MessagePart[];

  constructor(
    code: ManglerErrorCode,
    message: string,
    details?: Partial<SourcePosition> & Subject,
  ) {
    super(message);
    Object.assign(this, { code }, details);
    Object.defineProperty(this, brand, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // Naming the class here would make bundlers rename it. Only a subclass has another parent.
    return Object.getPrototypeOf(this) === Error
      ? brand in Object(value)
      : super[Symbol.hasInstance](value);
  }
}
