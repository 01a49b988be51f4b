import type { ManglerError } from '@mangler/core';
import { inputError } from '../input-error.js';
import type { Choice, CsvOptions } from './options.js';
import { Papa, type Parsed } from './papa.js';
import { closeUpQuotes, closingQuote } from './quotes.js';
import { countBreaks, type TakeRow } from './rows.js';

// Decoding refuses any text with a zero character in it, so these are never met in a file.
const NO_SEPARATOR = '\0s';
const NO_QUOTE = '\0';
const ESCAPED_QUOTE = '\0q';

/** An unfinished row that is longer is tried again only once it has doubled. */
const SHORT_ROW = 1024;

export const BACKSLASH: Choice = {
  label: 'A backslash escapes a quote',
  options: { quotes: 'backslash' },
};
const NO_QUOTES: Choice = { label: 'Quotes are ordinary characters', options: { quotes: 'none' } };

/** How a file writes its cells. */
export interface Dialect {
  readonly separator: string;
  readonly quotes: NonNullable<CsvOptions['quotes']>;
}

/** Cuts text, whose line ends are line feeds, into rows of cells. */
export class RowCutter {
  /** After a broken quote: the character behind the quote that should have ended the cell. */
  afterBrokenQuote: string | undefined;
  readonly #delimiter: string;
  readonly #quotes: Dialect['quotes'];
  readonly #maxLength: number;
  readonly #take: TakeRow;
  /** One for all pieces. V8 puts each parser in its old space, where it would keep its piece alive. */
  readonly #parser: InstanceType<typeof Papa.Parser>;
  #step: (row: Parsed) => void = () => {};
  /** What is not yet cut. It starts with a row, and is never longer than a row may be. */
  #text = '';
  #line = 1;
  #retryAt = 0;

  constructor({ separator, quotes }: Dialect, maxLength: number, take: TakeRow) {
    this.#delimiter = separator === 'none' ? NO_SEPARATOR : separator;
    this.#quotes = quotes;
    this.#maxLength = maxLength;
    const restore = (cell: string): string => cell.replaceAll(ESCAPED_QUOTE, '"');
    this.#take = quotes === 'backslash' ? (cells, line) => take(cells.map(restore), line) : take;
    this.#parser = new Papa.Parser({
      delimiter: this.#delimiter,
      newline: '\n',
      quoteChar: quotes === 'none' ? NO_QUOTE : '"',
      escapeChar: quotes === 'double' ? '"' : '\\',
      // The fast mode splits the whole text before it gives the first row, which is slower.
      fastMode: false,
      step: (row) => this.#step(row),
    });
  }

  push(text: string): void {
    for (let at = 0; at < text.length;) {
      const piece = text.slice(at, at + this.#maxLength + 1 - this.#text.length);
      at += piece.length;
      this.#text += piece;
      const { length } = this.#text;
      if (length > this.#maxLength || (length >= this.#retryAt && piece.includes('\n')))
        this.#cut();
      if (this.#text.length > this.#maxLength) {
        const problem = `A row has over ${this.#maxLength} characters. Close its quote if one is open, or raise \`maxRecordLength\``;
        throw inputError('limit', problem, { line: this.#line });
      }
    }
  }

  end(): void {
    if (this.#text && !this.#text.endsWith('\n')) this.#text += '\n';
    this.#cut();
    const rest = this.#text;
    // All that can be left is a row with an open quote.
    this.#parse(rest, false, ({ errors }) => {
      throw this.#quoteFault(rest, 0, errors[0]!.index - 1);
    });
  }

  #parse(text: string, hasMore: boolean, step: (row: Parsed) => void): Parsed {
    this.#step = step;
    return this.#parser.parse(text, 0, hasMore);
  }

  /** Cuts only whole lines, since what a quote means depends on the rest of its line. */
  #cut(): void {
    const end = this.#text.lastIndexOf('\n') + 1;
    let text = this.#text.slice(0, end);
    const hasQuotes = this.#quotes !== 'none' && text.includes('"');
    if (this.#quotes === 'backslash') text = text.replaceAll('\\"', ESCAPED_QUOTE);
    if (hasQuotes) text = closeUpQuotes(text, this.#delimiter);

    const take = this.#take;
    let start = 0;
    const { errors } = this.#parse(text, true, ({ data, errors, meta: { cursor } }) => {
      if (errors.length > 0) throw this.#quoteFault(text, start, errors[0]!.index - 1);
      take(data[0]!, this.#line);
      this.#line += hasQuotes ? countBreaks(text, start, cursor) : 1;
      start = cursor;
    });
    if (errors[0]) throw this.#quoteFault(text, start, errors[0].index - 1);

    this.#text = text.slice(start) + this.#text.slice(end);
    this.#retryAt = this.#text.length > SHORT_ROW ? this.#text.length * 2 : 0;
  }

  #quoteFault(text: string, rowStart: number, open: number): ManglerError {
    const line = this.#line + countBreaks(text, rowStart, open);
    const isDouble = this.#quotes === 'double';
    const close = isDouble ? closingQuote(text, open) : text.indexOf('"', open + 1);
    const cell = text.slice(open, close < 0 ? undefined : close + 1);
    const choices = cell.includes('\\"') ? [BACKSLASH] : [];
    if (close < 0) {
      const problem = 'A quote opens a cell and is never closed';
      return inputError('syntax', problem, choices[0] ? { line, choices } : { line });
    }
    this.afterBrokenQuote = text[close + 1];
    const mend = isDouble ? 'twice' : 'behind a backslash';
    const problem = `A cell opens with a quote but does not end with one. Close it, and write a quote inside it ${mend}, or set \`quotes\``;
    return inputError('syntax', problem, { line, choices: [...choices, NO_QUOTES] });
  }
}
