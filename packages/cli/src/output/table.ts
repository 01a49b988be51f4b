import { visible } from '../terminal/escape.js';
import { rulerFor } from '../terminal/ruler.js';
import type { Screen } from '../terminal/screen.js';
import { gridOf, isFlat, type Cell } from './grid.js';
import { indented, shownJson } from './json.js';
import { GAP, layOut, type Block, type Need } from './layout.js';
import { pagesOf } from './pages.js';
import type { Result } from './result.js';

/** How many rows are laid out together. No more are ever held. */
const PAGE_ROWS = 5000;
/** More characters than this to a cell of the terminal are not looked at. */
const CHARACTERS_PER_CELL = 8;

/** Lays out pages of rows. Columns only ever widen, and the header comes again when they do. */
class Table {
  readonly #result: Result;
  readonly #screen: Screen;
  readonly #needs = new Map<string, Need>();
  #header = '';

  constructor(result: Result, screen: Screen) {
    this.#result = result;
    this.#screen = screen;
  }

  async page(records: readonly unknown[]): Promise<string> {
    const { present, tint, keyColumn, records: source } = this.#result;
    const { paint, width: room } = this.#screen;
    const { names, rows } = await gridOf(
      present ? (records as never[]).map(present) : records,
      [...this.#needs.keys(), ...source.columns],
      room * CHARACTERS_PER_CELL,
    );
    if (names.length === 0) return '';
    const titles = names.map(visible);
    const { measure, cut } = await rulerFor([...titles, ...rows.flat().map(({ text }) => text)]);

    const needs = names.map((name, index) => {
      let { full, numbers } = this.#needs.get(name) ?? {
        full: measure(titles[index]!),
        numbers: 0,
      };
      for (const row of rows) {
        const { text, number } = row[index]!;
        full = Math.max(full, measure(text), 1);
        if (number !== undefined) numbers = Math.max(numbers, text.length);
      }
      const need = { full, numbers, isKey: name === keyColumn };
      this.#needs.set(name, need);
      return need;
    });

    function line(block: Block, cells: readonly Cell[]): string {
      const parts = block.map(({ index, width }) => {
        const { text, number } = cells[index]!;
        const shown = cut(text, width);
        const padding = ' '.repeat(Math.max(0, width - measure(shown)));
        return number === undefined ? shown + padding : padding + shown;
      });
      return parts.join(' '.repeat(GAP)).trimEnd();
    }
    const heads = titles.map((text, at) => (needs[at]!.numbers ? { text, number: 0 } : { text }));

    let text = '';
    for (const block of layOut(needs, room)) {
      const rule = block.map(({ width }) => '─'.repeat(width)).join(' '.repeat(GAP));
      const header = `${paint('bold', line(block, heads))}\n${paint('dim', rule)}\n`;
      if (header !== this.#header) text += (this.#header && '\n') + header;
      this.#header = header;
      rows.forEach((row, at) => {
        text += `${paint(tint?.(records[at] as never), line(block, row))}\n`;
      });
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
  for await (const page of pagesOf(records.batches(), PAGE_ROWS, screen.isTerminal)) {
    isEmpty = false;
    isJson ||= mayBeJson && !view && !page.every(isFlat);
    yield isJson
      ? shownJson(await indented(page, records.columns, 2), screen)
      : await table.page(page);
  }
  if (isEmpty && !mayBeJson) yield await table.page([]);
}
