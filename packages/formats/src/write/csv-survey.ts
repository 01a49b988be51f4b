import { ColumnTree, isNothing, type Place } from './column-tree.js';
import { escapeFormulas, textOf } from './csv-cell.js';
import { jsonValue } from './json-text.js';

/**
 * Learns what CSV some records make, without keeping or writing them. Whoever can go through them
 * twice gives its `columns` to `writeRecords`, and so has every column, however late it appears.
 */
export class CsvSurvey {
  readonly #tree = new ColumnTree();
  #hasFormulas = false;

  /** Whether a cell, or a name that `columns` gave, gets an apostrophe by `escapeFormulas`. */
  get hasFormulas(): boolean {
    return this.#hasFormulas;
  }

  add(record: unknown): void {
    this.#tree.eachCell(record, this.#take);
  }

  /** The header: the source's own `known` columns first. */
  columns(known: readonly string[] = []): string[] {
    const names = this.#tree.settle(known);
    for (const name of names) this.#watch(name);
    return names;
  }

  readonly #take = (place: Place, value: unknown): void => {
    place.hasValue ||= !isNothing(value);
    if (!this.#hasFormulas && !Number.isFinite(value)) this.#watch(textOf(jsonValue(value)));
  };

  #watch(text: string): void {
    this.#hasFormulas ||= escapeFormulas(text) !== text;
  }
}
