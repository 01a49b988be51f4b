import path from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { COMMAND_JOB_OUTPUT, runCommandJob } from './command-job.js';
import { FILE_JOB_OUTPUT, runFileJob } from './file-job.js';
import { librariesOfUnusedFormats } from './libraries.js';
import { compileMainJob, MAIN_JOB_OUTPUT, writeMainJob } from './main-job.js';
import { run, scratchFolder, writeFiles } from './scratch.js';
import { checkout, manifestIn } from './workspace.js';

const scratch = scratchFolder();
const clone = path.join(scratch, 'clone');
const { name, version, packageManager } = manifestIn(checkout);
const tarball = path.join(clone, `${name}-${version}.tgz`);

beforeAll(() => {
  run(scratch, 'git', 'clone', '--quiet', checkout, clone);
  run(clone, 'npx', '--yes', packageManager!, 'install');
  run(clone, 'npm', 'pack');
});

it.each([
  ['npm@10', 'install'],
  ['npm@12', 'install'],
  [packageManager!, 'add'],
])('gives the library and the command to %s', (manager, verb) => {
  const project = path.join(scratch, manager);
  writeFiles(project, { 'package.json': '{}' });
  run(project, 'npx', '--yes', manager, verb, `@mangler/mangler@file:${tarball}`);
  writeMainJob(project);
  expect(['job.mjs', 'job.cjs'].map((file) => run(project, 'node', file))).toEqual([
    MAIN_JOB_OUTPUT,
    MAIN_JOB_OUTPUT,
  ]);
  expect(compileMainJob(project)).toBe('');
  expect(runCommandJob(project)).toBe(COMMAND_JOB_OUTPUT);
  expect(runFileJob(project)).toEqual(FILE_JOB_OUTPUT);
  expect(librariesOfUnusedFormats(project)).toEqual([]);
});
