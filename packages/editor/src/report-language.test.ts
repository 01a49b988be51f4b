import { CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { ensureSyntaxTree } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { expect, it } from 'vitest';
import { reportLanguage } from './index.js';

const fields = { ship: 'text', shipped: 'date', 'Unit Cost': 'number' } as const;
const stateOf = (doc) =>
  EditorState.create({
    doc,
    selection: { anchor: doc.length },
    extensions: reportLanguage({ fields }),
  });

function complete(doc, explicit = false) {
  const state = stateOf(doc);
  const [source] = state.languageDataAt<(context) => CompletionResult | null>('autocomplete', 0);
  return source!(new CompletionContext(state, doc.length, explicit))?.options;
}

it('offers fields with their types, and steps with a line of help', () => {
  expect(complete('sort($.shi')).toMatchObject([
    { label: 'ship', detail: 'text' },
    { label: 'shipped', detail: 'date' },
  ]);
  expect(complete('sor')).toMatchObject([{ label: 'sort', detail: 'Puts the records in order' }]);
});

it.each(['sort($.ship', 'sort(', 'limit(1) '])('opens no list at %j, unless asked', (doc) => {
  expect(complete(doc)).toBeUndefined();
  expect(complete(doc, true)!.length).toBeGreaterThan(1);
});

it('has no list where nothing fits', () => {
  expect(complete('sort($.zz')).toBeUndefined();
});

it('puts a name with a space in brackets', () => {
  const [option] = complete('sort($.u')!;
  let state = stateOf('sort($.u');
  const view = { state, dispatch: (change) => (state = state.update(change).state) };
  (option!.apply as (view, option) => void)(view, option);
  expect(state.doc.toString()).toBe('sort($["Unit Cost"]');
  expect(state.selection.main.head).toBe(state.doc.length);
});

it('colours calls, text, numbers, variables and comments', () => {
  const doc = 'pick($.größe > 1_000) // a\n/* b\nc */ sort("x\\"y\nlimit({{n}})';
  const found: string[][] = [];
  ensureSyntaxTree(stateOf(doc), doc.length, 5000)!.iterate({
    enter: ({ name, from, to }) => void found.push([name, doc.slice(from, to)]),
  });
  expect(found.slice(1)).toEqual([
    ['keyword', 'pick'],
    ['number', '1_000'],
    ['comment', '// a'],
    ['comment', '/* b'],
    ['comment', 'c */'],
    ['keyword', 'sort'],
    ['string', '"x\\"y'],
    ['keyword', 'limit'],
    ['atom', '{{n}}'],
  ]);
});

it('refuses a bad option at once', () => {
  expect(() => reportLanguage({ fields: { a: 'string' as 'text' } })).toThrow('"fields"');
});
