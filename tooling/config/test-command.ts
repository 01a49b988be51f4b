import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Readable, Writable } from 'node:stream';
import { afterEach, beforeEach } from 'vitest';
import { main } from '../../packages/cli/src/main.js';

/** What the command finds around it. */
export interface Surroundings {
  stdin?: string | Buffer | Readable;
  /** Makes standard output and standard error a terminal of this width. */
  columns?: number;
  env?: Record<string, string>;
  /** Sees each write to standard output, and may give the error that it fails with. */
  onWrite?: (text: string) => Error | void;
  onInterrupt?: (cleanUp: () => void) => void;
}

/** Runs the command in this process. */
export async function mangler(argv: string[], surroundings: Surroundings = {}) {
  const { stdin = '', columns, env = { NO_COLOR: '1' }, onWrite, onInterrupt } = surroundings;
  const written = { out: '', err: '' };
  const outlet = (name: 'out' | 'err') => {
    const stream = new Writable({
      write(chunk: Buffer, _, done) {
        written[name] += String(chunk);
        done((name === 'out' && onWrite?.(String(chunk))) || undefined);
      },
    });
    return Object.assign(stream, { isTTY: columns !== undefined, columns });
  };
  const input = stdin instanceof Readable ? stdin : Readable.from([Buffer.from(stdin)]);
  const status = await main(argv, {
    stdin: () => input,
    stdout: outlet('out'),
    stderr: outlet('err'),
    env,
    version: () => '1.2.3',
    onInterrupt(cleanUp) {
      onInterrupt?.(cleanUp);
      return () => {};
    },
  });
  return { status, ...written };
}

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

/** Lines as one text, each with its line end. */
export function lines(...texts: string[]): string {
  return texts.map((text) => `${text}\n`).join('');
}
