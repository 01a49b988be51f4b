import { run, writeFiles } from './scratch.js';

const SCRIPT =
  'join("shops", $.shop) summarize({city: $.shops.city, month: yearMonth($.day), sold: sum($.qty)})';

/** What the job prints. */
export const COMMAND_JOB_OUTPUT = [
  'city  month    sold',
  '────  ───────  ────',
  '東京  2024-03   3.5',
].join('\n');

/** Runs a report with the command that a project has installed, using each of its libraries. */
export function runCommandJob(project: string): string {
  writeFiles(project, {
    'sales.csv': 'shop;day;qty\na;2024-03-01;1,5\na;2024-03-09;2\n',
    'none.jsonc': '[] // Closed',
    'shops.yaml': '- { shop: a, city: 東京 }\n',
  });
  const flags = ['--table', 'shops=shops.yaml', '--to', 'table'];
  const mangler = 'node_modules/.bin/mangler';
  return run(project, mangler, 'run', SCRIPT, ...flags, 'sales.csv', 'none.jsonc');
}
