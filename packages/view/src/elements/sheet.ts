import type { Grid } from '@mangler/core/internal';
import { cellStyle } from '../cell-style.js';
import { columnsOf, type Column } from '../text/columns.js';
import { isNumber } from '../text/speller.js';
import { VARIABLE } from '../theme.js';
import { create } from './create.js';

/** A line of 20 pixels, with its padding and its rule. */
export const ROW_HEIGHT = 29;
const PADDING = 12;
/** In characters. More is shown only as a tooltip, and that only so far. */
const WIDEST_TEXT = 48;
const LONGEST_TIP = 1000;
const COUNTER = { isNumeric: true, isTotal: false };

function cellOf(tag: 'th' | 'td', style: string, text: string, isCut = true): HTMLTableCellElement {
  const isLong = isCut && text.length > WIDEST_TEXT / 2;
  const shown = text.slice(0, LONGEST_TIP);
  const cutting = isLong
    ? `;max-width:${WIDEST_TEXT}ch;overflow:hidden;text-overflow:ellipsis`
    : '';
  const cell = create(
    tag,
    `${style};box-sizing:content-box;height:20px;white-space:nowrap${cutting}`,
    shown,
  );
  if (isLong) cell.title = shown;
  return cell;
}

/** A `<table>` that shows some of a result's rows. One that `isLong` numbers them. */
export class Sheet {
  readonly table: HTMLTableElement;
  readonly #columns: readonly Column[];
  readonly #heads: readonly HTMLTableCellElement[];
  readonly #body = create('tbody', '');
  readonly #totalRows: ReadonlySet<number>;
  /** The longest text of each column so far, so that none narrows while it scrolls. */
  readonly #lengths: number[];
  /** The cells of each column that hold numbers, and whether they are veiled. */
  #numbers: { cells: HTMLElement[]; isVeiled: boolean }[] = [];

  constructor(
    grid: Grid,
    length: number,
    private readonly isLong: boolean,
  ) {
    this.#columns = columnsOf(grid);
    this.#totalRows = new Set(grid.view.totalRows);
    this.#lengths = this.#columns.map(() => 0);
    const headOf = (
      column: Parameters<typeof cellStyle>[0],
      name: string,
    ): HTMLTableCellElement => {
      const head = cellOf(
        'th',
        `${cellStyle(column, 'head', VARIABLE)};position:sticky;top:0`,
        name,
      );
      head.setAttribute('scope', 'col');
      return head;
    };
    this.#heads = this.#columns.map((column) => headOf(column, column.name));
    const head = create('tr', '');
    if (isLong) head.append(headOf(COUNTER, '#'));
    for (const cell of this.#heads) head.append(cell);
    head.setAttribute('aria-rowindex', '1');
    const style =
      'border-collapse:separate;border-spacing:0;font-size:14px;line-height:20px;font-variant-numeric:tabular-nums';
    this.table = create(
      'table',
      style + (isLong ? ';position:sticky;top:0' : ''),
      create('thead', '', head),
      this.#body,
    );
    this.table.setAttribute('aria-rowcount', String(length + 1));
  }

  show(start: number, rows: readonly unknown[]): void {
    this.#numbers = this.#columns.map(() => ({ cells: [], isVeiled: false }));
    this.#body.replaceChildren(...rows.map((row, offset) => this.#lineOf(row, start + offset)));
    if (!this.isLong) {
      // The grand total stays in view, as the header does.
      const last = this.#totalRows.has(rows.length - 1) && this.#body.lastElementChild;
      if (last) (last as HTMLElement).style.cssText = 'position:sticky;bottom:0';
      return;
    }
    this.#heads.forEach(
      ({ style }, at) => (style.minWidth = `${Math.min(this.#lengths[at]!, WIDEST_TEXT)}ch`),
    );
  }

  /** Half of 240 reads as 24, so the numbers of a column that an edge cuts are blurred until it is in view. */
  veilCutNumbers(scroller: HTMLElement): void {
    const left = scroller.getBoundingClientRect().left + scroller.clientLeft;
    const areCut = this.#heads.map((head) => {
      const box = head.getBoundingClientRect();
      const isCutBy = (edge: number): boolean =>
        box.left + PADDING < edge - 1 && box.right - PADDING > edge + 1;
      return (
        box.width <= scroller.clientWidth && (isCutBy(left) || isCutBy(left + scroller.clientWidth))
      );
    });
    this.#numbers.forEach((column, at) => {
      if (column.isVeiled === areCut[at]) return;
      column.isVeiled = areCut[at]!;
      for (const { style } of column.cells) {
        style.color = column.isVeiled ? 'transparent' : '';
        style.textShadow = column.isVeiled ? `0 0 9px ${VARIABLE.muted}` : '';
      }
    });
  }

  #lineOf(row: unknown, position: number): HTMLElement {
    const kind = this.#totalRows.has(position) ? 'total' : 'body';
    const line = create('tr', '');
    line.setAttribute('aria-rowindex', String(position + 2));
    if (this.isLong) {
      const style = `${cellStyle(COUNTER, kind, VARIABLE)};font-weight:normal;color:${VARIABLE.muted}`;
      line.appendChild(cellOf('th', style, String(position + 1))).setAttribute('scope', 'row');
    }
    this.#columns.forEach((column, at) => {
      const [text, isWhole] = [column.textIn(row), isNumber(column.valueIn(row))];
      const cell = line.appendChild(
        cellOf('td', cellStyle(column, kind, VARIABLE), text, !isWhole),
      );
      if (isWhole) this.#numbers[at]!.cells.push(cell);
      this.#lengths[at] = Math.max(this.#lengths[at]!, text.length);
    });
    return line;
  }
}
