import { Fault, type Place } from '../runtime/fault.js';
import { matchAt, NAME, skipSpace, unclosed, unexpected, VARIABLE } from './scanning.js';

/** Reads the text around a script's lambdas, with the same names, variables and comments as they have. */
export class Scanner {
  /** The offset of what comes next. It never rests on white space or a comment. */
  at = 0;

  constructor(readonly source: string) {
    this.moveTo(0);
  }

  /** The pieces of a text, in which every second one is a `{{variable}}`. */
  static splitAtVariables(text: string): string[] {
    return text.split(new RegExp(`(${VARIABLE.source})`));
  }

  place(offset: number = this.at): Place {
    return { source: this.source, offset };
  }

  moveTo(offset: number): void {
    this.at = skipSpace(this.source, offset);
  }

  /** What comes next, if a sticky pattern matches it. */
  peek(pattern: RegExp | 'name' | 'variable'): string | undefined {
    const sticky = pattern === 'name' ? NAME : pattern === 'variable' ? VARIABLE : pattern;
    return matchAt(sticky, this.source, this.at);
  }

  /** As `peek`, and moves past it. */
  take(pattern: RegExp | 'name' | 'variable'): string | undefined {
    const found = this.peek(pattern);
    if (found) this.moveTo(this.at + found.length);
    return found;
  }

  fail(expected: string): never {
    throw Fault.syntax(unexpected(expected, this.source, this.at), this.place());
  }

  /** Refuses the quote at an offset, which has no partner in the text after it. */
  failUnclosed(offset: number, text: string): never {
    throw Fault.syntax(unclosed(text), this.place(offset));
  }
}
