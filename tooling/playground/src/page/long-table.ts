import type { Cell, TableInfo } from '../work/table.js';
import { create } from './dom.js';
import { Stopped } from './worker-link.js';

/** As in the style sheet. */
const ROW_HEIGHT = 28;
/** Browsers cap an element's height. Past this, a pixel of scrolling moves further. */
const MAX_HEIGHT = 8_000_000;
/** The widest that text makes a column, in characters. The first is often a path. */
const WIDEST = { first: 64, other: 30 };
/** A cell's padding, in characters. */
const PADDING = 3;

type FetchCells = (start: number, count: number) => Promise<Cell[][]>;

/**
 * A table of any length, of which only the rows in view are in the page. They stay put while an
 * empty track scrolls behind them, and the position on the track says which rows they show.
 */
export class LongTable {
  readonly #scroller: HTMLElement;
  readonly #fetch: FetchCells;
  readonly #visibleRows: number;
  readonly #table = create('table', '');
  readonly #track = create('div', 'track', this.#table);
  #info: TableInfo | undefined;
  #isFetching = false;
  #first = 0;
  /** The width of each column, in characters. The row's number comes first. */
  #widths: number[] = [];

  constructor(scroller: HTMLElement, visibleRows: number, fetch: FetchCells) {
    this.#scroller = scroller;
    this.#visibleRows = visibleRows;
    this.#fetch = fetch;
    scroller.append(this.#track);
    scroller.style.setProperty('--rows', String(visibleRows));
    scroller.addEventListener('scroll', () => void this.#follow());
  }

  clear(): void {
    this.#info = undefined;
    this.#table.replaceChildren();
    this.#track.style.height = '';
  }

  async show(info: TableInfo): Promise<void> {
    this.#info = info;
    const rows = await this.#fetch(0, this.#visibleRows);
    if (this.#info !== info) return;
    if (info.length === 0) return this.clear();
    const head = create('tr', '');
    head.ariaRowIndex = '1';
    const position = { name: '#', characters: String(info.length).length, isNumeric: true };
    this.#widths = [position, ...info.columns].map(({ name, characters, isNumeric }, at) => {
      const cell = create('th', isNumeric ? 'number' : '', name);
      head.append(Object.assign(cell, { scope: 'col', title: name }));
      return Math.min(characters, at === 1 ? WIDEST.first : WIDEST.other);
    });
    this.#table.replaceChildren(create('thead', '', head), create('tbody', ''));
    this.#table.ariaRowCount = String(info.length + 1);
    this.#track.style.height = `${Math.min((info.length + 1) * ROW_HEIGHT, MAX_HEIGHT)}px`;
    this.#scroller.scrollTop = 0;
    this.#draw(0, rows);
  }

  #wanted({ length }: TableInfo): number {
    const { scrollTop, scrollHeight, clientHeight } = this.#scroller;
    const share = Math.min(1, Math.max(0, scrollTop) / Math.max(1, scrollHeight - clientHeight));
    return Math.round(share * Math.max(0, length - this.#visibleRows));
  }

  /** Asks for one screen at a time, so that a fast drag leaves no backlog. */
  async #follow(): Promise<void> {
    if (this.#isFetching) return;
    this.#isFetching = true;
    try {
      for (let info; (info = this.#info) && this.#wanted(info) !== this.#first;) {
        const first = this.#wanted(info);
        const rows = await this.#fetch(first, this.#visibleRows);
        if (this.#info === info) this.#draw(first, rows);
      }
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
    } finally {
      this.#isFetching = false;
    }
  }

  #draw(first: number, rows: readonly Cell[][]): void {
    this.#first = first;
    const lines = rows.map((cells, offset) => {
      const position = create('th', 'number', String(first + offset + 1));
      position.scope = 'row';
      const line = create('tr', '', position);
      line.ariaRowIndex = String(first + offset + 2);
      for (const [at, { text, kind }] of cells.entries()) {
        // The widths come from a sample. Text may be cut, but a cut number reads as another.
        if (kind === 'number') this.#widths[at + 1] = Math.max(this.#widths[at + 1]!, text.length);
        line.append(Object.assign(create('td', kind, text), { title: text }));
      }
      return line;
    });
    this.#table.tBodies[0]?.replaceChildren(...lines);
    this.#layOut();
  }

  #layOut(): void {
    const widths = this.#widths.map((width) => width + PADDING);
    // A last column of text takes up the slack. Otherwise all of them share it.
    const fixed = this.#info?.columns.at(-1)?.isNumeric ? widths : widths.slice(0, -1);
    const heads = this.#table.tHead?.querySelectorAll('th') ?? [];
    for (const [at, width] of fixed.entries()) heads[at]?.style.setProperty('width', `${width}ch`);
    this.#track.style.minWidth = `${widths.reduce((sum, width) => sum + width)}ch`;
  }
}
