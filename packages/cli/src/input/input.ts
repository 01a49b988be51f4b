import type { ManglerError } from '@mangler/core';
import { formatInName } from '@mangler/formats/internal';
import type { InputFile } from '@mangler/node/internal';
import { Failure, STATUS } from '../failure.js';
import type { Flags } from '../flags/flags.js';
import type { KnownInput, Session } from '../session.js';
import { checkOneIsStandard, fileFor } from './files.js';

const OPEN_BRACKET = 0x5b;
const OPEN_BRACE = 0x7b;
/** White space, and what a byte-order mark or UTF-16 puts before the first character. */
const NO_CONTENT = [0x20, 0x09, 0x0a, 0x0d, 0x00, 0xef, 0xbb, 0xbf, 0xfe, 0xff];

/** A file of data on its way to a reader, with what only the command knows of it. */
export class Input implements InputFile, KnownInput {
  readonly name: string;
  readonly isStored: boolean;
  readonly chunks: InputFile['chunks'];
  readonly place: InputFile['place'];
  readonly onRead: InputFile['onRead'];
  readonly #flags: Flags;
  /** As far as the flags or the name tell. */
  readonly #format: string | undefined;
  /** The first byte of content that the reader was given. */
  #first: number | undefined;

  constructor(session: Session, flags: Flags, path: string) {
    const file = fileFor(session, path, flags.name);
    ({ name: this.name, isStored: this.isStored, chunks: this.chunks } = file);
    this.#flags = flags;
    this.place = file.place;
    this.onRead = file.onRead;
    this.#format = flags.from ?? formatInName(file.name);
    session.inputs.set(file.name, this);
  }

  waysPast(error: ManglerError): NonNullable<ManglerError['choices']> {
    if (error.code !== 'syntax') return [];
    const isJson = this.#first === OPEN_BRACE || this.#first === OPEN_BRACKET;
    return [
      'isJsonc' in error && ['jsonc', 'Read as JSON with comments and trailing commas'],
      this.#flags.badLines === 'skip' &&
        !this.#format &&
        isJson && ['jsonl', 'Read as JSON Lines, so that --bad-lines can leave lines out'],
    ].flatMap((way) => (way ? { options: { format: way[0] }, label: way[1]! } : []));
  }

  readonly translate = (bytes: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> =>
    this.#watched(bytes);

  async *#watched(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of bytes) {
      if (this.#first === undefined && chunk[0] === 0x1f && chunk[1] === 0x8b) {
        const advice =
          'Give it a name that ends in .gz: for standard input, as with --name data.csv.gz';
        const name = JSON.stringify(this.name);
        throw new Failure(STATUS.failed, `${name} is packed with gzip. ${advice}`);
      }
      this.#first ??= chunk.find((byte) => !NO_CONTENT.includes(byte));
      yield chunk;
    }
  }
}

/** The files that a command was given, or standard input. */
export function inputsAt(
  session: Session,
  paths: readonly string[],
  flags: Flags = session.flags,
): Input[] {
  checkOneIsStandard(paths);
  return (paths.length > 0 ? paths : ['-']).map((path) => new Input(session, flags, path));
}
