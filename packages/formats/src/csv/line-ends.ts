/** Turns Windows and old Mac line ends, in any mixture, into line feeds. */
export class LineEnds {
  /** The end of the last piece, whose meaning depends on what follows. */
  #held = '';

  push(piece: string, isLast: boolean): string {
    const text = this.#held + piece;
    const held = isLast ? 0 : Number(text.endsWith('\r')) + Number(text.endsWith('\r\r'));
    this.#held = text.slice(text.length - held);
    return unify(text.slice(0, text.length - held));
  }
}

function unify(text: string): string {
  return text.replace(/\r\r\n|\r\n?/g, '\n');
}
