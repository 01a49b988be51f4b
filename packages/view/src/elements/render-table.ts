import type { Viewable } from '@mangler/core';
import { checkOptions, gridOf, RULES } from '@mangler/core/internal';
import { VARIABLE } from '../theme.js';
import { create, onResize } from './create.js';
import { ROW_HEIGHT, Sheet } from './sheet.js';

/** The options of `renderTable`. */
export interface TableOptions {
  /** How many rows are in view at once. Defaults to 15. */
  readonly visibleRows?: number;
  /** Defaults to `true`. */
  readonly showTitle?: boolean;
  /** For rows that lie elsewhere, as in a worker: how many there are. The result has only the first. */
  readonly rowCount?: number;
  /** Gives some of those rows when they come into view. If it fails, the next scroll asks again. */
  readonly fetchRows?: (start: number, count: number) => Promise<readonly unknown[]>;
}

/** Up to so many cells are all in the page, where they can be searched and copied. */
const MOST_CELLS = 5000;
/** Browsers cap an element's height. Past this, a pixel of scrolling moves further. */
const TALLEST = 8_000_000;
const SCROLLBAR = 18;

type RowsAt = (start: number, count: number) => readonly unknown[] | Promise<readonly unknown[]>;

/** The rows in view stay put while an empty track scrolls behind them, and its position says which they are. */
function followScrolling(
  scroller: HTMLElement,
  lastStart: number,
  show: (start: number) => Promise<void>,
): () => Promise<void> {
  let [shown, isBusy] = [-1, false];
  const wanted = (): number => {
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    return Math.round(
      Math.min(1, Math.max(0, scrollTop / (scrollHeight - clientHeight) || 0)) * lastStart,
    );
  };
  // One screen is asked for at a time, so that a fast drag leaves no backlog.
  return async () => {
    if (isBusy) return;
    isBusy = true;
    try {
      for (let start; (start = wanted()) !== shown; shown = start) await show(start);
    } finally {
      isBusy = false;
    }
  };
}

/**
 * Makes an element with a result's table, in its formats, with total rows in bold. It scrolls through
 * any number of rows, by keyboard too, and blurs a number that its edge would cut. Its colours are the
 * CSS variables `--mangler-text`, `-muted`, `-line`, `-background` and `-shade`.
 *
 * @example
 * const show = (result) => document.body.append(renderTable(result, { visibleRows: 20 }));
 */
export function renderTable(result: Viewable, options?: TableOptions): HTMLElement {
  const grid = gridOf(result);
  const { rows, fields, view } = grid;
  const given: TableOptions = checkOptions('renderTable', options, {
    visibleRows: [
      'a whole number from 1',
      (value) => Number.isInteger(value) && (value as number) > 0,
    ],
    showTitle: RULES.boolean,
    rowCount: RULES.count,
    fetchRows: RULES.function,
  });
  const { visibleRows = 15, showTitle = true, fetchRows } = given;
  const length = (fetchRows && given.rowCount) ?? rows.length;
  const isLong =
    length > rows.length || (length > visibleRows && length * fields.length > MOST_CELLS);
  const rowsAt: RowsAt = (start, count) =>
    Math.min(start + count, length) <= rows.length
      ? rows.slice(start, start + count)
      : fetchRows!(start, count);

  const sheet = new Sheet(grid, length, isLong);
  const track = create(
    'div',
    isLong ? `height:${Math.min((length + 1) * ROW_HEIGHT + SCROLLBAR, TALLEST)}px` : '',
    sheet.table,
  );
  const scroller = create(
    'div',
    `overflow:auto;max-height:${(visibleRows + 1) * ROW_HEIGHT + SCROLLBAR}px`,
    track,
  );
  scroller.tabIndex = 0;
  scroller.setAttribute('role', 'region');
  scroller.setAttribute('aria-label', view.title ?? 'Table');
  const veil = (): void => sheet.veilCutNumbers(scroller);
  scroller.addEventListener('scroll', veil);
  onResize(scroller, veil);
  sheet.show(0, isLong ? rows.slice(0, visibleRows) : rows);
  if (isLong) {
    const follow = followScrolling(scroller, Math.max(0, length - visibleRows), async (start) => {
      sheet.show(start, await rowsAt(start, Math.min(visibleRows, length - start)));
      veil();
    });
    const onScroll = (): void => void follow().catch(() => {});
    scroller.addEventListener('scroll', onScroll);
    onScroll();
  }

  const element = create(
    'div',
    `min-width:0;color:${VARIABLE.text};background:${VARIABLE.background}`,
    scroller,
  );
  element.className = 'mangler-table';
  if (view.title && showTitle)
    element.prepend(create('div', 'margin-bottom:8px;font-size:18px;font-weight:bold', view.title));
  if (length === 0)
    element.append(create('div', `padding:4px 12px;color:${VARIABLE.muted}`, 'No rows.'));
  return element;
}
