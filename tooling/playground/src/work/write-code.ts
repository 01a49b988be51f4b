import { literal, templateLiteral } from './literal.js';
import { conditionOf, type Query, type ScriptRun } from './query.js';

function scriptLines(query: Query, { variables, isOpenEnded }: ScriptRun): string[] {
  const options = query.allowRegex ? ', { allowRegex: true }' : '';
  const call = `executePipeline(script, records, ${literal(variables)}${options})`;
  if (!isOpenEnded) return [`  return ${call};`];
  return [`  const result = ${call};`, '  return [...(result as Iterable<unknown>)];'];
}

/** A TypeScript module whose `report(data)` gives what the query gave. */
export function writeCode(query: Query, run: ScriptRun | undefined): string {
  const condition = conditionOf(query);
  const parsed = condition !== undefined;
  const imports = [parsed && 'compileQuery', run && 'executePipeline', 'extract'].filter(Boolean);
  const options = [
    parsed && 'test',
    query.ignoreCase && 'ignoreCase: true',
    query.wholeArrays && "method: 'push'",
  ].filter(Boolean);
  const last = options.length > 0 ? `, { ${options.join(', ')} }` : '';
  const extraction = `extract(data, ${literal(query.filter)}${last})`;
  return [
    `import { ${imports.join(', ')} } from '@mangler/mangler';`,
    '',
    ...(parsed ? [`const test = compileQuery(${literal(condition)});`, ''] : []),
    ...(run ? [`const script = ${templateLiteral(query.script)};`, ''] : []),
    '/** `data` is the parsed file. "Save as JSON" gives it as the playground read it. */',
    'export function report(data: unknown): unknown {',
    ...(run
      ? [`  const records = ${extraction};`, ...scriptLines(query, run)]
      : [`  return ${extraction};`]),
    '}',
    '',
  ].join('\n');
}
