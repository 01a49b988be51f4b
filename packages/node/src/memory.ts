import fs from 'node:fs';
import { tmpdir } from 'node:os';
import v8 from 'node:v8';
import type { Memory, Store } from '@mangler/core/internal';
import { withFile } from './file-error.js';
import { openUnnamed } from './write/spool.js';

const MEGABYTE = 2 ** 20;

/**
 * V8 collects garbage before it is halfway from what is alive to the limit. So past this share, at
 * least half is alive, and a table that doubles still fits.
 */
const FULL = 0.75;

/** The bytes that lasting objects may take. What V8 reports includes its room for young ones. */
export function heapLimit(): number {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  const megabytes = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return megabytes ? +megabytes * MEGABYTE : v8.getHeapStatistics().heap_size_limit * 0.9;
}

/** The bytes that lasting objects take, with those that have not been collected yet. */
export function heapUsed(): number {
  return v8
    .getHeapSpaceStatistics()
    .reduce(
      (sum, space) => (space.space_name === 'new_space' ? sum : sum + space.space_used_size),
      0,
    );
}

/** Why no more can be held, once more than a share of the heap is used. */
export function shortageAt(share: number, limit: number): string | undefined {
  if (heapUsed() <= share * limit) return undefined;
  const megabytes = Math.round(limit / MEGABYTE);
  return `Node has ${megabytes} MB of memory, which is nearly used up. To give it more, set NODE_OPTIONS=--max-old-space-size=${4 * megabytes}`;
}

/** A store in a file that has no name, and so is gone however the process ends. */
function storeAt(descriptor: number, folder: string): Store {
  const ends = [0];
  return {
    write(data) {
      const bytes = v8.serialize(data);
      withFile('write', folder, () => fs.writeFileSync(descriptor, bytes));
      return ends.push(ends.at(-1)! + bytes.length) - 2;
    },
    read(number) {
      const bytes = Buffer.allocUnsafe(ends[number + 1]! - ends[number]!);
      withFile('read', folder, () =>
        fs.readSync(descriptor, bytes, 0, bytes.length, ends[number]!),
      );
      return v8.deserialize(bytes) as unknown;
    },
  };
}

/** The memory of this thread, for one reading. */
export function processMemory(): Memory {
  const limit = heapLimit();
  const descriptors: number[] = [];
  return {
    limit,
    shortage: () => shortageAt(FULL, limit),
    store() {
      const folder = tmpdir();
      descriptors.push(withFile('write', folder, () => openUnnamed(folder)));
      return storeAt(descriptors.at(-1)!, folder);
    },
    release() {
      for (const descriptor of descriptors.splice(0)) fs.closeSync(descriptor);
    },
  };
}
