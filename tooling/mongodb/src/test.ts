// `pnpm run test:mongodb`: starts servers, runs the tests against them, and ends them.
// Any arguments go to Vitest. Without them, the package's coverage is checked too.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Servers } from './servers.js';

const servers = new Servers();
const [cluster, lone] = await Promise.all([servers.cluster(), servers.lone()]);

const file = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const given = process.argv.slice(2);
const args = [
  'run',
  '--config',
  file('../vitest.config.js'),
  ...(given.length > 0 ? given : ['--coverage']),
];
const tests = spawn(process.execPath, [file('../../../node_modules/vitest/vitest.mjs'), ...args], {
  stdio: 'inherit',
  env: { ...process.env, MANGLER_SERVERS: JSON.stringify({ cluster, lone }) },
});
process.on('exit', () => tests.kill());
const [status] = (await once(tests, 'exit')) as [number | null];
process.exit(status ?? 1);
