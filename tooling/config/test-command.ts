import { Readable, Writable } from 'node:stream';
import { main } from '../../packages/cli/src/main.js';

export { useScratchFolder } from './scratch-folder.js';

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

/** Lines as one text, each with its line end. */
export function lines(...texts: string[]): string {
  return texts.map((text) => `${text}\n`).join('');
}
