import { formatNamed } from './formats.js';
import { keyLiteral, literal, templateLiteral } from './literal.js';
import { conditionOf } from './matches.js';
import type { Recipe } from './recipe.js';
import { bind, type ScriptRun } from './script.js';
import type { RecipeFile } from './source.js';

/** The arguments that read a file. A format beside JSON and CSV is a value, which is imported. */
function sourceAndOptions({ path, options, format }: RecipeFile): string {
  const { format: chosen, ...others } = options;
  const last = formatNamed(format) ? format : chosen && literal(chosen);
  const entries = literal({ name: path, ...others }).slice(0, -2);
  return `createReadStream(${literal(path)}), ${entries}${last ? `, format: ${last}` : ''} }`;
}

/** Only a stream of records can be given the name of their source. */
function isStreamed({ options, isList }: RecipeFile): boolean {
  return isList && options.sourceColumn !== undefined;
}

function fileLines(file: RecipeFile): string[] {
  if (!isStreamed(file)) return [`const file = await readValue(${sourceAndOptions(file)});`];
  return [
    `const stream = readRecords(${sourceAndOptions(file)});`,
    'const file = { value: await stream.toArray(), columns: stream.columns };',
  ];
}

function lastArgument(options: readonly (string | false)[]): string {
  const given = options.filter(Boolean);
  return given.length > 0 ? `, { ${given.join(', ')} }` : '';
}

function tableLines({ tables }: Recipe): string[] {
  const entries = tables.map(([name, file]) => {
    const value = isStreamed(file)
      ? `(await readRecords(${sourceAndOptions(file)}).toArray())`
      : `(await readValue(${sourceAndOptions(file)})).value`;
    const inside = file.at ? `extract(${value}, ${literal(file.at)})` : `[${value}]`;
    return `  ${keyLiteral(name)}: ${file.isList ? `${value} as unknown[]` : inside},`;
  });
  return entries.length > 0 ? ['const tables = {', ...entries, '};'] : [];
}

function reportLines(recipe: Recipe, run: ScriptRun): string[] {
  const { query, tables, hasColumns } = recipe;
  const records = hasColumns ? 'Object.assign(records, { columns: file.columns })' : 'records';
  const options = lastArgument([
    tables.length > 0 && 'tables',
    query.ignoreCase && 'ignoreCase: true',
    query.allowRegex && 'allowRegex: true',
  ]);
  return [
    ...tableLines(recipe),
    `const result = runReport(script, ${records}, ${literal(bind(run.variables))}${options});`,
    'for (const { message } of result.notes) console.warn(message);',
  ];
}

function pipelineLines({ query }: Recipe, run: ScriptRun): string[] {
  const options = lastArgument([query.allowRegex && 'allowRegex: true']);
  const call = `executePipeline(script, records, ${literal(bind(run.variables))}${options})`;
  return [
    `const result = ${Array.isArray(run.value) ? `${call} as Iterable<unknown>` : `[${call}]`};`,
  ];
}

function resultLines(recipe: Recipe): string[] {
  const { query, run, hasColumns } = recipe;
  if (!run) {
    return [
      `const result = ${hasColumns ? '{ rows: records, columns: file.columns }' : 'records'};`,
    ];
  }
  return [
    `const script = ${templateLiteral(query.script)};`,
    ...(query.isAggregate ? pipelineLines : reportLines)(recipe, run),
  ];
}

/** A TypeScript program for Node that reads the files, and prints the result as JSON. */
export function writeCode(recipe: Recipe): string {
  const { file, query, run } = recipe;
  const condition = conditionOf(query);
  const hasTest = condition !== undefined;
  const files = [file, ...recipe.tables.map(([, table]) => table)];
  const imports = [
    hasTest && 'compileQuery',
    'extract',
    ...files.map((one) => (isStreamed(one) ? 'readRecords' : 'readValue')),
    ...files.map(({ format }) => formatNamed(format)?.name),
    run && (query.isAggregate ? 'executePipeline' : 'runReport'),
    'writeRecords',
  ].filter(Boolean);
  const options = lastArgument([
    hasTest && 'test',
    query.ignoreCase && 'ignoreCase: true',
    query.wholeArrays && "method: 'push'",
    query.drilldown && 'drilldown: true',
  ]);
  const isList = !run || Array.isArray(run.value);
  return [
    "import { createReadStream } from 'node:fs';",
    `import { ${[...new Set(imports)].sort().join(', ')} } from '@mangler/mangler';`,
    '',
    ...fileLines(file),
    ...(hasTest ? [`const test = compileQuery(${literal(condition)});`] : []),
    `const records = extract(file.value, ${literal(query.filter)}${options});`,
    '',
    ...resultLines(recipe),
    '',
    `for await (const text of writeRecords(result${isList ? ", { format: 'json', indent: 2 }" : ''})) {`,
    '  process.stdout.write(text);',
    '}',
    '',
  ].join('\n');
}
