// `npm run bench`: every benchmark, each in a process of its own. `--write` updates the docs' tables.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

for (const name of ['size', 'speed', 'growth', 'stream-memory', 'check-time']) {
  console.log(`\n## ${name}`);
  const file = name === 'check-time' ? '../../type-checks/src/check-time.ts' : `${name}.ts`;
  const flags = process.argv.includes('--write') ? ['--write'] : [];
  const args = ['--import', 'tsx', fileURLToPath(new URL(file, import.meta.url)), ...flags];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
