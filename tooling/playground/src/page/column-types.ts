import type { ReadOptions } from '@mangler/mangler';
import { byId } from './dom.js';

type Types = NonNullable<ReadOptions['types']>;

/** Shows and sets the type of one column of a CSV file at a time. */
export class ColumnTypes {
  readonly #column = byId('typed-column', HTMLSelectElement);
  readonly #type = byId('column-type', HTMLSelectElement);
  #types = new Map<string, string>();

  constructor(onChange: (types: Types) => void) {
    this.#column.addEventListener('change', () => this.#showType());
    this.#type.addEventListener('change', () => {
      const types = new Map(this.#types).set(this.#column.value, this.#type.value);
      onChange(Object.fromEntries([...types].filter(([, type]) => type !== '')) as Types);
    });
  }

  offer(columns: readonly string[]): void {
    const chosen = this.#column.value;
    byId('column-types', HTMLElement).hidden = columns.length === 0;
    this.#column.replaceChildren(
      ...columns.map((name) => new Option(name, name, false, name === chosen)),
      new Option('All other columns', '*', false, chosen === '*'),
    );
  }

  show(types: Types = {}): void {
    this.#types = new Map(Object.entries(types));
    this.#showType();
  }

  #showType(): void {
    this.#type.value = this.#types.get(this.#column.value) ?? '';
  }
}
