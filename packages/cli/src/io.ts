import type { Readable, Writable } from 'node:stream';

/** Standard output or standard error. */
export type Outlet = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/** All that the command takes from its process, apart from files. */
export interface Io {
  readonly stdin: () => Readable & { readonly isTTY?: boolean };
  readonly stdout: Outlet;
  readonly stderr: Outlet;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly version: () => string;
  /** Runs `cleanUp` if a signal ends the process before the returned function is called. */
  readonly onInterrupt: (cleanUp: () => void) => () => void;
}
