import { readFileSync } from 'node:fs';
import path from 'node:path';
import { run, writeFiles } from './scratch.js';

const JOB = `
const report = compileReport('summarize({shop: $.shop, sold: sum($.qty)})');
saveFile(process.argv[2], report.stream(openFile(['may.csv', 'june.jsonl'])));
`;

/** What the job saves, from ESM and from CommonJS. */
export const FILE_JOB_OUTPUT: string[] = Array<string>(2).fill('shop,sold\na,3.5\n');

/** Runs a report from files to a file, with the umbrella that a project has installed. */
export function runFileJob(project: string): string[] {
  writeFiles(project, {
    'may.csv': 'shop;qty\na;1,5\n',
    'june.jsonl': '{"shop":"a","qty":2}\n',
    'files.mjs': `import { compileReport } from '@mangler/mangler'; import { openFile, saveFile } from '@mangler/mangler/node';${JOB}`,
    'files.cjs': `const { compileReport } = require('@mangler/mangler'), { openFile, saveFile } = require('@mangler/mangler/node');${JOB}`,
  });
  return ['files.mjs', 'files.cjs'].map((file) => {
    run(project, 'node', file, `${file}.csv`);
    return readFileSync(path.join(project, `${file}.csv`), 'utf8');
  });
}
