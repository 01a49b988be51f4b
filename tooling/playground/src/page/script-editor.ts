import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Compartment } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import { AGGREGATE_WORDS, REPORT_WORDS } from '../vocabulary.js';
import type { Remark } from '../work/remark.js';
import { completeScript, type FieldsAt } from './script-completion.js';
import { scriptLanguage } from './script-language.js';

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
  '.cm-completionDetail': { marginLeft: '0', fontStyle: 'normal', opacity: '0.75' },
  '.cm-lintRange-warning': { backgroundColor: 'var(--warning-ground)' },
  '.cm-lintRange-error': { backgroundColor: 'var(--error-ground)' },
};

/** The editor. Tab is left to the browser, so that the keyboard can always leave it. */
export class ScriptEditor {
  readonly #view: EditorView;
  readonly #language = new Compartment();
  readonly #fieldsAt: FieldsAt;

  constructor(parent: HTMLElement, fieldsAt: FieldsAt, onChange: () => void) {
    this.#fieldsAt = fieldsAt;
    this.#view = new EditorView({
      parent,
      extensions: [
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        lineNumbers(),
        bracketMatching(),
        scriptLanguage(),
        this.#language.of([]),
        EditorView.lineWrapping,
        EditorView.theme(THEME),
        EditorView.contentAttributes.of({
          'aria-label': 'Script',
          'aria-describedby': 'script-problem script-notes',
        }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  set text(insert: string) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  setLanguage(isAggregate: boolean): void {
    const words = isAggregate ? AGGREGATE_WORDS : REPORT_WORDS;
    const override = [completeScript(words, isAggregate, this.#fieldsAt)];
    const effects = this.#language.reconfigure([
      placeholder(words.steps.slice(0, 2).join('  ')),
      autocompletion({ override, icons: false, interactionDelay: 0 }),
    ]);
    this.#view.dispatch({ effects });
  }

  /** Underlines the word at the place of each remark on the script, and clears earlier marks. */
  mark(problem: Remark | undefined, notes: readonly Remark[]): void {
    const { text } = this;
    const marks = [problem, ...notes].flatMap((remark): Diagnostic[] => {
      if (remark?.field !== 'script' || remark.offset === undefined) return [];
      // A mistake at the very end is shown on the last character, where it can be seen.
      const from = Math.max(0, Math.min(remark.offset, text.trimEnd().length - 1));
      const length = /^(?:[\p{ID_Continue}$]+|.)/u.exec(text.slice(from))?.[0].length ?? 0;
      const severity = remark === problem ? 'error' : 'warning';
      return [{ from, to: from + length, severity, message: remark.message }];
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }
}
