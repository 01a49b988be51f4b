import { isObject } from '@mangler/core';
import { readRecords, type LocatedRecord, type ReadRecordsOptions } from '@mangler/formats';
import type { Records } from '../output/result.js';
import type { Session } from '../session.js';
import { ColumnTypes } from './column-types.js';
import { inputFiles, type InputFile } from './files.js';
import { formatInName } from './format-names.js';
import { Input, type Manner } from './input.js';
import { mannerOf } from './read-flags.js';
import { mannersFor } from './shared-types.js';

/** Which records a command wants. */
export interface Selection {
  readonly search?: ReadRecordsOptions;
  /** What messages call the filter, if not `--at`. */
  readonly at?: string;
  /** Unlike the search's `test`, it does not send the search on inside a record that fails. */
  readonly keep?: (record: unknown) => boolean;
  readonly limit?: number | undefined;
  /** The code of a note that does not apply. */
  readonly mute?: string | undefined;
}

/** The records of several files as one stream. Each file is opened when its turn comes. */
export class FileRecords implements Records, AsyncIterable<unknown> {
  readonly columns: string[] = [];
  /** Whether a file held a list, were it only of one record. */
  isList = false;
  readonly #known = new Set<string>();
  readonly #session: Session;
  readonly #files: readonly InputFile[];
  readonly #manner: Manner;
  readonly #selection: Selection;
  readonly #types = new ColumnTypes();
  #firstTable: { readonly label: string; readonly columns: readonly string[] } | undefined;

  constructor(session: Session, files: InputFile[], manner: Manner, selection: Selection = {}) {
    this.#session = session;
    this.#files = files;
    this.#manner = { ...manner, at: selection.at };
    this.#selection = selection;
  }

  async *batches(): AsyncGenerator<readonly unknown[]> {
    const { keep, search, limit = Infinity } = this.#selection;
    const valueOf = (record: unknown): unknown =>
      search?.located ? (record as LocatedRecord).value : record;
    let room = limit;
    if (room === 0) return;
    const manners = await mannersFor(this.#session, this.#files, this.#manner);
    if (this.#files.length > 1 && (search?.at ?? search?.located))
      await this.#checkTypesAhead(manners);
    for (const [at, file] of this.#files.entries()) {
      for await (const batch of this.#read(file, manners[at]!)) {
        const kept = keep ? batch.filter((record) => keep(valueOf(record))) : batch;
        if (kept.length >= room) {
          yield kept.slice(0, room);
          return;
        }
        room -= kept.length;
        if (kept.length > 0) yield kept;
      }
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<unknown> {
    for await (const batch of this.batches()) yield* batch;
  }

  async *#read(file: InputFile, manner: Manner): AsyncGenerator<readonly unknown[]> {
    const { search, mute } = this.#selection;
    const input = new Input(this.#session, file, manner);
    const checkTypes = this.#types.checkerFor(file.label);
    try {
      const [source, options] = await input.open();
      const stream = readRecords(source, { ...options, ...search });
      this.#session.noteLater(() => input.remarks(stream.notes.filter((one) => one.code !== mute)));
      let isFirst = true;
      for await (const batch of stream.batches()) {
        const { columns } = stream;
        if (isFirst) {
          this.#know(columns);
          this.#compareColumns(file, columns);
        }
        isFirst = false;
        this.isList ||= input.isList || columns.length > 0;
        if (columns.length > 0) checkTypes(batch, columns);
        else if (this.columns.length > 0) {
          // JSON after CSV: the columns must not leave its fields out.
          for (const record of batch) if (isObject(record)) this.#know(Object.keys(record));
        }
        yield batch;
      }
      this.#know(stream.columns);
    } catch (error) {
      throw input.failure(error);
    }
  }

  #compareColumns({ label }: InputFile, columns: readonly string[]): void {
    if (columns.length === 0) return;
    const first = (this.#firstTable ??= { label, columns });
    const differences = [
      ['lacks', first.columns, new Set(columns)] as const,
      ['adds', columns, new Set(first.columns)] as const,
    ].flatMap(([verb, names, others]) => {
      const odd = names.filter((name) => !others.has(name)).map((name) => JSON.stringify(name));
      return odd[0] ? [`${verb} ${odd.slice(0, 5).join(', ')}${odd[5] ? ', …' : ''}`] : [];
    });
    if (differences.length === 0) return;
    const [one, other] = [label, first.label].map((text) => JSON.stringify(text));
    this.#session.note(`${one} has other columns than ${other}: it ${differences.join(' and ')}`);
  }

  #know(names: readonly string[]): void {
    for (const name of names) {
      if (!this.#known.has(name)) this.columns.push(name);
      this.#known.add(name);
    }
  }

  /** A search gives cells without their columns, so the first rows are read once more for those. */
  async #checkTypesAhead(manners: readonly Manner[]): Promise<void> {
    const { progress } = this.#session;
    const { read } = progress;
    for (const [at, file] of this.#files.entries()) {
      const format = this.#manner.from ?? formatInName(file.name);
      if (!file.isStored || (format !== 'csv' && format !== 'tsv')) continue;
      const input = new Input(this.#session, file, manners[at]!);
      try {
        const stream = readRecords(...(await input.open()));
        for await (const batch of stream.batches()) {
          this.#types.checkerFor(file.label)(batch, stream.columns);
          break;
        }
      } catch (error) {
        throw input.failure(error);
      }
    }
    progress.read = read;
  }
}

/** The records of a command's input, as its flags have them. */
export function inputRecords(
  session: Session,
  paths: readonly string[],
  selection: Selection,
): FileRecords {
  const { flags } = session;
  const manner = mannerOf(flags, paths.length);
  const files = inputFiles(session, paths);
  let { search, keep } = selection;
  const test = search?.test;
  if (test && flags.wholeArrays) {
    // A reader puts no whole array to its test.
    const other = keep;
    search = { ...search, test: undefined };
    keep = (value) => Boolean(test(value)) && (other?.(value) ?? true);
  }
  return new FileRecords(session, files, manner, {
    ...selection,
    search,
    keep,
    limit: flags.limit,
  });
}
