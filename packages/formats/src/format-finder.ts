import { say } from '@mangler/core/internal';
import { LOOK_AHEAD } from './format-reader.js';
import { inputError } from './input-error.js';

/** How many lines that are not blank may stand above JSON, for them to be seen as a banner. */
const BANNER_LINES = 50;

const LINE_END = /\r\n?|\n/g;
/** Starts that no table has, whatever its name. */
const SURELY_JSON = /^(?:\{\s*(?:"|\}?$)|\[\s*(?:[[{]|$))/;
/** `[id],[name]` heads a table from SQL Server, and `[INFO] Starting` a log. */
const BRACKETED_NAME = /^\[(?!true|false|null|NaN|Infinity)[\p{L}_][^"[\]]*\][,;|\t ]+\S/u;
const OPEN_STRING = /^"[^"]*$/;

function isJson(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

function startsJson(line: string): boolean {
  return /^(?:[[{]|\/[/*])/.test(line) && !BRACKETED_NAME.test(line);
}

/** Tells JSON from CSV by the first lines of a file. */
export class FormatFinder {
  readonly #isNamedCsv: boolean;
  readonly #mostLines: number;
  #room = LOOK_AHEAD;
  #line = '';
  #lineNumber = 1;
  #followsReturn = false;
  /** How many lines were not blank, and how many of those were arrays. */
  #lines = 0;
  #arrays = 0;
  /** The number of the first line that is no JSON value. */
  #firstOther: number | undefined;
  #isInQuotes = false;

  /** It looks no further than the rows that settle a table, which are held anyway. */
  constructor(isNamedCsv: boolean, sample: number = Infinity) {
    this.#isNamedCsv = isNamedCsv;
    this.#mostLines = sample + 1;
  }

  /** Gives the format as soon as it is known. */
  push(piece: string): 'json' | 'csv' | undefined {
    const text = piece.slice(this.#followsReturn && piece[0] === '\n' ? 1 : 0, this.#room);
    this.#room -= Math.min(piece.length, this.#room);
    this.#followsReturn = piece.endsWith('\r');
    // The commonest case need not wait for the end of a line that may be the whole file.
    const isAtStart = this.#lines === 0 && this.#line === '';
    if (isAtStart && text[0] === '{' && !this.#isNamedCsv) return 'json';
    let start = 0;
    for (const { 0: lineEnd, index } of text.matchAll(LINE_END)) {
      const format = this.#judge((this.#line + text.slice(start, index)).trim());
      if (format) return format;
      this.#line = '';
      this.#lineNumber++;
      start = index + lineEnd.length;
    }
    this.#line += text.slice(start);
    return this.#room > 0 ? undefined : this.#judgeLongLine(this.#line.trim());
  }

  end(): 'json' | 'csv' {
    return this.#judge(this.#line.trim()) ?? this.#conclude();
  }

  #judgeLongLine(start: string): 'json' | 'csv' {
    if (this.#lines > 0 || OPEN_STRING.test(start.replace(/\\./g, ''))) return this.#conclude();
    return this.#judge(start) ?? this.#conclude();
  }

  #judge(line: string): 'json' | 'csv' | undefined {
    if (line === '') return undefined;
    if (this.#isNamedCsv) return SURELY_JSON.test(line) ? 'json' : 'csv';
    if (++this.#lines === 1 && startsJson(line)) return 'json';
    const isValue = isJson(line);
    if (this.#firstOther === undefined) {
      if (SURELY_JSON.test(line) || (isValue && line[0] === '[')) return 'json';
      if (!isValue) this.#firstOther = this.#lineNumber;
    } else if (isValue ? /^[[{\s]*\{\s*"/.test(line) : /^[[{]$/.test(line) && !this.#isInQuotes) {
      throw this.#banner();
    } else if (isValue && line[0] === '[' && !this.#isInQuotes) {
      this.#arrays++;
    }
    if (!isValue && line.split('"').length % 2 === 0) this.#isInQuotes = !this.#isInQuotes;
    // Lines of strings or numbers may turn out to be one column at any point.
    const most = this.#firstOther === undefined ? Infinity : BANNER_LINES;
    return this.#lines < Math.min(most, this.#mostLines) ? undefined : this.#conclude();
  }

  #conclude(): 'json' | 'csv' {
    if (this.#firstOther === undefined) return this.#isNamedCsv ? 'csv' : 'json';
    if (2 * this.#arrays >= this.#lines) throw this.#banner();
    return 'csv';
  }

  #banner(): Error {
    const problem = say`There is JSON below a line that is not JSON; ${{ option: 'format', value: 'jsonl' }} with ${{ option: 'badLines', value: 'skip' }} leaves such lines out, and ${{ option: 'format', value: 'csv' }} reads a table`;
    return inputError('syntax', problem, { line: this.#firstOther, column: 1 });
  }
}
