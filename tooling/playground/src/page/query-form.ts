import { VOCABULARY } from '@mangler/report/internal';
import { offer, type Draft } from '../draft.js';
import { BLANK } from '../query.js';
import type { Remark } from '../work/remark.js';
import type { Outcome } from '../work/workbench.js';
import { byId, create, setList, setText } from './dom.js';
import { ScriptEditor } from './script-editor.js';
import { VariableForm } from './variable-form.js';

const SWITCHES = ['ignoreCase', 'wholeArrays', 'drilldown', 'isAggregate', 'allowRegex'] as const;

function isOn(id: (typeof SWITCHES)[number]): boolean {
  return byId(id, HTMLInputElement).checked;
}

/** The filter, the condition, the script and its variables, with their errors and notes. */
export class QueryForm {
  readonly #filter = byId('filter', HTMLInputElement);
  readonly #condition = byId('condition', HTMLTextAreaElement);
  readonly #editor: ScriptEditor;
  readonly #variables: VariableForm;
  #written = offer(BLANK);
  #declared: Outcome['declared'];

  constructor(onChange: () => void) {
    this.#editor = new ScriptEditor(byId('script', HTMLElement), onChange);
    this.#variables = new VariableForm(onChange);
    byId('isAggregate', HTMLElement).addEventListener('input', () => this.#showLanguage());
    byId('report-help', HTMLElement).append(
      ...VOCABULARY.flatMap(({ usage, help }) => [create('dt', '', usage), create('dd', '', help)]),
    );
    for (const id of ['filter', 'condition', ...SWITCHES]) {
      byId(id, HTMLElement).addEventListener('input', onChange);
    }
  }

  get draft(): Draft {
    const query = {
      filter: this.#filter.value,
      condition: this.#condition.value,
      script: this.#editor.text,
      variables: this.#variables.values,
      ignoreCase: isOn('ignoreCase'),
      wholeArrays: isOn('wholeArrays'),
      drilldown: isOn('drilldown'),
      isAggregate: isOn('isAggregate'),
      allowRegex: isOn('allowRegex'),
    };
    return { ...this.#written, query };
  }

  set draft(draft: Draft) {
    const { query } = (this.#written = draft);
    this.#filter.value = query.filter;
    this.#condition.value = query.condition;
    this.#variables.values = query.variables;
    for (const id of SWITCHES) byId(id, HTMLInputElement).checked = query[id];
    this.#showLanguage();
    if (this.#editor.text !== query.script) this.#editor.text = query.script;
  }

  show({ problem, notes, variables, declared, result }: Outcome): void {
    this.#declared = declared ?? this.#declared;
    for (const field of ['filter', 'condition', 'script', 'variables'] as const) {
      const message = problem?.field === field ? problem.message : '';
      setText(`${field}-problem`, message);
      byId(field, HTMLElement).ariaInvalid = String(message !== '');
      if (field === 'variables') continue;
      const own = notes.filter((note) => note.field === field);
      setList(
        `${field}-notes`,
        own.map((note) => note.message),
      );
    }
    this.#showLanguage(problem, notes);
    if (variables) this.#variables.show(variables);
    setList('logs', result?.logs ?? []);
  }

  #showLanguage(problem?: Remark, notes?: readonly Remark[]): void {
    const isAggregate = isOn('isAggregate');
    const options = {
      ...this.#declared,
      allowRegex: isOn('allowRegex'),
      ignoreCase: isOn('ignoreCase'),
    };
    this.#editor.show(isAggregate ? undefined : options, problem, notes);
    byId('report-help', HTMLElement).hidden = isAggregate;
    byId('aggregate-help', HTMLElement).hidden = !isAggregate;
  }
}
