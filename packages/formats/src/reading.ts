import { ManglerError } from '@mangler/core';
import { describe, say, type Splitting } from '@mangler/core/internal';
import { FORMATS } from './built-in-formats.js';
import { FormatFinder } from './format-finder.js';
import { formatByExtension, formatInName } from './format-names.js';
import type { ReadFormat } from './format-reader.js';
import { isScanned, type Content } from './content.js';
import type { Format } from './format.js';
import { inputError } from './input-error.js';
import { Enough, type Goal } from './level.js';
import { inputNotes, type Notes } from './notes.js';
import { openFormat } from './open-format.js';
import type { ReadOptions } from './read-options.js';
import { readWith, refuseForeign } from './text/foreign.js';
import type { PartRecipe } from './read-part.js';
import { Input } from './text/input.js';

const DEFAULT_RECORD_LENGTH = 256_000_000;
/** A little under the longest string that V8 can hold. */
const MAX_RECORD_LENGTH = 530_000_000;

function namedFormat({ format, name }: ReadOptions): ReadFormat | undefined {
  const named = (format as string | undefined) ?? formatInName(name)?.replace('tsv', 'csv') ?? '';
  return Object.hasOwn(FORMATS, named) ? (named as ReadFormat) : undefined;
}

/** One reading of a source: it finds the format, and has that open the input. */
export class Reading {
  readonly notes: Notes;
  /** There is none until the format is known. */
  outcome: Content | undefined;
  readonly #options: ReadOptions;
  readonly #input: Input;
  #opening: Promise<Content> | undefined;

  /** Takes options that have been checked. */
  constructor(caller: string, source: unknown, options: ReadOptions) {
    this.notes = inputNotes(options.strict, options.name);
    this.#options = options;
    this.#input = new Input(caller, source, options.encoding);
  }

  open(): Promise<Content> {
    return (this.#opening ??= this.#open());
  }

  /** Leads a goal through the document, and pauses after each piece. It stops if a level has had enough. */
  async *walk(goal: Goal): AsyncGenerator<undefined, void> {
    try {
      for (const steps = (await this.open()).walk(goal); !(await steps.next()).done;) yield;
    } catch (error) {
      if (!(error instanceof Enough)) throw error;
    }
  }

  /** Reads everything, and closes the source however that ends. */
  async finish(goal: Goal): Promise<Content> {
    try {
      for (const steps = this.walk(goal); !(await steps.next()).done;);
    } catch (error) {
      // The error to see is this one, and not one from closing.
      await this.close().catch(() => {});
      throw this.named(error);
    }
    await this.close();
    return this.outcome!;
  }

  /** Lets parts of the input be read elsewhere, where its format and its encoding allow that. */
  readonly splitting: Splitting = {
    recipe: (): PartRecipe | undefined => {
      const { outcome } = this;
      const own = this.#input.encoding === 'utf-8' ? outcome?.splitting?.recipe() : undefined;
      return own ? { format: outcome!.format as ReadFormat, own } : undefined;
    },
    pass: (summary) => this.outcome!.splitting!.pass(summary),
  };

  async close(): Promise<void> {
    await Promise.all([this.#input.close(), this.outcome?.close?.()]);
  }

  /** Puts the file's name on an error in its content, and into the message. */
  named(error: unknown): unknown {
    const { name } = this.#options;
    if (!name || !(error instanceof ManglerError) || error.source !== 'input') return error;
    if (error.file !== undefined) return error;
    return Object.assign(error, { file: name, message: `${describe(name)}: ${error.message}` });
  }

  async #open(): Promise<Content> {
    const options = this.#options;
    const [format, isNamed] = (await this.#givenFormat()) ?? (await this.#builtInFormat());
    if (options.range !== undefined && !(isScanned(format) && format.hasSheets)) {
      const option = 'range';
      const problem = say`${{ option }} picks the cells of a workbook, and this is ${format.name}`;
      throw inputError('argument', problem, { option });
    }
    const length = options.maxRecordLength ?? DEFAULT_RECORD_LENGTH;
    const maxRecordLength = Math.min(length, MAX_RECORD_LENGTH);
    // Like the checked options, these have no prototype from which to inherit one.
    const settings = { __proto__: null, ...options, maxRecordLength, isNamed };
    return (this.outcome = await openFormat(format, this.#input, settings, this.notes));
  }

  async #givenFormat(): Promise<[format: Format, isNamed: boolean] | undefined> {
    const { format, formats = [], name, separator } = this.#options;
    if (typeof format === 'string' || !(format ?? formats[0])) return undefined;
    const named = format ?? formatByExtension(name, formats);
    if (named) return [named, true];
    // This asks for the lines as they are.
    if (separator === 'none') return undefined;
    const head = await this.#input.head();
    const found = formats.find((one) => one.recognizes?.(head));
    return found && [found, false];
  }

  async #builtInFormat(): Promise<[format: Format, isNamed: boolean]> {
    const options = this.#options;
    const named = namedFormat(options);
    // These say that the lines are wanted as they are.
    const takesAny =
      options.separator === 'none' || options.headerLine || options.badLines === 'skip';
    if (!takesAny) await refuseForeign(this.#input);
    // JSON is often saved as `.csv`, and a reader of tables would not notice.
    const isSure = named && (options.format || named !== 'csv');
    const format = isSure ? named : await this.#findFormat(named === 'csv');
    if (format === 'csv' && !isSure && !takesAny && formatInName(options.name) === 'yaml')
      throw inputError('syntax', `The name says that this is YAML. ${readWith('yaml')}`, {
        line: 1,
      });
    return [FORMATS[format], format === named];
  }

  async #findFormat(isNamedCsv: boolean): Promise<ReadFormat> {
    const finder = new FormatFinder(isNamedCsv, this.#options.sample);
    for (let at = 0, piece; (piece = await this.#input.peek(at)); at++) {
      const format = finder.push(piece.text);
      if (format) return format;
    }
    return finder.end();
  }
}
