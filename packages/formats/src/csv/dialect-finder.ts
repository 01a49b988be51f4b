import { ManglerError } from '@mangler/core';
import { say } from '@mangler/core/internal';
import { inputError } from '../input-error.js';
import type { Notes } from '../notes.js';
import { LineEnds } from './line-ends.js';
import { isSeparator, type CsvSettings } from './options.js';
import { RowCutter, type Dialect } from './row-cutter.js';
import { isComment, isFilled, type Row } from '../table/rows.js';
import { layoutRows, SampleGauge } from '../table/sample.js';
import { findSeparator } from './separator.js';
import { strayQuoteQuestion, swallowsRows } from './stray-quotes.js';

/** Excel's way for a file to name its separator. Saving again pads and quotes the line. */
const SEP_LINE = /^"?sep=([^\r\n"])"?[,;\t ]*(?=[\r\n]|$)/i;
/** Text copied from a chat or a README comes between two lines of backticks. */
const FENCE = /^([\r\n]*)```\w* *(?=[\r\n])/;
const HEAD_LENGTH = 1_000_000;

/** Holds the start of a file until it shows how cells are separated and quoted. */
export class DialectFinder {
  /** All the text so far. Once the separator is known it lacks a fence and a `sep=` line, but for their line ends. */
  text = '';
  /** Whether the separator was worked out, and not named. */
  isGuessed = false;
  isFenced = false;
  readonly #settings: CsvSettings;
  readonly #notes: Notes;
  readonly #lineEnds = new LineEnds();
  #separator: string | undefined;
  /** The head is the text that the separator is judged on. Its line ends are line feeds. */
  #head = '';
  #line = 1;
  #lineStart = '';
  #linesLeft: number;
  /** In a file with tabs, this tries the sample with quotes. */
  #probe: RowCutter | undefined;
  readonly #probed: SampleGauge;
  /** The most cells that one of those rows had. */
  #width = 0;
  #swallower: Row | undefined;

  constructor(settings: CsvSettings, notes: Notes) {
    this.#settings = settings;
    this.#notes = notes;
    this.#linesLeft = layoutRows(settings);
    this.#probed = new SampleGauge(settings.sample);
  }

  /** Returns the dialect once it is known, and always for the last piece. */
  push(text: string, isLast: boolean): Dialect | undefined {
    this.text += text;
    if (this.#separator) return this.#tryQuotes(this.#separator, text, isLast);
    if (!this.#growHead(this.#lineEnds.push(text, isLast)) && !isLast) return undefined;

    const head = this.#head.replace(FENCE, '$1');
    this.isFenced = head.length < this.#head.length;
    const [sepLine = '', named] = SEP_LINE.exec(head) ?? [];
    const given = this.#settings.separator ?? (isSeparator(named) ? named : undefined);
    if (
      !given &&
      this.#head.length === HEAD_LENGTH &&
      this.#line < (this.#settings.headerLine ?? 0)
    ) {
      const problem = say`The header is too far down for the separator to be worked out. Set ${{ option: 'separator' }}`;
      throw inputError('syntax', problem, { line: this.#settings.headerLine });
    }
    const separator = given ?? findSeparator(head.slice(sepLine.length), this.#settings);
    this.isGuessed = given === undefined;
    this.#separator = separator;
    this.text = (this.isFenced ? this.text.replace(FENCE, '$1') : this.text).slice(sepLine.length);
    const { quotes } = this.#settings;
    if (quotes || separator !== '\t') return { separator, quotes: quotes ?? 'double' };
    return this.#tryQuotes(separator, this.text, isLast);
  }

  /** Returns whether the head is complete. Blank lines and known titles do not count towards it. */
  #growHead(piece: string): boolean {
    const text = piece.slice(0, HEAD_LENGTH - this.#head.length);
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
    this.#head += text.slice(0, at);
    return this.#linesLeft === 0 || this.#head.length === HEAD_LENGTH;
  }

  /** Many programs that write tabs never quote, so there a quote may be just a character. */
  #tryQuotes(separator: string, text: string, isLast: boolean): Dialect | undefined {
    const quoted: Dialect = { separator, quotes: 'double' };
    const sample = this.#probed;
    const { maxRecordLength, headerLine = 1 } = this.#settings;
    const probe = (this.#probe ??= new RowCutter(quoted, maxRecordLength));
    probe.push(text);
    if (isLast) probe.end();
    try {
      for (let row; !sample.isFull && (row = probe.next());) {
        sample.add(row.cells, row.line > headerLine && row.cells.some(isFilled));
        this.#width = Math.max(this.#width, row.cells.length);
        if (swallowsRows(row, separator, this.#width)) this.#swallower ??= row;
      }
    } catch (error) {
      if (!(error instanceof ManglerError)) throw error;
      // Any other fault is met again, after the rows before it, and so is a quote left open in the header.
      const isLeftOpen = !probe.brokenQuote?.isOnOneLine;
      if (error.code !== 'syntax' || (isLeftOpen && this.#width < 2 && headerLine > 0))
        return quoted;
      const { line } = error;
      const message = say`The quote on line ${line!} does not enclose a cell, so all quotes are read as ordinary characters. Set ${{ option: 'quotes', value: 'none' }} if that is right`;
      this.#notes.add('layout', message, { line, key: 'quotes' });
      return { separator, quotes: 'none' };
    }
    if (!isLast && !sample.isFull) return undefined;
    if (this.#swallower) throw strayQuoteQuestion(this.#swallower);
    return quoted;
  }
}
