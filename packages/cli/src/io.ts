import type { Stats } from 'node:fs';
import type { Readable, Writable } from 'node:stream';
import { statsAt, type Guard } from '@mangler/node/internal';

/** What a standard stream tells of itself. */
interface Standard {
  readonly isTTY?: boolean;
  readonly fd?: number;
}

/** Standard output or standard error. */
export type Outlet = Writable & Standard & { readonly columns?: number };

/** All that the command takes from its process, apart from files. */
export interface Io {
  readonly stdin: () => Readable & Standard;
  readonly stdout: Outlet;
  readonly stderr: Outlet;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly version: () => string;
  readonly onInterrupt: Guard;
}

/** What lies behind a standard stream. */
export function statsOf({ fd }: Standard): Stats | undefined {
  return fd === undefined ? undefined : statsAt(fd);
}
