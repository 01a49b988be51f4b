const CTRL_Z = '\x1a';

/**
 * Turns Windows and old Mac line ends, in any mixture, into line feeds. Drops a byte-order mark that
 * starts a line, as in files that were joined, and the Ctrl-Z with which DOS ends a file.
 */
export class LineEnds {
  /** The end of the last piece, whose meaning depends on what follows. */
  #held = '';
  #isLineStart = true;

  push(piece: string): string {
    const text = this.#held + piece;
    const held = text.endsWith('\r\r') ? 2 : Number(text.endsWith('\r') || text.endsWith(CTRL_Z));
    this.#held = text.slice(text.length - held);
    return this.#unify(text.slice(0, text.length - held));
  }

  end(): string {
    return this.#held === CTRL_Z ? '' : this.#unify(this.#held);
  }

  #unify(piece: string): string {
    let text = piece.includes('\r') ? piece.replace(/\r\r\n|\r\n?/g, '\n') : piece;
    if (text.includes('\uFEFF')) {
      text = text.replace(/\n\uFEFF+/g, '\n');
      if (this.#isLineStart) text = text.replace(/^\uFEFF+/, '');
    }
    if (text) this.#isLineStart = text.endsWith('\n');
    return text;
  }
}
