import { isObject, type Note } from '@mangler/core';
import { OPEN_SCHEMA, type Batch, type Want, type Scan, type Schema } from '@mangler/core/internal';
import type { ReadOptions } from '@mangler/formats';
import { AS_WRITTEN, readRules, schemaWithSource } from '@mangler/formats/internal';
import { processMemory } from '../memory.js';
import { scanOfFile, type FileOptions } from './file-scan.js';
import type { InputFile } from './input-file.js';
import { Survey, type Surveyed } from './survey.js';
import { checkTypes, notesOnColumns, unionOf } from './union.js';

/** The records of several files, one file after another. */
class SeveralFiles implements Scan {
  readonly #files: readonly InputFile[];
  readonly #options: FileOptions;
  readonly #survey = new Survey();
  readonly #known = new Set<string>();
  #columns: readonly string[] = [];
  readonly #notes: Note[] = [];
  #surveying: Promise<Surveyed[]> | undefined;
  #current: Scan | undefined;
  #isClosed = false;

  constructor(files: readonly InputFile[], options: FileOptions) {
    this.#files = files;
    this.#options = options;
  }

  async schema(): Promise<Schema> {
    const { at, located, sourceColumn } = this.#options;
    if (at !== undefined || located) return OPEN_SCHEMA;
    const schema = schemaWithSource(unionOf(await this.#surveyed()), sourceColumn);
    this.#know(schema.fields.map(({ name }) => name));
    return schema;
  }

  async *read(want: Want): AsyncGenerator<Batch> {
    const { fields } = want;
    let room = this.#options.limit ?? Infinity;
    if (room === 0) return;
    const files = await this.#surveyed();
    await this.schema();
    checkTypes(files, this.#options.at === undefined ? fields : 'all', this.#options);
    const isWhole = fields === 'all' || fields.some(([name]) => name === AS_WRITTEN);
    if (isWhole) this.#notes.push(...notesOnColumns(files));
    for (const { file, schema, options } of files) {
      if (room === 0 || this.#isClosed) return;
      const scan = (this.#current = scanOfFile(
        file,
        {
          ...this.#options,
          ...options,
          limit: room,
        },
        true,
      ));
      // What is no table has no cells, so its records stand for them.
      const wanted = isWhole && schema.fields.length === 0 ? 'all' : fields;
      for await (const batch of {
        [Symbol.asyncIterator]: () => scan.read({ ...want, fields: wanted }),
      }) {
        room -= batch.length;
        if (scan.columns().length > 0) this.#know(scan.columns());
        // JSON beside CSV: the columns must not leave its fields out.
        else if (this.#known.size > 0 && isWhole) {
          for (const record of batch.rows()) if (isObject(record)) this.#know(Object.keys(record));
        }
        yield batch;
      }
      this.#notes.push(...scan.notes());
      this.#current = undefined;
      await scan.close();
    }
  }

  columns(): readonly string[] {
    if (this.#columns.length < this.#known.size) this.#columns = [...this.#known];
    return this.#columns;
  }

  notes(): readonly Note[] {
    return [...this.#notes, ...(this.#current?.notes() ?? [])];
  }

  close(): Promise<unknown> {
    this.#isClosed = true;
    return Promise.all([this.#survey.close(), this.#current?.close()]);
  }

  #surveyed(): Promise<Surveyed[]> {
    return (this.#surveying ??= this.#survey.of(this.#files, readingOf(this.#options)));
  }

  #know(names: readonly string[]): void {
    for (const name of names) this.#known.add(name);
  }
}

/** Those of the options that say how a file is read, and not which of its records. */
function readingOf(options: FileOptions): ReadOptions {
  const rules = readRules(options);
  return Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(rules, name)));
}

/** The scan of one or more files. A bad option is refused at once, but nothing is read yet. */
export function scanFiles(files: readonly InputFile[], options: FileOptions): Scan {
  const first = scanOfFile(files[0]!, options);
  const scan = files.length === 1 ? first : new SeveralFiles(files, options);
  return Object.assign(scan, { memory: processMemory() });
}
