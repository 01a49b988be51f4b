import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { describeApi } from './describe-api.js';
import { checkout, libraryNames, manifestIn, promisedExports } from './workspace.js';

const entries = libraryNames.flatMap((name) => {
  const folder = path.join(checkout, 'packages', name);
  return Object.entries(manifestIn(folder).exports).flatMap(([subpath, target]) =>
    typeof target === 'string' || subpath === './internal'
      ? []
      : [[subpath.replace('.', name).replace('/', '.'), path.join(folder, target.import.types)]],
  );
});
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);

// After a change that is meant: pnpm exec vitest run tooling/package-checks --update
it.each(entries)('keeps the API of %s as its snapshot has it', async (name, file) => {
  await expect(describeApi(program, file)).toMatchFileSnapshot(`../api/${name}.txt`);
});

it.each(libraryNames)('exports from %s the promised values and no others', async (name) => {
  const promised = promisedExports[name];
  const built = await import(
    pathToFileURL(path.join(checkout, 'packages', name, 'dist/index.js')).href
  );
  expect(Object.keys(built).sort()).toEqual(promised.split(' ').filter(Boolean).sort());
});
