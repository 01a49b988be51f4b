import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers, placeholder } from '@codemirror/view';
import type { Problem } from '../work/query.js';
import { scriptLanguage } from './script-language.js';

const THEME = {
  '&': { minHeight: '7rem', maxHeight: '22rem' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.55', flexGrow: '1' },
  '.cm-content': { caretColor: 'var(--text)', padding: '8px 0' },
  '.cm-gutters': { background: 'none', border: 'none', color: 'var(--muted)' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-tooltip': { background: 'var(--panel)', border: '1px solid var(--edge)' },
  '.cm-lintRange-error': { backgroundColor: 'var(--error-ground)' },
};

/** The editor. Tab is left to the browser, so that the keyboard can always leave it. */
export class ScriptEditor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, onChange: () => void) {
    this.#view = new EditorView({
      parent,
      extensions: [
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        lineNumbers(),
        bracketMatching(),
        scriptLanguage(),
        placeholder('pick("$.price > 10")  sort("$.price")'),
        EditorView.lineWrapping,
        EditorView.theme(THEME),
        EditorView.contentAttributes.of({
          'aria-label': 'Script',
          'aria-describedby': 'script-problem',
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

  /** Underlines the word at the problem's place, or with no problem clears the mark. */
  mark(problem: Problem | undefined): void {
    const marks: Diagnostic[] = [];
    if (problem?.offset !== undefined) {
      const { text } = this;
      // A mistake at the very end is shown on the last character, where it can be seen.
      const from = Math.max(0, Math.min(problem.offset, text.trimEnd().length - 1));
      const length = /^(?:[\w$]+|.)/u.exec(text.slice(from))?.[0].length ?? 0;
      marks.push({ from, to: from + length, severity: 'error', message: problem.message });
    }
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }
}
