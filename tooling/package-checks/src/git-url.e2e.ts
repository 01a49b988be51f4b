import { readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { COMMAND_JOB_OUTPUT, runCommandJob } from './command-job.js';
import { compileMainJob, MAIN_JOB_OUTPUT, writeMainJob } from './main-job.js';
import { run, scratchFolder, writeFiles } from './scratch.js';
import { checkout } from './workspace.js';

const project = scratchFolder();

it('installs a working umbrella, with types, and the command, from the last commit by a git URL', () => {
  writeFiles(project, { 'package.json': '{}' });
  const commit = run(checkout, 'git', 'rev-parse', 'HEAD');
  run(
    project,
    'npm',
    'install',
    '--no-audit',
    '--allow-git=all',
    `@mangler/mangler@git+${pathToFileURL(checkout).href}#${commit}`,
  );
  writeMainJob(project);
  for (const file of ['job.mjs', 'job.cjs'])
    expect(run(project, 'node', file)).toBe(MAIN_JOB_OUTPUT);
  expect(compileMainJob(project)).toBe('');
  expect(runCommandJob(project)).toBe(COMMAND_JOB_OUTPUT);
  const installed = path.join(project, 'node_modules/@mangler/mangler');
  expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  expect(readdirSync(path.join(installed, 'dist'))).toContain('mangler.global.js');
});
