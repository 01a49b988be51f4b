import type { Variable } from '@mangler/mangler';
import type { Query } from '../query.js';
import { variableValue } from '../variable-value.js';
import { byId, create } from './dom.js';

/** A box for each of the script's variables. */
export class VariableForm {
  readonly #form = byId('variables', HTMLElement);
  readonly #onChange: () => void;
  /** Kept for names that are gone too, since a name comes and goes while it is being edited. */
  #typed = new Map<string, string>();
  #shown = '';

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get values(): Query['variables'] {
    return [...this.#typed];
  }

  set values(values: Query['variables']) {
    this.#typed = new Map(values);
    this.show([]);
  }

  show(variables: readonly Variable[]): void {
    const key = JSON.stringify(variables);
    // Building it again would take the focus from the box that is being typed in.
    if (key === this.#shown) return;
    this.#shown = key;
    this.#form.replaceChildren(...variables.map((variable) => this.#field(variable)));
  }

  #field({ name, label }: Variable): HTMLElement {
    const input = create('input', '');
    const kind = create('span', 'kind');
    const showKind = (): void => {
      const type = typeof variableValue(input.value);
      kind.textContent =
        input.value.trim() && (type === 'string' ? 'text' : type === 'boolean' ? type : 'number');
    };
    Object.assign(input, {
      value: this.#typed.get(name) ?? '',
      spellcheck: false,
      ariaLabel: label,
    });
    input.addEventListener('input', () => {
      this.#typed.set(name, input.value);
      showKind();
      this.#onChange();
    });
    showKind();
    return create('label', '', create('span', 'caption', label, kind), input);
  }
}
