import { readPlainRows, ROW_END } from './plain-rows.js';
import type { RowBuilder } from './row-builder.js';
import { Runs } from './texts.js';
import { isTrue, LONGEST_TEXT, tooLong, XmlParser } from './xml-parser.js';
import type { Attributes, Listener } from './xml-parser.js';

/** Gives a builder the rows and cells of a sheet's XML, which may be cut anywhere. */
export class SheetParser implements Listener {
  readonly #builder: RowBuilder;
  readonly #path: string;
  readonly #parser: XmlParser;
  readonly #runs: Runs;
  #isInRow = false;
  #followsRow = false;
  #cell: Attributes | undefined;
  #value: string | undefined;
  #formula: string | undefined;
  #isInline = false;

  constructor(path: string, builder: RowBuilder) {
    this.#builder = builder;
    this.#path = path;
    this.#parser = new XmlParser(path, this);
    this.#runs = new Runs(path);
  }

  write(text: string): void {
    const parser = this.#parser;
    for (let at = 0; at < text.length;) {
      // Between two rows, the parser does not miss those that it is not shown.
      if (this.#followsRow && parser.endsInTag) at = readPlainRows(text, at, this.#builder);
      const end = text.indexOf(ROW_END, at);
      parser.write(text.slice(at, (at = end < 0 ? text.length : end + ROW_END.length)));
    }
  }

  end(): void {
    this.#parser.end();
  }

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    this.#followsRow = false;
    if (name === 'row' && parent === 'sheetData') {
      this.#isInRow = true;
      this.#builder.start(attributes.r, isTrue(attributes.hidden));
    } else if (name === 'c' && this.#isInRow) {
      this.#cell = attributes;
      this.#value = this.#formula = undefined;
      this.#isInline = false;
    } else if (name === 'v') this.#value = '';
    else if (name === 'f') this.#formula = '';
    else if (name === 'is') this.#isInline = true;
    else this.#runs.open(name);
  }

  text(text: string, element: string | undefined): void {
    if (!this.#cell) return;
    if (element === 'f') this.#formula = text;
    else if (element !== 'v') this.#runs.text(text, element);
    else if ((this.#value += text).length > LONGEST_TEXT) throw tooLong(this.#path);
  }

  close(name: string): void {
    this.#followsRow = name === 'row' && this.#isInRow;
    if (this.#followsRow) {
      this.#isInRow = false;
      this.#builder.end();
    } else if (name === 'c' && this.#cell) {
      const { r, s, t } = this.#cell;
      const raw = this.#isInline ? this.#runs.take() : this.#value;
      this.#builder.add(r, s, t, this.#formula, raw);
      this.#cell = undefined;
    } else this.#runs.close(name);
  }
}
