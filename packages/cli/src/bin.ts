import { readFileSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { main } from './main.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function version(): string {
  const manifest = path.join(realpathSync(process.argv[1]!), '../../package.json');
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;
}

function onInterrupt(cleanUp: () => void): () => void {
  function release(): void {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
  function stop(signal: NodeJS.Signals): void {
    cleanUp();
    release();
    // Dying of the signal itself is what tells a shell to stop its script too.
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, stop);
  return release;
}

let stdin: typeof process.stdin | undefined;

void main(process.argv.slice(2), {
  // Node sets a standard stream up when it is first asked for, which takes time.
  stdin: () => (stdin = process.stdin),
  stdout: process.stdout,
  stderr: process.stderr,
  env: process.env,
  version,
  onInterrupt,
}).then((status) => {
  process.exitCode = status;
  // A read that still waits would keep the process alive.
  stdin?.destroy();
});
