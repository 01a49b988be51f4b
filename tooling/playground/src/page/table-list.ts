import { quoted, stemOf } from '../wording.js';
import type { Source } from '../work/source.js';
import type { JoinTable } from '../work/joinables.js';
import { button, byId, onClick } from './dom.js';
import { takeDrops } from './incoming-files.js';
import { RefusalBox } from './refusal-box.js';
import type { Services } from './services.js';
import { TableItem } from './table-item.js';

/** The further files that a report can `join`. They stay when the data changes. */
export class TableList {
  readonly #services: Services;
  readonly #dataName: () => string;
  readonly #onChange: () => void;
  readonly #add = byId('add-table', HTMLButtonElement);
  readonly #refusal = new RefusalBox(byId('table-refusal', HTMLElement), this.#add);
  readonly #items = new Map<string, TableItem>();
  /** The latest reading that was asked for under each name. */
  readonly #wanted = new Map<string, number>();
  #lastId = 0;

  /** `dataName` gives the name under which the data itself is a table. */
  constructor(services: Services, dataName: () => string, onChange: () => void) {
    this.#services = services;
    this.#dataName = dataName;
    this.#onChange = onChange;
    const picker = byId('table-file', HTMLInputElement);
    const take = (files: Iterable<File>): void => {
      const [file, ...others] = files;
      if (others.length > 0) this.#refusal.say('No table was added.', 'Add one file at a time.');
      else if (file) this.#take({ name: file.name, blob: file, options: {} });
    };
    onClick('add-table', () => picker.click());
    picker.addEventListener('change', () => {
      take(picker.files ?? []);
      picker.value = '';
    });
    takeDrops(byId('table-drop', HTMLElement), take);
  }

  get tables(): JoinTable[] {
    return Array.from(this.#items.values(), ({ table }) => table);
  }

  #isTaken(name: string): boolean {
    return this.#items.has(name) || name === this.#dataName();
  }

  #take(source: Source): void {
    const name = stemOf(source.name);
    if (!this.#isTaken(name)) return this.#open(name, source);
    let number = 2;
    while (this.#isTaken(`${name} ${number}`)) number++;
    const choice = (label: string, chosen: string): HTMLElement =>
      button(label, () => {
        this.#add.focus();
        this.#open(chosen, source);
      });
    const isTable = this.#items.has(name);
    this.#refusal.say(
      `The name ${quoted(name)} is taken.`,
      isTable ? 'Another table has it.' : 'The data itself is a table of that name.',
      [
        choice(`Add it as ${quoted(`${name} ${number}`)}`, `${name} ${number}`),
        choice(isTable ? 'Replace that table' : 'Use the name for this file', name),
      ],
    );
  }

  #open(name: string, source: Source): void {
    const id = ++this.#lastId;
    this.#wanted.set(name, id);
    this.#services.track(async () => {
      const loaded = await this.#services.call('loadTable', { id, source });
      if (this.#wanted.get(name) !== id) return;
      if ('refusal' in loaded) {
        this.#items.get(name)?.showOptions();
        return this.#refusal.show(source, loaded, (other) => this.#open(name, other));
      }
      this.#refusal.clear();
      this.#itemFor(name).show(id, { ...source, blob: loaded.blob }, loaded);
      this.#onChange();
    });
  }

  #itemFor(name: string): TableItem {
    const known = this.#items.get(name);
    if (known) return known;
    const item: TableItem = new TableItem(name, {
      reread: (source) => this.#open(name, source),
      change: this.#onChange,
      remove: () => {
        this.#add.focus();
        this.#items.delete(name);
        this.#wanted.delete(name);
        item.element.remove();
        this.#onChange();
      },
    });
    this.#items.set(name, item);
    byId('tables', HTMLElement).append(item.element);
    return item;
  }
}
