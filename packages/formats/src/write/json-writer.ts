import { jsonText } from './json-text.js';
import type { WriteOptions } from './options.js';
import { CHUNK_LENGTH, type Writer } from './writer.js';

/** Writes JSON Lines, or one array. */
export class JsonWriter implements Writer {
  readonly #isArray: boolean;
  readonly #indent: string;
  #columns: readonly string[] = [];
  #order: Map<string, number> | undefined;
  #text = '';
  #hasBegun = false;

  constructor({ format, indent = 0 }: WriteOptions) {
    this.#isArray = format === 'json';
    this.#indent = typeof indent === 'number' ? ' '.repeat(indent) : indent;
  }

  know(columns: readonly string[]): void {
    if (columns.length === this.#columns.length) return;
    this.#columns = [...columns];
    // An object keeps the order of all other names by itself.
    if (columns.some((name) => /^\d+$/.test(name))) {
      this.#order = new Map(columns.map((name, place) => [name, place]));
    }
  }

  add(record: unknown): boolean {
    if (this.#isArray) {
      const indent = this.#indent;
      const text = jsonText(record, indent, this.#order);
      this.#text += this.#hasBegun ? ',' : '[';
      this.#text += indent ? `\n${text}`.replaceAll('\n', `\n${indent}`) : text;
      this.#hasBegun = true;
    } else this.#text += `${jsonText(record, '', this.#order)}\n`;
    return this.#text.length >= CHUNK_LENGTH;
  }

  end(isWhole: boolean): void {
    if (this.#isArray && isWhole)
      this.#text += this.#hasBegun ? `${this.#indent && '\n'}]\n` : '[]\n';
  }

  take(): string[] {
    const text = this.#text;
    this.#text = '';
    return text ? [text] : [];
  }
}
