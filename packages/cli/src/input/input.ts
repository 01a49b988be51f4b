import { ManglerError, type Note } from '@mangler/core';
import type { ReadOptions, ReadSource } from '@mangler/formats';
import { Failure, STATUS } from '../failure.js';
import type { InputFormat } from '../flags/flags.js';
import { asFlags, shellWord, spellFlags, withoutQuoted } from '../messages/as-flags.js';
import type { Remark, Session } from '../session.js';
import { wholeText, type InputFile } from './files.js';
import { formatInName } from './format-names.js';

const OPEN_BRACKET = 0x5b;
const OPEN_BRACE = 0x7b;
/** White space, and what a byte-order mark or UTF-16 puts before the first character. */
const NO_CONTENT = [0x20, 0x09, 0x0a, 0x0d, 0x00, 0xef, 0xbb, 0xbf, 0xfe, 0xff];

/** How a command reads its files. */
export interface Manner {
  readonly from?: InputFormat | undefined;
  readonly options: ReadOptions;
  /** What messages call the option `at`. */
  readonly at?: string | undefined;
  /** Whether notes say which file they are about. */
  readonly isOneOfMany?: boolean;
  /** Whether the file is a `--table`, to which no flag applies. */
  readonly isTable?: boolean;
}

/** One file on its way to a reader, with the wording of what the reader says of it. */
export class Input {
  /** Whether the text is a list of records whatever their number. It is known once one has come. */
  isList = false;
  #opensAsJson = false;
  readonly #session: Session;
  readonly #file: InputFile;
  readonly #manner: Manner;
  /** As far as the flags or the name tell. */
  readonly #format: InputFormat | undefined;

  constructor(session: Session, file: InputFile, manner: Manner) {
    this.#session = session;
    this.#file = file;
    this.#manner = manner;
    this.#format = manner.from ?? formatInName(file.name);
  }

  /** Gives what a reader takes. */
  async open(): Promise<[source: ReadSource, options: ReadOptions]> {
    const file = this.#file;
    const format = this.#format;
    const { from, options: given } = this.#manner;
    const options = { ...given, name: file.label };
    if (format !== 'yaml' && format !== 'jsonc') {
      this.isList = format === 'jsonl';
      const told = from === 'tsv' ? { separator: '\t', format: 'csv' } : { format: from };
      return [this.#watched(), { ...(told as ReadOptions), ...options }];
    }
    const translate =
      format === 'yaml'
        ? (await import('./yaml.js')).fromYaml
        : (await import('./jsonc.js')).fromJsonc;
    const json = await translate(await wholeText(file, given.encoding), file.label);
    for (const [code, note] of json.notes) {
      const message = `${JSON.stringify(file.label)}: ${note}`;
      const isRefused = [given.strict].flat().some((one) => one === true || one === code);
      if (isRefused) throw new Failure(STATUS.failed, message);
      this.#session.note(message);
    }
    this.isList = json.text.trimStart().startsWith('[');
    return [json.text, { ...options, format: json.format }];
  }

  /** Runs a reader that takes the whole file in one call. */
  async read<Result extends { notes: Note[] }>(
    reader: (source: ReadSource, options: ReadOptions) => Promise<Result>,
  ): Promise<Result> {
    try {
      const result = await reader(...(await this.open()));
      this.#session.noteLater(() => this.remarks(result.notes));
      return result;
    } catch (error) {
      throw this.failure(error);
    }
  }

  remarks(notes: readonly Note[]): Remark[] {
    const { isOneOfMany, isTable } = this.#manner;
    const prefix = isOneOfMany || isTable ? `${JSON.stringify(this.#file.label)}: ` : '';
    return notes.map(({ message, line }) => {
      const lacksLine = line && this.#format !== 'yaml' && !message.includes(`line ${line}`);
      return this.#remark(prefix + message + (lacksLine ? ` (line ${line})` : ''), []);
    });
  }

  failure(error: unknown): unknown {
    if (!(error instanceof ManglerError)) return error;
    const choices = (error.choices ?? []).map(({ label, options }) => ({
      label,
      flags: spellFlags(options),
    }));
    const width = Math.max(...choices.map(({ flags }) => flags.length));
    const ways = choices.map(({ flags, label }) => `  ${flags.padEnd(width)}  ${label}`);
    if (this.#format !== 'jsonc' && /comment|trailing comma/.test(withoutQuoted(error.message))) {
      ways.push('  --from jsonc  Read as JSON with comments and trailing commas');
    }
    if (
      this.#manner.options.badLines &&
      !this.#format &&
      this.#opensAsJson &&
      error.code === 'syntax'
    ) {
      ways.push('  --from jsonl  Read as JSON Lines, so that --bad-lines can leave lines out');
    }
    const { message, details } = this.#remark(error.message, ways);
    return new Failure(STATUS.failed, message, details);
  }

  #remark(given: string, ways: readonly string[]): Remark {
    // The reader saw YAML as JSON, whose lines are not the file's.
    const placed = this.#format === 'yaml' ? given.replace(/ \(line [^()]*\)$/, '') : given;
    const message = asFlags(placed, this.#manner.at);
    const offersFlags = ways.length > 0 || withoutQuoted(message).includes('--');
    if (!this.#manner.isTable || !offersFlags) return { message, details: ways };
    const advice = [
      'Flags do not apply to a --table, so convert it with them first:',
      `  mangler convert ${shellWord(this.#file.label)} FLAGS -o table.jsonl`,
    ];
    return { message, details: [...ways, ...advice] };
  }

  #packed(): Failure {
    const { label } = this.#file;
    const advice =
      'Give it a name that ends in .gz: for standard input, as with --name data.csv.gz';
    return new Failure(STATUS.failed, `${JSON.stringify(label)} is packed with gzip. ${advice}`);
  }

  async *#watched(): AsyncGenerator<Uint8Array> {
    let first: number | undefined;
    for await (const chunk of this.#file.bytes()) {
      if (first === undefined && chunk[0] === 0x1f && chunk[1] === 0x8b) throw this.#packed();
      first ??= chunk.find((byte) => !NO_CONTENT.includes(byte));
      this.isList ||= first === OPEN_BRACKET;
      this.#opensAsJson = first === OPEN_BRACE || first === OPEN_BRACKET;
      yield chunk;
    }
  }
}
