import { readFileSync } from 'node:fs';
import path from 'node:path';
import { run, writeFiles } from './scratch.js';
import { checkout } from './workspace.js';

const JOB = `
const report = compileReport('summarize({shop: $.shop, sold: sum($.qty)})');
saveFile(process.argv[2], report.stream(openFile(['may.csv', 'june.jsonl'])));
report.stream(openFile('large.csv', { threads: 2 })).toArray().then(([{ sold }]) => console.log(sold));
`;

/** What the job saves and prints, from ESM and from CommonJS. */
export const FILE_JOB_OUTPUT: string[] = Array<string>(2).fill(
  'shop,sold\na,3.5\nA thread read a part: true\n15000000',
);

/** Runs a report from files to a file, with the umbrella that a project has installed. */
export function runFileJob(project: string): string[] {
  writeFiles(project, {
    'may.csv': 'shop;qty\na;1,5\n',
    'large.csv': `shop,qty\n${'north,3\n'.repeat(5_000_000)}`,
    'june.jsonl': '{"shop":"a","qty":2}\n',
    'files.mjs': `import { compileReport } from '@mangler/mangler'; import { openFile, saveFile } from '@mangler/mangler/node';${JOB}`,
    'files.cjs': `const { compileReport } = require('@mangler/mangler'), { openFile, saveFile } = require('@mangler/mangler/node');${JOB}`,
  });
  const spy = path.join(checkout, 'tooling/config/thread-spy.cjs');
  return ['files.mjs', 'files.cjs'].map((file) => {
    const printed = run(project, 'node', '-r', spy, file, `${file}.csv`);
    return readFileSync(path.join(project, `${file}.csv`), 'utf8') + printed;
  });
}
