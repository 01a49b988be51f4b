import { SaxesParser } from 'saxes';
import { MOST_HELD, type Archive } from './archive.js';
import { damaged, tooLarge } from './faults.js';

/** The most characters in one text or tag. A cell holds 32,767. */
export const LONGEST_TEXT = 5_000_000;
const DEEPEST = 100;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Is told of elements by their names without a prefix. `parent` is the name of the one around it. */
export interface Listener {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  text?(text: string, element: string | undefined): void;
  close?(name: string): void;
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

/** Parses one part of a workbook in bounded memory. */
export class XmlParser {
  readonly #parser = new SaxesParser();
  readonly #path: string;
  #written = 0;
  #lastTag = 0;

  constructor(path: string, listener: Listener) {
    const parser = this.#parser;
    const names: string[] = [];
    const onText = (text: string): void => listener.text?.(text, names.at(-1));
    this.#path = path;
    parser.on('opentag', ({ name, attributes }) => {
      const [local, parent] = [name.slice(name.indexOf(':') + 1), names.at(-1)];
      if (names.push(local) > DEEPEST) throw tooLarge(`nests over ${DEEPEST} deep`, path);
      this.#lastTag = parser.position;
      listener.open?.(local, attributes, parent);
    });
    parser.on('closetag', () => {
      const name = names.pop()!;
      this.#lastTag = parser.position;
      listener.close?.(name);
    });
    parser.on('text', onText);
    parser.on('cdata', onText);
    parser.on('error', ({ message }) => {
      throw damaged(message.replace(/^\d+:\d+: |\.$/g, ''), path);
    });
  }

  /** Whether the last character that was written ended a tag. */
  get endsInTag(): boolean {
    return this.#lastTag === this.#written;
  }

  write(text: string): void {
    this.#written += text.length;
    this.#parser.write(text);
    if (this.#written - this.#lastTag > LONGEST_TEXT) throw tooLong(this.#path);
  }

  end(): void {
    this.#parser.close();
  }
}

export function tooLong(path: string): Error {
  return tooLarge(`has a text of over ${LONGEST_TEXT / 1e6} million characters`, path);
}

/** Leads a listener through a whole part. */
export async function parsePart(archive: Archive, path: string, listener: Listener): Promise<void> {
  const parser = new XmlParser(path, listener);
  for await (const text of archive.text(path, MOST_HELD)) parser.write(text);
  parser.end();
}
