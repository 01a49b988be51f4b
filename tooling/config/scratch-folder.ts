import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach } from 'vitest';

/** Gives each test of a file an empty working folder. */
export function useScratchFolder() {
  const home = process.cwd();
  beforeEach(() => process.chdir(mkdtempSync(path.join(tmpdir(), 'mangler-test-'))));
  afterEach(() => {
    const folder = process.cwd();
    process.chdir(home);
    rmSync(folder, { recursive: true });
  });
  return {
    write: (files: Record<string, string | Buffer>) => {
      for (const [name, content] of Object.entries(files)) writeFileSync(name, content);
    },
    read: (name: string) => readFileSync(name, 'utf8'),
    list: () => readdirSync('.').sort(),
  };
}
