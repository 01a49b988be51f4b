import path from 'node:path';
import * as editor from '@mangler/editor';
import * as library from '@mangler/mangler';
import * as mongodb from '@mangler/mongodb';
import * as node from '@mangler/node';
import * as view from '@mangler/view';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { useScratchFolder } from '../../config/scratch-folder.js';
import { codeOfPage, examplesIn, pages, read, sources } from './pages.js';
import { runExample, shownResult } from './run-example.js';

// Some examples save files.
useScratchFolder();

const named = Object.fromEntries(Object.entries(library).filter(([name]) => name !== 'default'));
const runnable = pages.filter(codeOfPage);

it.each(runnable)('runs the examples of %s', (page) => runExample(codeOfPage(page)));

it.each(sources.filter((file) => examplesIn(file).length > 0))(
  'runs the TSDoc examples of %s',
  async (file) => {
    for (const example of examplesIn(file))
      await runExample(example, { ...editor, ...mongodb, ...node, ...view, ...named });
  },
);

it.each(['1 + 1; // 3', '[1];\n// => [\n//   2,\n// ]', "1; // throws 'limit'"])(
  'fails on %j',
  async (code) => {
    await expect(runExample(code)).rejects.toMatchObject({ code: 'ERR_ASSERTION' });
  },
);

it('compiles the examples of the pages, but for the calls shown to throw', () => {
  const files = new Map(
    runnable.map((page) => [
      path.join(import.meta.dirname, `${page.replaceAll('/', '-')}.ts`),
      codeOfPage(page),
    ]),
  );
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    // The tests run in a scratch folder, where these would be sought.
    typeRoots: [path.join(import.meta.dirname, '../../../node_modules/@types')],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...files.keys()], options, host);
  const faults = ts.getPreEmitDiagnostics(program).filter(({ file, start }) => {
    const statement = file?.statements.find(({ end }) => end > start);
    return !(statement && shownResult(file.text, statement)?.startsWith('throws'));
  });
  expect(ts.formatDiagnostics(faults, host)).toBe('');
});

it('has a TSDoc example, and a place in the manual, for every export', () => {
  const examples = sources.flatMap(examplesIn).join('\n');
  const manual = pages
    .filter((page) => page.startsWith('docs'))
    .map(read)
    .join('\n');
  const absentFrom = (text, before) =>
    Object.keys(named).filter((name) => !new RegExp(`${before}${name}\\b`).test(text));
  // `findOne` is `first` under another name, and shows its documentation.
  expect([absentFrom(examples, '\\b'), absentFrom(manual, '`')]).toEqual([['findOne'], []]);
});
