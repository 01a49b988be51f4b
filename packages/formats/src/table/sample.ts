import type { TableOptions } from './options.js';

export const DEFAULT_SAMPLE = 20_000;
const DEFAULT_SIZE = 16_000_000;
/** What a cell counts for beside its characters, so that empty ones fill a sample too. */
const CELL_SIZE = 8;

/** How many rows are looked at for the separator and the header. Titles need some room. */
export function layoutRows({ sample = DEFAULT_SAMPLE }: TableOptions): number {
  return Math.min(200, sample + 20);
}

/** Tells when enough rows are held: by their number or, unless `sample` is given, their size. */
export class SampleGauge {
  #rows: number;
  #size: number;

  constructor(rows: number | undefined, size: number = rows ? Infinity : DEFAULT_SIZE) {
    this.#rows = rows ?? DEFAULT_SAMPLE;
    this.#size = size;
  }

  get isFull(): boolean {
    return this.#rows <= 0 || this.#size <= 0;
  }

  /** A row that does not count still takes room. */
  add(cells: readonly string[], counts = true): void {
    if (counts) this.#rows--;
    for (const cell of cells) this.#size -= cell.length + CELL_SIZE;
  }
}
