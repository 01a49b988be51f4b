import {
  insertCompletionText,
  pickedCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { Facet } from '@codemirror/state';
import { analyzeReport, type ReportCompletion, type ReportOptions } from '@mangler/report';

/** A list opens by itself only after the start of a name, or where a field or a table must follow. */
const INVITES = /(?:[\p{L}_][\p{ID_Continue}]*|\.|[[(]["'][^"']*)$/u;

/**
 * The options lie in the editor's state, so that new ones need no new source of completions. CodeMirror
 * starts an open list anew for a new source: the user's choice is lost, and Enter misses it for a moment.
 */
export const completionOptions: Facet<ReportOptions | undefined> = /* @__PURE__ */ Facet.define();

function toOption({ label, kind, detail, usage, edit }: ReportCompletion): Completion {
  return {
    label,
    type: kind,
    detail,
    info: usage,
    apply(view, option) {
      view.dispatch({
        ...insertCompletionText(view.state, edit.text, edit.from, edit.to),
        annotations: pickedCompletion.of(option),
      });
    },
  };
}

/** Completes steps, functions, tables and the fields that reach the cursor's step. */
export function completeReport(context: CompletionContext): CompletionResult | null {
  const { state, pos, explicit } = context;
  if (!explicit && !context.matchBefore(INVITES)) return null;
  const [options] = state.facet(completionOptions);
  const { completions } = analyzeReport(state.doc.toString(), { ...options, offset: pos });
  // After a whole name, Enter is for a new line, and must not take a longer name.
  const isWhole = completions.some(({ edit }) => state.sliceDoc(edit.from, edit.to) === edit.text);
  if (completions.length === 0 || (isWhole && !explicit)) return null;
  const from = Math.max(...completions.map(({ edit }) => edit.from));
  return { from, options: completions.map(toOption), filter: false };
}
