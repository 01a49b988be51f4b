import type { ReadOptions } from '@mangler/mangler';

/** A form with a field for each option of reading, named after it. */
export class ReadOptionsForm {
  readonly #fields: readonly (HTMLSelectElement | HTMLInputElement)[];
  /** The one option that has no field here. It stays as it is. */
  #types: ReadOptions['types'];

  constructor(form: HTMLFormElement, onChange: (options: ReadOptions) => void) {
    this.#fields = [...form.querySelectorAll<HTMLSelectElement | HTMLInputElement>('[name]')];
    form.addEventListener('submit', (event) => event.preventDefault());
    form.addEventListener('change', () =>
      onChange({ ...this.#read(), ...(this.#types && { types: this.#types }) }),
    );
  }

  show(options: ReadOptions): void {
    this.#types = options.types;
    const values = options as Record<string, string | number | undefined>;
    for (const field of this.#fields) {
      const value = String(values[field.name] ?? '');
      field.value = value;
      if (field.value === value) continue;
      // A file may ask about a separator that is not listed.
      field.append(new Option(value));
      field.value = value;
    }
  }

  #read(): ReadOptions {
    const chosen = this.#fields.filter(({ value }) => value !== '');
    return Object.fromEntries(
      chosen.map(({ name, type, value }) => [name, type === 'number' ? Number(value) : value]),
    );
  }
}
