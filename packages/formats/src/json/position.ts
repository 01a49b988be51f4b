/** A place in JSON text. */
export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

/** Finds lines and columns in text that comes in pieces. Asking in rising order costs one pass. */
export class Position {
  #text = '';
  #followsReturn = false;
  /** The line in which the piece starts, and where that starts, which may be before the piece. */
  #firstLine = 1;
  #firstStart = 0;
  /** The same for the place last asked about. */
  #line = 1;
  #start = 0;
  #nextFeed = Infinity;
  #nextReturn = Infinity;

  /** Goes on to a piece that follows the first `used` characters of the last one. */
  moveOn(used: number, text: string): void {
    const { line, column } = this.at(used);
    if (used > 0) this.#followsReturn = this.#text[used - 1] === '\r';
    this.#text = text;
    this.#firstLine = line;
    this.#firstStart = 1 - column;
    this.#rewind();
  }

  /** Counts lines that were read elsewhere, before the next piece. */
  skipLines(count: number): void {
    this.#firstLine += count;
    this.#line += count;
  }

  at(offset: number): LineAndColumn {
    if (offset < this.#start) this.#rewind();
    for (let end; (end = Math.min(this.#nextFeed, this.#nextReturn)) < offset;) {
      this.#start = end + 1;
      if (end === this.#nextReturn) {
        this.#nextReturn = this.#find('\r', end + 1);
        this.#line++;
      } else {
        this.#nextFeed = this.#find('\n', end + 1);
        if (!(end > 0 ? this.#text[end - 1] === '\r' : this.#followsReturn)) this.#line++;
      }
    }
    return { line: this.#line, column: offset - this.#start + 1 };
  }

  #rewind(): void {
    this.#line = this.#firstLine;
    this.#start = this.#firstStart;
    this.#nextFeed = this.#find('\n', 0);
    this.#nextReturn = this.#find('\r', 0);
  }

  #find(character: string, from: number): number {
    const at = this.#text.indexOf(character, from);
    return at < 0 ? Infinity : at;
  }
}
