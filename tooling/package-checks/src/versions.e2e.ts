import { readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { run, scratchFolder, writeFiles } from './scratch.js';
import { checkout, manifestIn, packageNames } from './workspace.js';

const clone = scratchFolder();
const changesets = path.join(clone, '.changeset');
const version = (name) => manifestIn(path.join(clone, 'packages', name)).version;
const applyChangesets = () =>
  run(clone, path.join(checkout, 'node_modules/.bin/changeset'), 'version');

beforeAll(() => {
  run(clone, 'git', 'clone', '--quiet', checkout, '.');
  symlinkSync(path.join(checkout, 'node_modules'), path.join(clone, 'node_modules'));
  if (readdirSync(changesets).some((file) => file.endsWith('.md'))) applyChangesets();
});

function bumpedBy(name, bump) {
  const before = packageNames.map(version);
  writeFiles(changesets, { 'trial.md': `---\n'@mangler/${name}': ${bump}\n---\n\nA trial.\n` });
  applyChangesets();
  return packageNames.filter((other, at) => version(other) !== before[at]);
}

it('has a release, or a changeset for one, for every package', () => {
  expect(packageNames.filter((name) => version(name) === '0.0.0')).toEqual([]);
});

it('bumps only the package itself for a fix', () => {
  expect(bumpedBy('path', 'patch')).toEqual(['path']);
});

it('bumps also what depends on it when the new version leaves their range', () => {
  expect(bumpedBy('aggregate', 'major')).toEqual(['aggregate', 'mangler', 'query', 'report']);
});
