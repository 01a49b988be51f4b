import { autocompletion } from '@codemirror/autocomplete';
import { linter } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { analyzeReport, type ReportOptions } from '@mangler/report';
import { completeReport, completionOptions } from './complete-report.js';
import { scriptColors } from './script-colors.js';

/** The milliseconds after the last key at which a script is checked. */
const CHECK_DELAY = 400;

const THEME = {
  '.cm-tooltip-autocomplete .cm-completionDetail': {
    marginLeft: '1em',
    fontStyle: 'normal',
    opacity: '0.75',
  },
  '.cm-tooltip-lint': { maxWidth: 'min(40em, 90vw)' },
};

/**
 * A CodeMirror extension for a report's script, given the options that it will be compiled with. The
 * CSS variables `--mangler-code-call`, `--mangler-code-text`, `--mangler-code-number`, `--mangler-code-variable` and
 * `--mangler-code-comment` set its colours.
 *
 * @throws ManglerError for a bad option.
 * @example
 * const extensions = [reportLanguage({ fields: { total: 'number', due: 'date' } })];
 */
export function reportLanguage(options?: ReportOptions): Extension {
  // CodeMirror would only log a refusal of the options, once the author has started to type.
  analyzeReport('', options);
  return [
    scriptColors({ autocomplete: completeReport }),
    completionOptions.of(options),
    autocompletion({ icons: false }),
    linter(({ state }) => analyzeReport(state.doc.toString(), options).problems, {
      delay: CHECK_DELAY,
    }),
    EditorView.baseTheme(THEME),
  ];
}
