import { damaged, tooLarge } from './faults.js';
import { unpack } from './unpack.js';
import { zipDirectory, type ZipEntry } from './zip-directory.js';

declare const TextDecoder: new (label: string) => {
  decode(bytes: Uint8Array, options: { stream: boolean }): string;
};

/** The most bytes that a part may unpack to: one that is held in memory, and a sheet, which is not. */
export const MOST_HELD = 500e6;
export const MOST_STREAMED = 4000e6;
/** Real parts shrink to a tenth or so. Past `SMALL`, one that shrank by more than this is refused. */
const MOST_RATIO = 200;
const SMALL = 32e6;
/** How often the whole file may be unpacked. It bounds parts that overlap, or are named many times. */
const MOST_PASSES = 4;

/** Programs differ in the case of a part's name, and in its slashes. */
function keyOf(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

/** The parts of a zip file, which are unpacked as they are read. */
export class Archive {
  readonly #entries: ReadonlyMap<string, ZipEntry>;
  #room: number;

  constructor(bytes: Uint8Array) {
    this.#entries = new Map(zipDirectory(bytes).map((entry) => [keyOf(entry.name), entry]));
    this.#room = MOST_PASSES * (SMALL + MOST_RATIO * bytes.length);
  }

  has(path: string): boolean {
    return this.#entries.has(keyOf(path));
  }

  /** The text of a part, in pieces. */
  async *text(path: string, most: number): AsyncGenerator<string, void> {
    const entry = this.#entries.get(keyOf(path));
    if (!entry) throw damaged('there is no such part', path);
    const { size, packed } = entry;
    if (size > most) throw tooLarge(`unpacks to over ${most / 1e6} MB`, path);
    if (size > SMALL && size > MOST_RATIO * packed.length)
      throw tooLarge(`unpacks to over ${MOST_RATIO} times its size`, path);
    let left = size;
    let decoder;
    for await (const chunk of unpack(entry)) {
      if ((left -= chunk.length) < 0) throw tooLarge('unpacks past the size that it states', path);
      if ((this.#room -= chunk.length) < 0) throw tooLarge('is unpacked too often', path);
      decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : 'utf-8');
      yield decoder.decode(chunk, { stream: true });
    }
  }
}
