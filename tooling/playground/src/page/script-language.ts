import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

/** Colours a script's steps and functions, strings, variables and comments. Checking it is the library's job. */
export function scriptLanguage(): Extension {
  const language = StreamLanguage.define<{ closer: string }>({
    startState: () => ({ closer: '' }),
    languageData: { commentTokens: { line: '//' } },
    token(stream, state) {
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
      if (stream.match(/^[a-z_$][\w$]*/i)) return stream.peek() === '(' ? 'keyword' : null;
      if (stream.match(/^-?\d[\d.]*/)) return 'number';
      const next = stream.next();
      if (next !== '"' && next !== "'" && next !== '`') return null;
      state.closer = next;
      return 'string';
    },
  });
  const colours = HighlightStyle.define([
    { tag: tags.comment, color: 'var(--muted)' },
    { tag: tags.keyword, color: 'var(--accent)', fontWeight: '600' },
    { tag: tags.number, color: 'var(--number)' },
    { tag: tags.atom, color: 'var(--warning)', background: 'var(--warning-ground)' },
  ]);
  return [language, syntaxHighlighting(colours)];
}
