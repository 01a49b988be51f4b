// These read the built declarations, which `npm test` builds first.
import { readFileSync, rmSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { compilers } from './compilers.js';
import { installBuilt } from './install-built.js';
import { openProject } from './open-project.js';

const read = (name: string) =>
  readFileSync(new URL(`../consumer/${name}`, import.meta.url), 'utf8');
const [shop, compat] = [read('shop.ts'), read('compat.ts')];

const folder = installBuilt();
afterAll(() => rmSync(folder, { recursive: true }));

const projects = [
  {
    module: 'NodeNext',
    moduleResolution: 'NodeNext',
    files: { 'shop.mts': shop, 'shop.cts': shop },
  },
  {
    module: 'ESNext',
    moduleResolution: 'Bundler',
    files: { 'shop.ts': shop, 'compat.ts': compat },
  },
];

describe.each(compilers)('a consumer on TypeScript $version', (compiler) => {
  it.each(projects)(
    'compiles, and can export its results, under $moduleResolution',
    ({ files, ...settings }) => {
      const project = openProject(
        compiler,
        files,
        {
          ...settings,
          lib: ['ES2022'],
          declaration: true,
          skipLibCheck: false,
        },
        folder,
      );
      expect(project.errors()).toEqual([]);
      for (const name of Object.keys(files).filter((name) => name.startsWith('shop'))) {
        const emitted = project.declarations(name);
        const modules = [...emitted.matchAll(/(?:from |import\()["'](.+?)["']/g)].map(
          ([, module]) => module,
        );
        expect(new Set(modules)).toEqual(new Set(['@mangler/mangler']));
        expect(emitted).not.toMatch(/\bany\b/);
      }
    },
  );
});

it('leaves undefined out of optional matches under exactOptionalPropertyTypes', () => {
  const text = `import { extract } from '@mangler/mangler';
export const ids: string[] = extract({} as { id?: string }, 'id');`;
  const settings = {
    module: 'NodeNext',
    lib: ['ES2022'],
    exactOptionalPropertyTypes: true,
    skipLibCheck: true,
  };
  expect(openProject(compilers[0], { 'exact.ts': text }, settings, folder).errors()).toEqual([]);
});
