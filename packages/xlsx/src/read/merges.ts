import type { CellKind } from '@mangler/formats/internal';
import type { Area } from '../references.js';
import type { SheetRow } from './row-builder.js';

interface Label {
  readonly bottom: number;
  readonly text: string;
  readonly kind: CellKind;
}

/** Repeats a merged text or date down the rows that it spans. A number would be counted twice. */
export class Merges {
  /** The last starts first. */
  readonly #waiting: Area[];
  /** By column. */
  readonly #labels = new Map<number, Label>();

  constructor(areas: readonly Area[]) {
    this.#waiting = areas.toSorted((a, b) => b.top - a.top);
  }

  /** Takes each row that has a cell of its own, in turn. */
  fill({ cells, kinds, line }: SheetRow): void {
    const waiting = this.#waiting;
    const labels = this.#labels;
    if (waiting.length === 0 && labels.size === 0) return;
    for (const [column, { bottom, text, kind }] of labels) {
      if (bottom < line) labels.delete(column);
      else if (!cells[column]) {
        while (cells.length < column) cells.push('');
        [cells[column], kinds[column]] = [text, kind];
      }
    }
    while ((waiting.at(-1)?.top ?? Infinity) <= line) {
      const { top, left, bottom } = waiting.pop()!;
      const kind = top === line ? kinds[left] : undefined;
      if (kind?.type === 'text' || kind?.type === 'date')
        labels.set(left, { bottom, text: cells[left]!, kind });
    }
  }
}
