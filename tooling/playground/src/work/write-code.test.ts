import path from 'node:path';
import * as mangler from '@mangler/mangler';
import fc from 'fast-check';
import ts from 'typescript';
import { expect, it, onTestFinished, vi } from 'vitest';
import countries from 'world-countries/countries.json' with { type: 'json' };
import { runs } from '../../../config/test-helpers.js';
import { EXAMPLES } from '../examples.js';
import { BLANK, type Query } from '../query.js';
import { Workbench } from './workbench.js';

const COUNTRIES = JSON.stringify(countries);

async function play(data: string, parts: Partial<Query>, name = 'countries.json') {
  const bench = new Workbench(() => {});
  await bench.load({ name, blob: new Blob([data]), options: {} });
  const { result, problem } = await bench.run({ ...BLANK, ...parts }, []);
  const { code } = result ?? expect.fail(problem?.message);
  return { code, shown: await (await bench.write('json')).blob.text() };
}

/** What the program prints, when every file that it opens holds `data`. */
async function runCode(code: string, data: string): Promise<string> {
  // Through UTF-8, as a clipboard and a file would take it.
  const { outputText } = ts.transpileModule(Buffer.from(code).toString(), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  let printed = '';
  const modules = { ...mangler, createReadStream: () => data };
  const stdout = { write: (text: string) => (printed += text) };
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running the code is the test
  const start = new Function(
    'exports',
    'require',
    'process',
    `return (async () => {${outputText}})()`,
  );
  await start({}, () => modules, { stdout });
  return printed;
}

const NESTED =
  '{"a": [[1, [2]], {"A": [3, {"a": 4}]}, null], "b": {"a": "x/y", "__proto__": 1}, "c": {"a": []}}';
const QUERIES: Partial<Query>[] = [
  { condition: '{ __proto__: 1 }' },
  { filter: 'a', condition: '/^x\\/\\w{1}$/u' },
  {
    filter: 'a',
    script: 'pick("/y/.test(String($))") toArray()',
    allowRegex: true,
    isAggregate: true,
  },
  {
    filter: 'a',
    script: 'pick(/y/.test(`${$}`))',
    allowRegex: true,
    condition: '{ $type: "string" }',
  },
  { filter: 'a', drilldown: true },
  { filter: 'a', condition: '{ $lt: 9007199254740993 }' },
  { filter: 'a', script: '// only a comment' },
  { filter: 'a', script: 'select([{{a.b}}])', variables: [['a.b', true]] },
  ...['', 'a', '^a[]', 'a.*'].flatMap((filter) =>
    ['', '{ $gt: 1 }'].flatMap((condition) =>
      [false, true].map((on) => ({ filter, condition, wholeArrays: on, ignoreCase: !on })),
    ),
  ),
];

it.each(EXAMPLES)('gives the result of the example "$title"', async ({ query }) => {
  const log = vi.spyOn(console, 'log').mockReturnValue();
  onTestFinished(() => log.mockRestore());
  const { shown, code } = await play(COUNTRIES, query);
  expect(JSON.parse(shown)).not.toEqual([]);
  expect(await runCode(code, COUNTRIES)).toEqual(shown);
});

it.each(QUERIES)('gives the result of %j', async (query) => {
  const { shown, code } = await play(NESTED, query);
  expect(await runCode(code, NESTED)).toEqual(shown);
});

it('carries any text through the filter, the condition, the script and the variables', async () => {
  const pieces = [
    ...'\'"`\\\n\r\0\u2028\u202e😀é',
    '\ud800',
    '${1}',
    '*/',
    '</script>',
    '__proto__',
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: fc.constantFrom(...pieces) }).filter((text) => text.trim() !== ''),
      async (text) => {
        const json = JSON.stringify(text);
        const data = JSON.stringify({ [text]: [{ v: text }, { v: `${text}!` }] });
        const { shown, code } = await play(data, {
          filter: `[${json}]`,
          condition: `{ v: ${json} }`,
          script: `select([$.v, {{v}}, ${json}])`,
          variables: [['v', text]],
        });
        expect(JSON.parse(shown)).toEqual([[text, text, text]]);
        expect(await runCode(code, data)).toEqual(shown);
      },
    ),
    runs(100),
  );
});

it('writes code that passes the strict type check', async () => {
  const played = await Promise.all([
    ...EXAMPLES.map(({ query }) => play(COUNTRIES, query)),
    ...QUERIES.map((query) => play(NESTED, query)),
    ...['', 'limit(1)'].map((script) =>
      play('b,2024\nx,1\ny,2\n', { filter: '^[]', script }, 'a.csv'),
    ),
  ]);
  const codes = played.map(({ code }) => code);
  const files = codes.map((_, at) =>
    path.join(import.meta.dirname, `copied-${at}.ts`).replaceAll('\\', '/'),
  );
  const options: ts.CompilerOptions = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    customConditions: ['@mangler/source'],
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => codes[files.indexOf(file)] ?? ts.sys.readFile(file);
  const program = ts.createProgram(files, options, host);
  const errors = files.flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  );
  expect(errors.map((error) => ts.formatDiagnostic(error, host))).toEqual([]);
});
