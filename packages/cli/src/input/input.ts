import type { ManglerError } from '@mangler/core';
import type { ReadOptions } from '@mangler/formats';
import { formatInName } from '@mangler/formats/internal';
import type { InputFile } from '@mangler/node/internal';
import { Failure, STATUS } from '../failure.js';
import type { Flags } from '../flags/flags.js';
import type { KnownInput, Session } from '../session.js';
import { checkOneIsStandard, fileFor } from './files.js';
import { translate, translatedAs, type TranslatedFormat } from './translated.js';
import { wholeText } from './whole-text.js';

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
  readonly options: ReadOptions;
  readonly #session: Session;
  readonly #flags: Flags;
  readonly #translated: TranslatedFormat | undefined;
  /** As far as the flags or the name tell. */
  readonly #format: string | undefined;
  /** The first byte of content that the reader was given. */
  #first: number | undefined;

  constructor(session: Session, flags: Flags, path: string) {
    const file = fileFor(session, path, flags.name);
    ({ name: this.name, isStored: this.isStored, chunks: this.chunks } = file);
    this.#session = session;
    this.#flags = flags;
    this.#translated = translatedAs(flags, file.name);
    this.place = this.#translated ? undefined : file.place;
    this.onRead = file.onRead;
    this.#format = flags.from ?? formatInName(file.name);
    this.options = this.#translated ? { format: 'json', encoding: 'utf-8' } : {};
    session.inputs.set(file.name, this);
  }

  get hasOwnLines(): boolean {
    return this.#translated !== 'yaml';
  }

  /** Whether it is a list of JSON records whatever their number. It is known once one has come. */
  get isList(): boolean {
    return this.#format === 'jsonl' || this.#first === OPEN_BRACKET;
  }

  waysPast(error: ManglerError): NonNullable<ManglerError['choices']> {
    if (error.code !== 'syntax' || this.#translated) return [];
    const isJson = this.#first === OPEN_BRACE || this.#first === OPEN_BRACKET;
    return [
      'isJsonc' in error && ['jsonc', 'Read as JSON with comments and trailing commas'],
      this.#flags.badLines === 'skip' &&
        !this.#format &&
        isJson && ['jsonl', 'Read as JSON Lines, so that --bad-lines can leave lines out'],
    ].flatMap((way) => (way ? { options: { format: way[0] }, label: way[1]! } : []));
  }

  readonly translate = (bytes: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> =>
    this.#watched(this.#translated ? this.#asJson(this.#translated, bytes) : bytes);

  async *#asJson(
    format: TranslatedFormat,
    bytes: AsyncIterable<Uint8Array>,
  ): AsyncGenerator<Uint8Array> {
    const { encoding, strict, strictOn = [] } = this.#flags;
    const json = await translate(format, await wholeText(bytes, this.name, encoding), this.name);
    for (const [code, note] of json.notes) {
      const message = `${JSON.stringify(this.name)}: ${note}`;
      if (strict ?? strictOn.includes(code)) throw new Failure(STATUS.failed, message);
      this.#session.note(message);
    }
    yield Buffer.from(json.text);
  }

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
