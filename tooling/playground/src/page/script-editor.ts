import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { forceLinting, linter, type Diagnostic } from '@codemirror/lint';
import { Compartment } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { reportLanguage } from '@mangler/editor';
import { scriptColors } from '@mangler/editor/internal';
import type { ReportOptions } from '@mangler/mangler';
import type { Remark } from '../work/remark.js';

const THEME = {
  '&': { minHeight: '7rem', maxHeight: '22rem' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.55', flexGrow: '1' },
  '.cm-content': { caretColor: 'var(--text)', padding: '8px 0' },
  '.cm-gutters': { background: 'none', border: 'none', color: 'var(--muted)' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-tooltip': { background: 'var(--panel)', border: '1px solid var(--edge)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--mono)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent)',
    color: 'var(--on-accent)',
  },
  '.cm-lintRange-warning': { backgroundColor: 'var(--warning-ground)' },
  '.cm-lintRange-error': { backgroundColor: 'var(--error-ground)' },
};

/** The editor. Tab is left to the browser, so that the keyboard can always leave it. */
export class ScriptEditor {
  readonly #view: EditorView;
  readonly #language = new Compartment();
  /** What the last run said of the script, for as long as the script stays as it was. */
  #marks: Diagnostic[] = [];

  constructor(parent: HTMLElement, onChange: () => void) {
    this.#view = new EditorView({
      parent,
      extensions: [
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        lineNumbers(),
        bracketMatching(),
        autocompletion({ interactionDelay: 0 }),
        this.#language.of([]),
        linter(() => this.#marks, {
          needsRefresh: ({ transactions }) => transactions.some((one) => one.reconfigured),
          markerFilter: (all) => this.#confirmed(all),
        }),
        EditorView.lineWrapping,
        EditorView.theme(THEME),
        EditorView.contentAttributes.of({
          'aria-label': 'Script',
          'aria-describedby': 'script-problem script-notes',
        }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged) return;
          this.#marks = [];
          onChange();
        }),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  /**
   * Takes the options of a report, or none for the Aggregate.js language, and underlines the word
   * at the place of each remark on the script.
   */
  show(options: ReportOptions | undefined, problem?: Remark, notes: readonly Remark[] = []): void {
    const { state } = this.#view;
    const last = this.text.trimEnd().length - 1;
    this.#marks = [problem, ...notes].flatMap((remark): Diagnostic[] => {
      if (remark?.field !== 'script' || remark.offset === undefined || last < 0) return [];
      // A mistake at the very end is shown on the last character, where it can be seen.
      const from = Math.min(remark.offset, last);
      const to = Math.max(from + 1, state.wordAt(from)?.to ?? 0);
      const severity = remark === problem ? 'error' : 'warning';
      return [{ from, to, severity, message: remark.message }];
    });
    const language = options
      ? [reportLanguage(options), placeholder('pick($.n > 1)  select({ a: $.b })')]
      : [scriptColors(), placeholder('pick("$.n > 1")  select("{ a: $.b }")')];
    this.#view.dispatch({ effects: this.#language.reconfigure(language) });
    forceLinting(this.#view);
  }

  /**
   * The editor's fields are those of a sample, and it would mark a rare one as a slip. So its own
   * problems are shown only beside an error of the run's, which knows no more than the first.
   */
  #confirmed(all: readonly Diagnostic[]): Diagnostic[] {
    const error = this.#marks.find(({ severity }) => severity === 'error');
    return all.filter((one) => this.#marks.includes(one) || (error && one.from !== error.from));
  }
}
