import type { Archive } from './archive.js';
import { LONGEST_TEXT, parsePart, tooLong, type Listener } from './xml-parser.js';

/** Undoes `_x000D_`, which is how a workbook spells what XML cannot hold. */
export function unescaped(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** Joins the runs of a rich text, without its phonetic readings. */
export class Runs implements Listener {
  readonly #path: string;
  #text = '';
  #isReading = false;

  constructor(path: string) {
    this.#path = path;
  }

  open(name: string): void {
    if (name === 'rPh') this.#isReading = true;
  }

  close(name: string): void {
    if (name === 'rPh') this.#isReading = false;
  }

  text(text: string, element: string | undefined): void {
    if (element === 't' && !this.#isReading) this.#text += text;
    if (this.#text.length > LONGEST_TEXT) throw tooLong(this.#path);
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return text;
  }
}

/** The texts that cells name by their index. */
export async function sharedTexts(archive: Archive, path: string): Promise<string[]> {
  const texts: string[] = [];
  const runs = new Runs(path);
  await parsePart(archive, path, {
    open: runs.open.bind(runs),
    text: runs.text.bind(runs),
    close: (name) => (name === 'si' ? void texts.push(unescaped(runs.take())) : runs.close(name)),
  });
  return texts;
}
