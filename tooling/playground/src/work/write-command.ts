import { countsFromEnd } from '@mangler/path/internal';
import { conditionOf } from './matches.js';
import type { Recipe } from './recipe.js';
import type { FileOptions } from './source.js';

/** A command line, or why there is none. */
export type Command = { readonly line: string } | { readonly obstacle: string };

/** One word for a POSIX shell, with nothing live in it. */
function word(text: string): string {
  return /^[\w.,:/+@%-][\w.,:=/+@%-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function flag(name: string, value: string | number): string {
  return `--${name} ${word(String(value))}`;
}

/** Unlike a word that starts with a dash, this cannot be taken for a flag. */
function fileWord(path: string): string {
  return word(path.startsWith('-') ? `./${path}` : path);
}

function readFlags({ types = {}, ...options }: FileOptions): string[] {
  return [
    ...Object.entries(options as Record<string, string | number>).map(([name, value]) => {
      const spelled = name === 'format' ? 'from' : name.replace(/[A-Z]/g, '-$&').toLowerCase();
      return flag(spelled, value === '\t' ? 'tab' : value);
    }),
    ...Object.entries(types).map(([column, type]) => flag('type', `${column}=${type}`)),
  ];
}

function obstacleTo({ query, run }: Recipe): string | undefined {
  if (run && query.isAggregate) return 'it runs reports, and not the Aggregate.js language';
  if (query.drilldown) return 'it does not look for matches inside matches';
  return countsFromEnd(query.filter) ? 'it cannot count an index from the end' : undefined;
}

/** The `mangler` command that gives the same result. */
export function writeCommand(recipe: Recipe): Command {
  const obstacle = obstacleTo(recipe);
  if (obstacle) return { obstacle: `The mangler command cannot do this: ${obstacle}.` };
  const { file, tables, query, run, hasColumns } = recipe;
  // The rows of a CSV file are its records already.
  const isEveryRow = hasColumns && query.filter === '^[]';
  const flags = [
    ...readFlags(file.options),
    !isEveryRow && flag('at', query.filter || '*'),
    conditionOf(query) !== undefined && flag('where', query.condition),
    query.ignoreCase && '--ignore-case',
    query.wholeArrays && !isEveryRow && '--whole-arrays',
    ...tables.flatMap(([name, { path, options, at }]) => {
      const own = [...readFlags(options), ...(at ? [flag('at', at)] : [])].join(' ');
      return [flag('table', `${name}=${path}`), own && flag('table-options', `${name}=${own}`)];
    }),
    ...(run?.variables ?? []).map(([name, value]) =>
      flag(typeof value === 'string' ? 'arg' : 'var', `${name}=${String(value)}`),
    ),
  ];
  const start = run ? `mangler run ${word(query.script)}` : 'mangler convert';
  return { line: [`${start} ${fileWord(file.path)}`, ...flags].filter(Boolean).join(' \\\n  ') };
}
