import { countLines, inputError, MAX_DEPTH } from '@mangler/formats/internal';
import { SaxesParser } from 'saxes';

/** An element in a list is two levels of the document. */
const DEEPEST = MAX_DEPTH / 2;

export type Attributes = Readonly<Record<string, string>>;

/** Is told of each tag, with the trimmed text before it. */
export interface TagListener {
  open(name: string, attributes: Attributes, text: string): void;
  close(text: string): void;
}

/** Cuts XML into tags. */
export class Tags {
  /** Whether there was anything but white space. */
  hasBegun = false;
  readonly #parser = new SaxesParser();
  readonly #longest: number;
  /** The white space at the top, which the parser would refuse above a declaration. */
  #blank = '';
  #linesAbove = 0;
  #written = 0;
  #lastTag = 0;

  /** `longest` is the most characters between two tags. */
  constructor(listener: TagListener, longest: number) {
    const parser = this.#parser;
    let [text, depth, declaresEntities] = ['', 0, false];
    const takeText = (): string => {
      const taken = text.trim();
      text = '';
      this.#lastTag = parser.position;
      return taken;
    };
    this.#longest = longest;
    parser.on('text', (more) => (text += more));
    parser.on('cdata', (more) => (text += more));
    parser.on('doctype', (doctype) => (declaresEntities = doctype.includes('<!ENTITY')));
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > DEEPEST) throw this.fault('limit', `Elements nest over ${DEEPEST} deep`);
      listener.open(name, attributes, takeText());
    });
    parser.on('closetag', () => {
      depth--;
      listener.close(takeText());
    });
    parser.on('error', ({ message }) => {
      const cause = message.replace(/^\d+:\d+: |\.$/g, '');
      const advice = declaresEntities ? '. Entities that a DTD declares are not read' : '';
      throw this.fault('syntax', `This is not well-formed XML: ${cause}${advice}`);
    });
  }

  get line(): number {
    return this.#linesAbove + this.#parser.line;
  }

  /** How many characters lie before the end of the last tag. */
  get position(): number {
    return this.#lastTag;
  }

  push(piece: string): void {
    const text = this.hasBegun ? piece : this.#withoutBlank(piece);
    this.#written += text.length;
    this.#parser.write(text);
    if (this.#written - this.#lastTag > this.#longest)
      throw this.fault('limit', `A text or a tag is longer than ${this.#longest} characters`);
  }

  end(): void {
    if (this.hasBegun) this.#parser.close();
  }

  fault(code: 'syntax' | 'limit', problem: string): Error {
    return inputError(code, problem, { line: this.line, column: Math.max(1, this.#parser.column) });
  }

  #withoutBlank(piece: string): string {
    const text = piece.trimStart();
    const blank = this.#blank + piece.slice(0, piece.length - text.length);
    this.hasBegun = text !== '';
    // A line feed may follow.
    this.#blank = !this.hasBegun && blank.endsWith('\r') ? '\r' : '';
    this.#linesAbove += countLines(blank) - this.#blank.length;
    return text;
  }
}
