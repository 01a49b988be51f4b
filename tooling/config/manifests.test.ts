import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packages } from './layers.js';
import { manifestFor, readManifest } from './manifests.js';

it('lists every package', () => {
  const folders = readdirSync(new URL('../../packages', import.meta.url));
  expect(Object.keys(packages).sort()).toEqual(folders);
});

// To mend a failure: pnpm run manifests
it.each(Object.keys(packages))('has the manifest of %s as layers.js has it', (name) => {
  expect(readManifest(name)).toEqual(manifestFor(name));
});
