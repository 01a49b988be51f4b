import { ManglerError } from '@mangler/core';
import { say, type Wording } from '@mangler/core/internal';
import type { FormatReader } from '../format-reader.js';
import type { Goal } from '../level.js';
import { tooLong } from './faults.js';
import type { JsonRules } from './rules.js';
import { Scanner } from './scanner.js';

const LINE_END = /[\n\r]/g;

/** Reads JSON Lines without its bad lines. Each is checked first, so that no part of one is used. */
export class GoodLinesReader implements FormatReader {
  readonly format = 'jsonl';
  readonly isList = true;
  readonly scanner: Scanner;
  readonly #rules: JsonRules;
  /** Good lines that the scanner has not had yet. */
  #good = '';
  /** The start of a line that is not whole yet. */
  #line = '';
  #skipped = 0;

  constructor(goal: Goal, rules: JsonRules) {
    this.#rules = rules;
    this.scanner = new Scanner(goal.start(true), rules);
  }

  get isBetweenLines(): boolean {
    return this.#line === '' && this.scanner.isBetweenLines;
  }

  get line(): number {
    return this.scanner.place.line;
  }

  push(text: string): void {
    let start = 0;
    for (const { index } of text.matchAll(LINE_END)) {
      this.#extendLine(text.slice(start, index));
      this.#endLine(text[index]!);
      start = index + 1;
    }
    this.#extendLine(text.slice(start));
    this.#flush();
  }

  end(): void {
    this.#endLine('\n');
    this.#flush();
    this.scanner.end();
  }

  #extendLine(text: string): void {
    const most = this.#rules.maxRecordLength;
    if (this.#line.length + text.length > most) {
      this.#flush();
      throw tooLong(most, this.scanner.place);
    }
    this.#line += text;
  }

  #endLine(lineEnd: string): void {
    const line = this.#line;
    this.#line = '';
    const fault = line === '' ? undefined : this.#faultIn(line);
    if (fault && this.#skipped === 0) this.#noteFirst(fault);
    else if (fault) {
      // The scanner may want no more, and then this line does not count.
      this.#flush();
      this.#skipped++;
    }
    // The space keeps apart the ends of two lines, which might else be taken for one CRLF.
    this.#good += (fault ? ' ' : line) + lineEnd;
  }

  #faultIn(line: string): ManglerError | undefined {
    try {
      const checker = new Scanner(undefined, this.#rules);
      checker.push(`${line}\n`);
      checker.end();
      return undefined;
    } catch (error) {
      // A limit is no reason to skip a line. The scanner meets it again, and knows the place.
      return error instanceof ManglerError && error.code === 'syntax' ? error : undefined;
    }
  }

  #noteFirst({ parts, column }: ManglerError): void {
    this.#flush();
    this.#skipped = 1;
    const { line } = this.scanner.place;
    const tell = (): Wording => {
      const lines = this.#skipped === 1 ? '1 bad line,' : `${this.#skipped} bad lines, the first`;
      return say`${{ option: 'badLines', value: 'skip' }} left out ${lines} on line ${line}. ${parts!}`;
    };
    this.#rules.notes.add('bad-lines', tell, { line, column });
  }

  #flush(): void {
    const good = this.#good;
    this.#good = '';
    this.scanner.push(good);
  }
}
