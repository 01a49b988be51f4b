import path from 'node:path';
import { run, writeFiles } from './scratch.js';
import { checkout } from './workspace.js';

const NAMES = '{ aggregate, executePipeline, extract, find, index, Mangler }';

const JOB = `
const shop = { orders: [{ lines: [{ sku: 'a', qty: 1 }, { sku: 'b', qty: 5 }] }, { lines: [{ sku: 'c', qty: 3 }] }] };
const lines = extract(shop, 'lines');
const large = find(lines, { qty: { $gt: 2 } });
console.log(aggregate(large, 'sum', 'qty'), index(lines, 'sku').b?.qty, Mangler(shop).extract('sku').last(), executePipeline('count()', lines));
`;

/** What the job prints. */
export const MAIN_JOB_OUTPUT = '8 5 c 3';

const TYPED = `
import ${NAMES} from '@mangler/mangler';
import { openFile } from '@mangler/mangler/node';
declare const console: { log(...values: unknown[]): void };
${JOB}
export const open = (): Promise<number[]> => openFile<number>('a.json').toArray();
export const skus: string[] = extract(shop, 'sku');
// @ts-expect-error -- would compile if the result were any
export const wrong: string[] = extract(shop, 'qty');
`;

/** Writes the main job into a project as job.mjs and job.cjs. */
export function writeMainJob(project: string): void {
  writeFiles(project, {
    'job.mjs': `import ${NAMES} from '@mangler/mangler';${JOB}`,
    'job.cjs': `const ${NAMES} = require('@mangler/mangler');${JOB}`,
  });
}

/** Compiles the main job against the declarations that a project has installed. */
export function compileMainJob(project: string): string {
  writeFiles(project, { 'typed.mts': TYPED, 'typed.cts': TYPED });
  const tsc = path.join(checkout, 'node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2022'];
  return run(project, process.execPath, tsc, ...flags, 'typed.mts', 'typed.cts');
}
