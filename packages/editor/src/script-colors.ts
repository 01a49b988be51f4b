import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

/** Colours a script's steps and functions, strings, variables and comments. */
export function scriptColors(languageData: object = {}): Extension {
  const language = StreamLanguage.define<{ closer: string }>({
    startState: () => ({ closer: '' }),
    languageData: { commentTokens: { line: '//' }, ...languageData },
    token(stream, state) {
      // Only a template goes on past its line, so a quote that is left open spoils no other.
      if (stream.sol() && /^["']$/.test(state.closer)) state.closer = '';
      if (state.closer === '*/') {
        if (stream.match(/^.*?\*\//)) state.closer = '';
        else stream.skipToEnd();
        return 'comment';
      }
      if (stream.match(/^\{\{[^{}]*\}\}/)) return 'atom';
      if (state.closer) {
        if (!stream.match(/^\\./) && stream.next() === state.closer) state.closer = '';
        return 'string';
      }
      if (stream.match(/^\/\/.*/)) return 'comment';
      if (stream.match('/*')) {
        state.closer = '*/';
        return 'comment';
      }
      if (stream.match(/^[\p{L}_$][\p{ID_Continue}$]*/u))
        return stream.peek() === '(' ? 'keyword' : null;
      if (stream.match(/^\d[\d._]*/)) return 'number';
      const next = stream.next();
      if (next !== '"' && next !== "'" && next !== '`') return null;
      state.closer = next;
      return 'string';
    },
  });
  const colours = HighlightStyle.define([
    { tag: tags.comment, color: 'var(--mangler-code-comment, #667085)' },
    { tag: tags.keyword, color: 'var(--mangler-code-call, #1d5fc4)', fontWeight: '600' },
    { tag: tags.string, color: 'var(--mangler-code-text, #17703a)' },
    { tag: tags.number, color: 'var(--mangler-code-number, #8a3ab9)' },
    { tag: tags.atom, color: 'var(--mangler-code-variable, #9a5200)', fontWeight: '600' },
  ]);
  return [language, syntaxHighlighting(colours)];
}
