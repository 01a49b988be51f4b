import { ManglerError } from '@mangler/core';
import { inputError } from '../input-error.js';
import type { Notes } from '../notes.js';
import { isSeparator, type CsvSettings } from './options.js';
import { RowCutter, type Dialect } from './row-cutter.js';
import { isComment, isFilled } from './rows.js';
import { layoutRows, SampleGauge } from './sample.js';
import { findSeparator } from './separator.js';

/** Excel's way for a file to name its separator. Saving again pads and quotes the line. */
const SEP_LINE = /^"?sep=([^\n"])"?[,;\t ]*(?=\n|$)/i;
/** Text copied from a chat or a README comes between two lines of backticks. */
const FENCE = /^(\n*)```\w* *(?=\n)/;
const HEAD_LENGTH = 1_000_000;

/** Holds the start of a file until it shows how cells are separated and quoted. */
export class DialectFinder {
  /** All the text so far, less a fence and a `sep=` line, whose line feeds stay to be counted. */
  pieces: string[] = [];
  /** Whether the separator was worked out, and not named. */
  isGuessed = false;
  isFenced = false;
  readonly #settings: CsvSettings;
  readonly #notes: Notes;
  #separator: string | undefined;
  /** The head is the text that the separator is judged on. These measure it. */
  #length = 0;
  #line = 1;
  #lineStart = '';
  #linesLeft: number;
  /** In a file with tabs, this tries the sample with quotes. */
  #probe: RowCutter | undefined;
  readonly #probed: SampleGauge;

  constructor(settings: CsvSettings, notes: Notes) {
    this.#settings = settings;
    this.#notes = notes;
    this.#linesLeft = layoutRows(settings);
    this.#probed = new SampleGauge(settings.sample);
  }

  /** Returns the dialect once it is known, and always for the last piece. */
  push(text: string, isLast: boolean): Dialect | undefined {
    this.pieces.push(text);
    if (this.#separator) return this.#tryQuotes(this.#separator, text, isLast);
    if (!this.#growHead(text) && !isLast) return undefined;

    const whole = this.pieces.join('');
    const head = whole.slice(0, this.#length).replace(FENCE, '$1');
    this.isFenced = head.length < this.#length;
    const [sepLine = '', named] = SEP_LINE.exec(head) ?? [];
    const given = this.#settings.separator ?? (isSeparator(named) ? named : undefined);
    if (!given && this.#length === HEAD_LENGTH && this.#line < (this.#settings.headerLine ?? 0)) {
      const problem =
        'The header is too far down for the separator to be worked out. Set `separator`';
      throw inputError('syntax', problem, { line: this.#settings.headerLine });
    }
    const separator = given ?? findSeparator(head.slice(sepLine.length), this.#settings);
    this.isGuessed = given === undefined;
    this.#separator = separator;
    this.pieces = [head.slice(sepLine.length) + whole.slice(this.#length)];
    const { quotes } = this.#settings;
    if (quotes || separator !== '\t') return { separator, quotes: quotes ?? 'double' };
    return this.#tryQuotes(separator, this.pieces[0]!, isLast);
  }

  /** Returns whether the head is complete. Blank lines and known titles do not count towards it. */
  #growHead(piece: string): boolean {
    const text = piece.slice(0, HEAD_LENGTH - this.#length);
    const { headerLine = 0 } = this.#settings;
    let at = 0;
    while (at < text.length && this.#linesLeft > 0) {
      const end = text.indexOf('\n', at) + 1 || text.length;
      if (this.#lineStart.length < 4) this.#lineStart += text.slice(at, Math.min(end, at + 4));
      at = end;
      if (text[end - 1] !== '\n') break;
      const start = this.#lineStart;
      if (this.#line++ >= headerLine && start !== '\n' && !isComment(start)) this.#linesLeft--;
      this.#lineStart = '';
    }
    this.#length += at;
    return this.#linesLeft === 0 || this.#length === HEAD_LENGTH;
  }

  /** Many programs that write tabs never quote, so there a quote may be just a character. */
  #tryQuotes(separator: string, text: string, isLast: boolean): Dialect | undefined {
    const quoted: Dialect = { separator, quotes: 'double' };
    const sample = this.#probed;
    const { maxRecordLength, headerLine = 1 } = this.#settings;
    this.#probe ??= new RowCutter(quoted, maxRecordLength, (cells, line) => {
      sample.add(cells, line > headerLine && cells.some(isFilled));
    });
    try {
      this.#probe.push(text);
      if (isLast) this.#probe.end();
    } catch (error) {
      if (!(error instanceof ManglerError)) throw error;
      // Any other fault is met again, after the rows before it.
      if (sample.isFull || error.code !== 'syntax') return quoted;
      const message = `The quote on line ${error.line} does not enclose a cell, so all quotes are read as ordinary characters. Set \`quotes: "none"\` if that is right`;
      this.#notes.add('layout', message, { line: error.line, key: 'quotes' });
      return { separator, quotes: 'none' };
    }
    return isLast || sample.isFull ? quoted : undefined;
  }
}
