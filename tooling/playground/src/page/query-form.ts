import type { Query } from '../work/query.js';
import type { Outcome } from '../work/workbench.js';
import { byId, setList, setText } from './dom.js';
import { ScriptEditor } from './script-editor.js';
import { VariableForm } from './variable-form.js';

const SWITCHES = ['ignoreCase', 'wholeArrays', 'allowRegex'] as const;

/** The filter, the condition, the script and its variables, with their errors. */
export class QueryForm {
  readonly #filter = byId('filter', HTMLInputElement);
  readonly #condition = byId('condition', HTMLTextAreaElement);
  readonly #editor: ScriptEditor;
  readonly #variables: VariableForm;

  constructor(onChange: () => void) {
    this.#editor = new ScriptEditor(byId('script', HTMLElement), onChange);
    this.#variables = new VariableForm(onChange);
    for (const id of ['filter', 'condition', ...SWITCHES]) {
      byId(id, HTMLElement).addEventListener('input', onChange);
    }
  }

  read(): Query {
    const isOn = (id: (typeof SWITCHES)[number]): boolean => byId(id, HTMLInputElement).checked;
    return {
      filter: this.#filter.value,
      condition: this.#condition.value,
      script: this.#editor.text,
      variables: this.#variables.values,
      ignoreCase: isOn('ignoreCase'),
      wholeArrays: isOn('wholeArrays'),
      allowRegex: isOn('allowRegex'),
    };
  }

  write(query: Query): void {
    this.setFilter(query.filter);
    this.#condition.value = query.condition;
    this.#variables.values = query.variables;
    for (const id of SWITCHES) byId(id, HTMLInputElement).checked = query[id];
    this.#editor.text = query.script;
  }

  setFilter(filter: string): void {
    this.#filter.value = filter;
  }

  show({ problem, variables, result }: Outcome): void {
    for (const field of ['filter', 'condition', 'script', 'variables'] as const) {
      const message = problem?.field === field ? problem.message : '';
      setText(`${field}-problem`, message);
      byId(field, HTMLElement).ariaInvalid = String(message !== '');
    }
    this.#editor.mark(problem?.field === 'script' ? problem : undefined);
    if (variables) this.#variables.show(variables);
    setList('logs', result?.logs ?? []);
  }
}
