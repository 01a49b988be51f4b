import type { ManglerError } from '@mangler/core';
import { say } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import type { Choice } from '../table/options.js';
import type { Row } from '../table/rows.js';
import { countLines } from '../text/lines.js';
import type { CsvOptions } from './options.js';

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const BYTE_ORDER_MARK = 0xfeff;
/** What reading a cell gives where the text ends too soon to tell. */
const UNFINISHED = -1;
/** What it gives for a quote that is part of the words, as in `a, "big" one`. */
const IN_WORDS = -2;

/** An unfinished row that is longer is tried again only once it has doubled. */
const SHORT_ROW = 1024;

export const BACKSLASH: Choice = {
  label: 'A backslash escapes a quote',
  options: { quotes: 'backslash' },
};
export const NO_QUOTES: Choice = {
  label: 'Quotes are ordinary characters',
  options: { quotes: 'none' },
};

/** How a file writes its cells. */
export interface Dialect {
  readonly separator: string;
  readonly quotes: NonNullable<CsvOptions['quotes']>;
  /** Whether spaces around a cell that is not in quotes are part of it. */
  readonly keepsSpaces?: boolean;
}

/** Cuts any CSV text, in pieces that end anywhere, into rows of cells. */
export class RowCutter {
  /** The text in hand, where its next row starts, and that row's line. */
  text = '';
  at = 0;
  line = 1;
  /** Whether the text in hand is the last. */
  isLast = false;
  /** After a cell that went on behind its closing quote: the character there, and where that was. */
  brokenQuote: { readonly next: string; readonly isOnOneLine: boolean } | undefined;
  readonly #separator: number;
  readonly #dialect: Dialect;
  readonly #maxLength: number;
  #retryAt = 0;
  /** The next line feed, or a place past the text if it has none. It is sought once, for lines that end in CR. */
  #feed = -1;
  /** The line ends inside the cells of the row in hand. */
  #breaks = 0;

  constructor(dialect: Dialect, maxLength: number) {
    this.#dialect = dialect;
    this.#separator = dialect.separator === 'none' ? -1 : dialect.separator.charCodeAt(0);
    this.#maxLength = maxLength;
  }

  /** Whether the unfinished row is worth another try. */
  get isReady(): boolean {
    return this.isLast || this.text.length - this.at >= this.#retryAt;
  }

  /** The line that the next piece starts in. */
  get lastLine(): number {
    return this.line + countLines(this.text.slice(this.at));
  }

  push(piece: string): void {
    this.text = this.text.slice(this.at) + piece;
    this.at = 0;
    this.#feed = -1;
  }

  end(): void {
    this.isLast = true;
    // DOS ends a file with Ctrl-Z.
    if (this.text.endsWith('\x1a')) this.text = this.text.slice(0, -1);
  }

  /** The next row, if it is whole. */
  next(): Row | undefined {
    if (!this.isReady) return undefined;
    const row = this.#splitLine() ?? this.#readRow();
    const left = row ? 0 : this.text.length - this.at;
    // Two characters may be the start of a line end.
    this.#checkLength(this.at + left - 2);
    this.#retryAt = left > SHORT_ROW ? Math.min(2 * left, this.#maxLength + 3) : 0;
    return row;
  }

