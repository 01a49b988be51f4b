import type { Loaded, Source } from '../work/source.js';
import type { JoinTable } from '../work/joinables.js';
import { button, create } from './dom.js';
import { withOptionNames } from './option-names.js';
import { ReadOptionsForm } from './read-options-form.js';

/** What the user can do to a table. */
export interface TableActions {
  readonly reread: (source: Source) => void;
  readonly change: () => void;
  readonly remove: () => void;
}

/** One table in the list: what it holds, where its records are, and its own reading options. */
export class TableItem {
  readonly element: HTMLElement;
  readonly #summary = create('p', 'hint');
  readonly #notes = create('ul', 'notes');
  readonly #records = create('select', '');
  readonly #recordsLabel = create('label', '', create('span', 'caption', 'Records'), this.#records);
  readonly #options: ReadOptionsForm;
  #read!: { id: number; source: Source; loaded: Loaded };

  constructor(
    readonly name: string,
    { reread, change, remove }: TableActions,
  ) {
    this.#options = new ReadOptionsForm((options) => reread({ ...this.#read.source, options }));
    this.#records.addEventListener('change', change);
    this.element = create(
      'li',
      '',
      create('div', '', create('code', '', JSON.stringify(name)), this.#summary),
      Object.assign(button('Remove', remove), { ariaLabel: `Remove ${name}` }),
      this.#notes,
      this.#recordsLabel,
      create('details', '', create('summary', '', 'Options for this table'), this.#options.element),
    );
  }

  get table(): JoinTable {
    const { id, source } = this.#read;
    return { id, name: this.name, source, at: this.#records.value };
  }

  show(id: number, source: Source, loaded: Loaded): void {
    this.#read = { id, source, loaded };
    this.#summary.textContent = loaded.summary;
    this.#notes.replaceChildren(
      ...loaded.notes.map((note) => create('li', '', withOptionNames(note))),
    );
    const chosen = this.#records.value;
    const filters = loaded.places.map(({ filter }) => filter);
    const choices = filters.map((filter) => new Option(filter, filter, false, filter === chosen));
    if (!loaded.isList) choices.push(new Option('The whole file, as one record', ''));
    this.#records.replaceChildren(...choices);
    this.#recordsLabel.hidden = loaded.isList;
    this.showOptions();
  }

  /** Takes back any option that was not applied. */
  showOptions(): void {
    this.#options.show(this.#read.source.options, this.#read.loaded);
  }
}
