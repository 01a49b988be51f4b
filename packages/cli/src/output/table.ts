import { rulerFor, type Ruler } from '../terminal/ruler.js';
import type { Colour, Screen } from '../terminal/screen.js';
import { cellOf, EMPTY, isFlat, rowOf, type Cell, type Row } from './grid.js';
import { indented, shownJson } from './json.js';
import { GAP, layOut, type Block, type Need } from './layout.js';
import { reportCells, titleText } from './looks.js';
import { pagesOf } from './pages.js';
import type { Result } from './result.js';
import { sectionsOf, type Section } from './sections.js';

/** More characters than this to a cell of the terminal are not kept. */
const CHARACTERS_PER_CELL = 8;
/** In a file or pipe, a wider cell pushes the rest of its own line aside, and widens no other. */
const WIDEST_COLUMN = 200;

/** Lays out pages of rows. Columns only ever widen, and the header comes again when they do. */
class Table {
  readonly #result: Result;
  readonly #screen: Screen;
  /** Of the columns of the last section. */
  #needs = new Map<string, Need>();
  #header = '';
  /** How many rows it has shown. */
  #count = 0;

  constructor(result: Result, screen: Screen) {
    this.#result = result;
    this.#screen = screen;
  }

  async *page(records: readonly unknown[]): AsyncGenerator<string> {
    const { present, tint, isReport, records: source } = this.#result;
    const most = this.#screen.width * CHARACTERS_PER_CELL;
    const cellFor = isReport ? reportCells(source) : cellOf;
    const rows = (records as never[]).map((record) =>
      rowOf(present?.(record) ?? record, most, cellFor),
    );
    const totals = new Set(source.view?.totalRows.map((at) => rows[at - this.#count]));
    if (this.#count === 0 && source.view?.title) yield titleText(source, this.#screen);
    this.#count += rows.length;
    const tints = new Map(tint && rows.map((row, at) => [row, tint(records[at] as never)]));
    const sections = sectionsOf(rows, [...this.#needs.keys(), ...source.columns]);
    const ruler = await rulerFor([
      ...sections.flatMap(({ names }) => names),
      ...rows.flatMap((row) => Array.from(row.values(), ({ text }) => text)),
    ]);
    for (const section of sections) {
      if (section.names.length > 0) yield this.#section(section, ruler, tints, totals);
    }
  }

  #section(
    { names, rows }: Section,
    ruler: Ruler,
    tints: ReadonlyMap<Row, Colour>,
    totals: ReadonlySet<Row | undefined>,
  ): string {
    const { paint, width: room, isTerminal } = this.#screen;
    const widest = isTerminal ? room : WIDEST_COLUMN;
    const measure = (text: string): number => Math.min(ruler.measure(text, widest), widest);
    const titles = names.map((name) => cellOf(name, room * CHARACTERS_PER_CELL).text);

    const needs = names.map((name, at): Need => {
      let { full, numbers } = this.#needs.get(name) ?? { full: measure(titles[at]!), numbers: 0 };
      for (const row of rows) {
        const { text, number } = row.get(name) ?? EMPTY;
        if (number !== undefined) numbers = Math.max(numbers, ruler.measure(text));
        full = Math.max(full, measure(text), 1);
      }
      if (!isTerminal) numbers = Math.min(numbers, widest);
      return { full: Math.max(full, numbers), numbers, isKey: name === this.#result.keyColumn };
    });
    this.#needs = new Map(names.map((name, at) => [name, needs[at]!]));

    function line(block: Block, cellAt: (index: number) => Cell): string {
      const parts = block.map(({ index, width }) => {
        const { text, number } = cellAt(index);
        const shown = isTerminal ? ruler.cut(text, width) : text;
        const padding = ' '.repeat(Math.max(0, width - ruler.measure(shown, width)));
        return number === undefined ? shown + padding : padding + shown;
      });
      return parts.join(' '.repeat(GAP)).trimEnd();
    }
    const heads = titles.map((text, at) => (needs[at]!.numbers ? { text, number: 0 } : { text }));

    let text = '';
    for (const block of layOut(needs, room)) {
      const rule = block.map(({ width }) => '─'.repeat(width)).join(' '.repeat(GAP));
      const head = line(block, (index) => heads[index]!);
      const header = `${paint('bold', head)}\n${paint('dim', rule)}\n`;
      if (header !== this.#header) text += (this.#header && '\n') + header;
      this.#header = header;
      for (const [at, row] of rows.entries()) {
        const cells = line(block, (index) => row.get(names[index]!) ?? EMPTY);
        // Rules set a total apart where there is no bold.
        if (totals.has(row) || (at > 0 && totals.has(rows[at - 1])))
          text += `${paint('dim', rule)}\n`;
        text += `${paint(totals.has(row) ? 'bold' : tints.get(row), cells)}\n`;
      }
    }
    return text;
  }
}

/** An aligned table. If `mayBeJson`, it gives way to indented JSON where records are not flat. */
export async function* tableText(
  result: Result,
  screen: Screen,
  mayBeJson: boolean,
): AsyncGenerator<string> {
  const { records, view } = result;
  const table = new Table(result, screen);
  let isJson = mayBeJson && view === 'json';
  let isEmpty = true;
  for await (const page of pagesOf(records.batches(), screen.isTerminal)) {
    isEmpty = false;
    isJson ||= mayBeJson && !view && !page.every(isFlat);
    if (isJson) yield shownJson(await indented(page, records.columns, 2), screen);
    else yield* table.page(page);
  }
  if (isEmpty && !mayBeJson) yield* table.page([]);
}