  /** A whole line with no quote is left to the engine, which is quick from a sample's first line on. */
  #splitLine(): Row | undefined {
    const { text, at } = this;
    const { separator, keepsSpaces } = this.#dialect;
    if (this.#feed < at) this.#feed = text.indexOf('\n', at) >>> 0;
    const feed = this.#feed;
    if (feed >= text.length || this.#separator < 0 || keepsSpaces) return undefined;
    const end = feed > at && text.charCodeAt(feed - 1) === CR ? feed - 1 : feed;
    const line = text.slice(at, end);
    if (line.includes('\r') || line.includes('"') || line.startsWith('\ufeff')) return undefined;
    this.#checkLength(end);
    const cells = line.split(separator);
    let isProse = true;
    for (let index = 0; index < cells.length; index++) {
      isProse &&= index === 0 || cells[index]!.startsWith(' ');
      cells[index] = cells[index]!.trim();
    }
    this.at = feed + 1;
    return { cells, line: this.line++, isProse };
  }

  #readRow(): Row | undefined {
    const { text, isLast } = this;
    const { length } = text;
    const { quotes, keepsSpaces } = this.#dialect;
    const separator = this.#separator;
    const cells: string[] = [];
    let isProse = true;
    let at = this.at;
    // Files that were joined have one at the start of each.
    while (at < length && text.charCodeAt(at) === BYTE_ORDER_MARK) at++;
    if (at >= length) return undefined;
    this.#breaks = 0;
    for (; ; at++) {
      const start = at;
      if (separator !== SPACE) while (at < length && text.charCodeAt(at) === SPACE) at++;
      if (at === start && cells.length > 0) isProse = false;
      const isQuoted = at < length && text.charCodeAt(at) === QUOTE && quotes !== 'none';
      const end = isQuoted ? this.#readQuoted(at, at > start, cells) : IN_WORDS;
      if (end === UNFINISHED) return undefined;
      if (end === IN_WORDS) {
        for (; at < length; at++) {
          const code = text.charCodeAt(at);
          if (code === separator || code === LF || code === CR) break;
        }
        const cell = keepsSpaces ? text.slice(start, at) : text.slice(start, at).trim();
        cells.push(quotes === 'backslash' ? cell.replaceAll('\\"', '"') : cell);
      } else at = end;
      if (at >= length || text.charCodeAt(at) !== separator) break;
    }

    // A line ends in LF, CR LF, CR, or CR CR LF, which Windows makes of CR LF.
    let next = at;
    while (next < length && next < at + 2 && text.charCodeAt(next) === CR) next++;
    if (next === length && !isLast) return undefined;
    next = next < length && text.charCodeAt(next) === LF ? next + 1 : Math.min(at + 1, length);
    this.#checkLength(at);
    const row = { cells, line: this.line, isProse };
    this.at = next;
    this.line += this.#breaks + 1;
    return row;
  }

  /** The place of the quote that closes the one at `open`, or -1. */
  #closingQuote(open: number): number {
    const { text } = this;
    let at = text.indexOf('"', open + 1);
    if (this.#dialect.quotes === 'backslash')
      while (at >= 0 && text[at - 1] === '\\') at = text.indexOf('"', at + 1);
    else while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
    return at;
  }

  /** Adds the cell whose quote is at `open`, and gives the place behind it. */
  #readQuoted(open: number, isIndented: boolean, cells: string[]): number {
    const { text, isLast } = this;
    const close = this.#closingQuote(open);
    if (close < 0) {
      if (isLast) throw this.#quoteFault(open, close, text.length);
      return UNFINISHED;
    }
    let end = close + 1;
    const isPadding = (code: number): boolean =>
      (code === SPACE || code === 9) && code !== this.#separator;
    while (end < text.length && isPadding(text.charCodeAt(end))) end++;
    // A Ctrl-Z may yet prove to be the end of the file.
    if (!isLast && end >= text.length - Number(text[end] === '\x1a')) return UNFINISHED;
    let cell = text.slice(open + 1, close);
    const hasBreak = cell.includes('\n') || cell.includes('\r');
    const code = end < text.length ? text.charCodeAt(end) : LF;
    if (code !== this.#separator && code !== LF && code !== CR) {
      if (isIndented && !hasBreak) return IN_WORDS;
      throw this.#quoteFault(open, close, end);
    }
    if (hasBreak) {
      cell = cell.replace(/\r\r\n|\r\n?/g, '\n');
      this.#breaks += countLines(cell);
    }
    const escaped = this.#dialect.quotes === 'double' ? '""' : '\\"';
    cells.push(cell.includes('"') ? cell.replaceAll(escaped, '"') : cell);
    return end;
  }

  #checkLength(end: number): void {
    if (end - this.at <= this.#maxLength) return;
    const problem = say`A row has over ${this.#maxLength} characters. Close its quote if one is open, or raise ${{ option: 'maxRecordLength' }}`;
    throw inputError('limit', problem, { line: this.line });
  }

  /** `noticed` is where the fault showed. */
  #quoteFault(open: number, close: number, noticed: number): ManglerError {
    this.#checkLength(noticed);
    const { text } = this;
    const line = this.line + this.#breaks;
    const isDouble = this.#dialect.quotes === 'double';
    const cell = text.slice(open, close < 0 ? undefined : close + 1);
    const choices = isDouble && cell.includes('\\"') ? [BACKSLASH] : [];
    if (close < 0)
      return inputError('syntax', 'A quote opens a cell and is never closed', { line, choices });
    this.brokenQuote = { next: text[close + 1]!, isOnOneLine: countLines(cell) === 0 };
    const mend = isDouble ? 'twice' : 'behind a backslash';
    const problem = say`A cell opens with a quote but does not end with one. Close it, and write a quote inside it ${mend}, or set ${{ option: 'quotes' }}`;
    return inputError('syntax', problem, { line, choices: [...choices, NO_QUOTES] });
  }
}
