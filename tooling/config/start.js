// `npm start`: installs and builds in silence, unless that fails, and then runs the example.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));

function pnpm(command, stdio) {
  const line = `npx --yes ${packageManager} --silent ${command}`;
  const { status, stdout, stderr } = spawnSync(line, { shell: true, stdio, encoding: 'utf8' });
  if (status === 0) return;
  console.error(stdout ?? '', stderr ?? '');
  process.exit(status ?? 1);
}

console.error('Installing and building. The first time, this takes a minute or two.');
pnpm('run build:packages', 'pipe');
pnpm('exec tsx examples/src/compat-report.ts', 'inherit');
