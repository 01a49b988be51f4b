import { stemOf } from '../wording.js';
import type { Loaded, Source } from '../work/source.js';
import type { JoinTable } from '../work/workbench.js';
import { button, byId, create, onClick } from './dom.js';
import { withOptionNames } from './option-names.js';
import { RefusalBox } from './refusal-box.js';
import type { Services } from './services.js';

/** The further files that a report can `join`. They stay when the data changes. */
export class TableList {
  readonly #services: Services;
  readonly #onChange: () => void;
  readonly #add = byId('add-table', HTMLButtonElement);
  readonly #refusal = new RefusalBox(byId('table-refusal', HTMLElement), this.#add, (source) =>
    this.#open(source),
  );
  readonly #byName = new Map<string, { table: JoinTable; item: HTMLElement }>();
  #lastId = 0;

  constructor(services: Services, onChange: () => void) {
    this.#services = services;
    this.#onChange = onChange;
    const picker = byId('table-file', HTMLInputElement);
    onClick('add-table', () => picker.click());
    picker.addEventListener('change', () => {
      const file = picker.files?.[0];
      if (file) this.#open({ name: file.name, blob: file, options: {} });
      picker.value = '';
    });
  }

  get tables(): JoinTable[] {
    return Array.from(this.#byName.values(), ({ table }) => table);
  }

  #open(source: Source): void {
    const id = ++this.#lastId;
    this.#services.track(async () => {
      const loaded = await this.#services.call('loadTable', { id, source });
      if ('refusal' in loaded) return this.#refusal.show(source, loaded);
      this.#refusal.clear();
      const name = stemOf(source.name);
      const table = { id, source: { ...source, blob: loaded.blob } };
      this.#byName.set(name, { table, item: this.#item(name, loaded) });
      this.#update();
    });
  }

  #item(name: string, { summary, notes }: Loaded): HTMLElement {
    const remove = button('Remove', () => {
      this.#add.focus();
      this.#byName.delete(name);
      this.#update();
    });
    remove.ariaLabel = `Remove ${name}`;
    return create(
      'li',
      '',
      create('div', '', create('code', '', JSON.stringify(name)), create('p', 'hint', summary)),
      remove,
      ...notes.map((note) => create('p', 'warning', withOptionNames(note))),
    );
  }

  #update(): void {
    const items = Array.from(this.#byName.values(), ({ item }) => item);
    byId('tables', HTMLElement).replaceChildren(...items);
    this.#onChange();
  }
}
