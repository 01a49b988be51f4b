import path from 'node:path';
import * as mangler from '@mangler/mangler';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, it, onTestFinished, vi } from 'vitest';
import countries from 'world-countries/countries.json' with { type: 'json' };
import { runs } from '../../../config/test-helpers.js';
import { BLANK, EXAMPLES } from '../examples.js';
import { findMatches, prepareScript, type Query } from './query.js';
import { writeCode } from './write-code.js';

function play(data: unknown, parts: Partial<Query>) {
  const query = { ...BLANK, ...parts };
  const { values } = findMatches(data, query);
  const run = prepareScript(query)?.run(values);
  return { shown: run ? run.value : values, code: writeCode(query, run) };
}

function runCode(code: string, data: unknown): unknown {
  // Through UTF-8, as a clipboard and a file would take it.
  const { outputText } = ts.transpileModule(Buffer.from(code).toString(), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const module = { report: (_: unknown): unknown => expect.fail('The code exports no report') };
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running the code is the test
  new Function('exports', 'require', outputText)(module, () => mangler);
  return module.report(data);
}

const NESTED = JSON.parse(
  '{"a": [[1, [2]], {"A": [3, {"a": 4}]}, null], "b": {"a": "x/y", "__proto__": 1}, "c": {"a": []}}',
);
const QUERIES: Partial<Query>[] = [
  { condition: '{ __proto__: 1 }' },
  { filter: 'a', condition: '/^x\\/\\w{1}$/u' },
  { filter: 'a', script: 'pick("/y/.test(String($))") toArray()', allowRegex: true },
  { filter: 'a', script: '// only a comment' },
  { filter: 'a', script: 'select("{{a.b}}")', variables: new Map([['a.b', 'true']]) },
  ...['', 'a', '^a[]', 'a.*'].flatMap((filter) =>
    ['', '{ $gt: 1 }'].flatMap((condition) =>
      [false, true].map((on) => ({ filter, condition, wholeArrays: on, ignoreCase: !on })),
    ),
  ),
];

it.each(EXAMPLES)('gives the result of the example "$title"', ({ query }) => {
  const log = vi.spyOn(console, 'log').mockReturnValue();
  onTestFinished(() => log.mockRestore());
  const { shown, code } = play(countries, query);
  expect(shown).not.toEqual([]);
  expect(runCode(code, countries)).toEqual(shown);
});

it.each(QUERIES)('gives the result of %j', (query) => {
  const { shown, code } = play(NESTED, query);
  expect(runCode(code, NESTED)).toEqual(shown);
});

it('carries any text through the filter, the condition, the script and the variables', () => {
  const pieces = [
    ...'\'"`\\\n\r\0\u2028\u202e😀é',
    '\ud800',
    '${1}',
    '*/',
    '</script>',
    '__proto__',
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces) }), (text) => {
      const json = JSON.stringify(text);
      const data = { [text]: [{ v: text }, { v: `${text}!` }] };
      const { shown, code } = play(data, {
        filter: `[${json}]`,
        condition: `{ v: ${json} }`,
        script: `select("[$.v, {{v}}, ${json.replace(/["\\]/g, '\\$&')}]")`,
        variables: new Map([['v', `"${text}"`]]),
      });
      expect(shown).toEqual([[text, text, text]]);
      expect(runCode(code, data)).toEqual(shown);
    }),
    runs(100),
  );
});

it('writes code that passes the strict type check', () => {
  const codes = [
    ...EXAMPLES.map(({ query }) => play(countries, query).code),
    ...QUERIES.map((query) => play(NESTED, query).code),
  ];
  const files = codes.map((_, at) =>
    path.join(import.meta.dirname, `copied-${at}.ts`).replaceAll('\\', '/'),
  );
  const options: ts.CompilerOptions = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    customConditions: ['@mangler/source'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => codes[files.indexOf(file)] ?? ts.sys.readFile(file);
  const program = ts.createProgram(files, options, host);
  const errors = files.flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  );
  expect(errors.map((error) => ts.formatDiagnostic(error, host))).toEqual([]);
});
