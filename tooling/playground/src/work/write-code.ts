import { keyLiteral, literal, templateLiteral } from './literal.js';
import { conditionOf } from './matches.js';
import type { Recipe, RecipeFile } from './recipe.js';
import { bind, type ScriptRun } from './script.js';

function reading({ path, options }: RecipeFile): string {
  return `await readValue(createReadStream(${literal(path)}), ${literal({ name: path, ...options })})`;
}

function lastArgument(options: readonly (string | false)[]): string {
  const given = options.filter(Boolean);
  return given.length > 0 ? `, { ${given.join(', ')} }` : '';
}

function tableLines({ tables }: Recipe): string[] {
  const entries = tables.map(([name, file]) => {
    const value = `(${reading(file)}).value`;
    return `  ${keyLiteral(name)}: ${file.isList ? `${value} as unknown[]` : `[${value}]`},`;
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
  const imports = [
    hasTest && 'compileQuery',
    'extract',
    'readValue',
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
    `import { ${imports.sort().join(', ')} } from '@mangler/mangler';`,
    '',
    `const file = ${reading(file)};`,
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
