import type {
  Completion,
  CompletionContext,
  CompletionResult,
  CompletionSource,
} from '@codemirror/autocomplete';
import type { Offer, Vocabulary } from '../vocabulary.js';

/** Gives the names of the fields that lie at these keys of a record. */
export type FieldsAt = (keys: readonly string[]) => Promise<string[]>;

const NAME = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const WORD = /^[\p{ID_Continue}$]*$/u;
/** `$`, the steps from it, and the start of one more name. */
const FIELD =
  /\$((?:\??\.\p{ID_Continue}+|\[(?:"[^"]*"|'[^']*'|\d+)\])*)(\??)\.(\p{ID_Continue}*)$/u;
const KEY = /\.(\p{ID_Continue}+)|\[["'](.*?)["']\]/gu;
/** What holds no code: comments, variables and quoted text, closed or not. */
const NO_CODE = /\/\/.*|\/\*[^]*?(?:\*\/|$)|\{\{[^{}]*(?:\}\}|$)|(["'`])(?:\\.|(?!\1)[^\\])*\1?/g;

/** Where the end of this text lies. */
function placeAtEnd(text: string): 'step' | 'formula' | 'quoted' | 'elsewhere' {
  // What is still open at the end swallows this mark.
  const marked = `${text}\0`;
  const open = [...marked.matchAll(NO_CODE)].find(([part]) => part.endsWith('\0'));
  if (open) return open[1] ? 'quoted' : 'elsewhere';
  const code = text.replace(NO_CODE, '');
  return code.split('(').length > code.split(')').length ? 'formula' : 'step';
}

function toWord({ usage, help }: Offer): Completion {
  const label = usage.slice(0, usage.indexOf('('));
  return {
    label,
    detail: usage.slice(label.length),
    info: help,
    apply: label + (usage.endsWith('()') ? '()' : '('),
  };
}

/** A name that cannot follow a dot goes in brackets, in place of the dot unless that is of `?.`. */
function toField(name: string, keepsDot: boolean, isQuoted: boolean): Completion {
  if (NAME.test(name)) return { label: name };
  const json = JSON.stringify(name);
  const insert = `[${isQuoted ? JSON.stringify(json).slice(1, -1) : json}]`;
  return {
    label: name,
    apply(view, _, start, to) {
      const from = keepsDot ? start : start - 1;
      view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + insert.length } });
    },
  };
}

/** Completes steps, functions and field names. `isQuoted` says that formulas are in quotes. */
export function completeScript(
  words: Vocabulary,
  isQuoted: boolean,
  fieldsAt: FieldsAt,
): CompletionSource {
  return async ({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> => {
    const before = state.sliceDoc(0, pos);
    const place = placeAtEnd(before);
    if (place !== 'step' && place !== (isQuoted ? 'quoted' : 'formula')) return null;

    const near = before.slice(-500);
    const [field, path = '', optional, start = ''] = FIELD.exec(near) ?? [];
    if (field) {
      const keys = Array.from(path.matchAll(KEY), ([, bare, quoted]) => bare ?? quoted ?? '');
      // Work that was cancelled has no names to give.
      const names = await fieldsAt(keys).catch(() => []);
      const options = names.map((name) => toField(name, optional === '?', isQuoted));
      return { from: pos - start.length, options, validFor: WORD };
    }

    const word = (place === 'step' ? /\w*$/ : /[\w$.]*$/).exec(near)![0];
    if (word ? !/^[a-z]/i.test(word) : !explicit) return null;
    const options = (place === 'step' ? words.steps : words.functions).map(toWord);
    // Only words that start so, or Enter after a column's name would put a function there.
    const typed = word.toLowerCase();
    return {
      from: pos - word.length,
      options: options.filter(({ label }) => label.toLowerCase().startsWith(typed)),
    };
  };
}
