import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Linter } from 'eslint';
import { afterAll, expect, it } from 'vitest';
import { noCircles } from './no-circles.js';

const folder = mkdtempSync(path.join(tmpdir(), 'circles-'));
afterAll(() => rmSync(folder, { recursive: true }));

function lint(files) {
  for (const [name, text] of Object.entries<string>(files)) {
    writeFileSync(path.join(folder, name), text);
  }
  const config = { plugins: { m: { rules: { noCircles } } }, rules: { 'm/noCircles': 'error' } };
  return new Linter({ cwd: folder })
    .verify(files['a.js'], config, path.join(folder, 'a.js'))
    .map(({ message }) => message);
}

it('finds a circle that runs through a re-export and an import of types', () => {
  const files = {
    'a.js': "import './b.js';",
    'b.ts': "export * from './c.js';",
    'c.ts': "import type { A } from './a.js';",
  };
  expect(lint(files)).toEqual(['This import leads back here: b.ts → c.ts → a.js.']);
});

it('allows two ways to one file', () => {
  const files = {
    'a.js': "import './b.js'; import './c.js';",
    'b.ts': "import './c.js';",
    'c.ts': '',
  };
  expect(lint(files)).toEqual([]);
});
