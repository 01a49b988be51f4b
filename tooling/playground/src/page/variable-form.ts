import { renderForm, type FormVariable } from '@mangler/view';
import type { Query } from '../query.js';
import { byId } from './dom.js';

/** A field for each of the script's variables. */
export class VariableForm {
  readonly #onChange: () => void;
  /** Kept for names that are gone too, since a name comes and goes while it is being edited. */
  #values: Readonly<Record<string, unknown>> = {};
  #shown = '';

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get values(): Query['variables'] {
    return Object.entries(this.#values);
  }

  set values(values: Query['variables']) {
    this.#values = Object.fromEntries(values);
    this.show([]);
  }

  show(variables: readonly FormVariable[]): void {
    const key = JSON.stringify(variables);
    // Building it again would take the focus from the field that is being typed in.
    if (key === this.#shown) return;
    this.#shown = key;
    const onChange = (values: Record<string, unknown>): void => {
      this.#values = values;
      this.#onChange();
    };
    const form = renderForm({ variables }, { values: this.#values, onChange });
    byId('variables', HTMLElement).replaceChildren(...(variables.length > 0 ? [form] : []));
  }
}
