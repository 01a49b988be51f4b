import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { allowedImports } from './allowed-imports.js';

const lint = (name, code) =>
  new Linter().verify(
    code,
    { plugins: { m: { rules: { imports: allowedImports } } }, rules: { 'm/imports': 'error' } },
    `${process.cwd()}/packages/${name}/src/file.js`,
  );

it.each(['@mangler/core', '@mangler/core/internal', './other.js'])('lets path use %s', (source) => {
  expect(lint('path', `import '${source}';`)).toEqual([]);
});

it.each([
  "import '@mangler/query';",
  "export * from 'node:fs';",
  "export { x } from '../../core/src/index.js';",
  "import('lodash');",
])('refuses %s in path', (code) => {
  expect(lint('path', code)).toMatchObject([{ messageId: 'refused' }]);
});
