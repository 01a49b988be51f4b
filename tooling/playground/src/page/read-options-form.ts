import type { FileOptions, Loaded } from '../work/source.js';
import { byId } from './dom.js';

/** What a file's format and columns make worth asking. */
type Known = Pick<Loaded, 'format' | 'columns' | 'sheets'>;

/** A form with a field for each option of reading, named after it, and the type of one column at a time. */
export class ReadOptionsForm {
  readonly element: HTMLFormElement;
  readonly #fields: readonly (HTMLSelectElement | HTMLInputElement)[];
  readonly #column: HTMLSelectElement;
  readonly #type: HTMLSelectElement;
  #types = new Map<string, string>();

  /** With no form given, it makes one like that of the data. */
  constructor(onChange: (options: FileOptions) => void, form = copyOfForm()) {
    this.element = form;
    this.#fields = [...form.querySelectorAll<HTMLSelectElement | HTMLInputElement>('[name]')];
    this.#column = form.querySelector('.typed-column')!;
    this.#type = form.querySelector('.column-type')!;
    form.addEventListener('submit', (event) => event.preventDefault());
    form.addEventListener('change', ({ target }) => {
      if (target === this.#column) return this.#showType();
      if (target === this.#type) this.#types.set(this.#column.value, this.#type.value);
      onChange(this.#read());
    });
  }

  /** Shows some options. Of a file that has been read, it leaves out those that do not apply. */
  show(options: FileOptions, { format, columns = [], sheets = [] }: Partial<Known> = {}): void {
    const sheet = this.element.querySelector<HTMLSelectElement>('[name=sheet]')!;
    sheet.replaceChildren(
      new Option('Ask', ''),
      ...sheets.map((name) => new Option(name, name)),
      new Option('All sheets', '*'),
    );
    const values = options as Record<string, string | number | undefined>;
    for (const field of this.#fields) {
      const value = String(values[field.name] ?? '');
      const label = field.closest('label')!;
      const applies = !format || (label.dataset.for?.split(' ').includes(format) ?? true);
      label.hidden = !applies && value === '';
      field.value = value;
      if (field.value === value) continue;
      // A file may ask about a separator that is not listed.
      field.append(new Option(value));
      field.value = value;
    }
    const chosen = this.#column.value;
    this.#column.replaceChildren(
      ...columns.map((name) => new Option(name, name, false, name === chosen)),
      new Option('All other columns', '*', false, chosen === '*'),
    );
    for (const select of [this.#column, this.#type]) {
      select.closest('label')!.hidden = columns.length === 0;
    }
    this.#types = new Map(Object.entries(options.types ?? {}));
    this.#showType();
  }

  #showType(): void {
    this.#type.value = this.#types.get(this.#column.value) ?? '';
  }

  #read(): FileOptions {
    const chosen = this.#fields
      .filter(({ value }) => value !== '')
      .map(({ name, type, value }) => [name, type === 'number' ? Number(value) : value] as const);
    const types = [...this.#types].filter(([, type]) => type !== '');
    return {
      ...Object.fromEntries(chosen),
      ...(types.length > 0 && { types: Object.fromEntries(types) as FileOptions['types'] }),
    };
  }
}

function copyOfForm(): HTMLFormElement {
  const form = byId('read-options', HTMLFormElement).cloneNode(true) as HTMLFormElement;
  for (const element of [form, ...form.querySelectorAll('[id]')]) element.removeAttribute('id');
  return form;
}
