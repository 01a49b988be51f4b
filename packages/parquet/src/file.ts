import { ManglerError } from '@mangler/core';
import { describe } from '@mangler/core/internal';
import type { FileSlices } from '@mangler/formats';
import { inputError } from '@mangler/formats/internal';
import { parquetMetadataAsync, parquetScan, parquetSchema } from 'hyparquet';
import type { AsyncBuffer, Compressors, FileMetaData, RowGroup, SchemaTree } from 'hyparquet';
import { PARSERS } from './times.js';

const MOST_BYTES = 2e9;
const MOST_VALUES = 200e6;
/** The library has these itself. */
const BUILT_IN = ['UNCOMPRESSED', 'SNAPPY'];

/** The wanted columns of one row group. */
export interface Group {
  readonly rows: number;
  /** How large all its columns are, unpacked. */
  readonly bytes: number;
  readonly data: readonly ArrayLike<unknown>[];
}

/** Runs a call of the library, whose errors have no code and no place. */
async function guarded<Result>(
  call: () => Promise<Result>,
  where: string,
  field?: string,
): Promise<Result> {
  try {
    return await call();
  } catch (error) {
    if (error instanceof ManglerError) throw error;
    const problem = `${where} cannot be read: ${(error as Error).message.replace(/^parquet /, '')}`;
    throw inputError('syntax', problem, { field });
  }
}

async function checkMarks(slices: FileSlices): Promise<void> {
  const markAt = async (at: number): Promise<string> =>
    String.fromCharCode(...(await slices.read(at, at + 4)));
  const [first, last] = [await markAt(0), await markAt(Math.max(4, slices.size - 4))];
  if (first === 'PARE')
    throw inputError('syntax', 'This Parquet file is encrypted. Save it without encryption');
  if (first !== 'PAR1')
    throw inputError('syntax', 'This is no Parquet file: it does not start as one');
  if (last !== 'PAR1')
    throw inputError(
      'syntax',
      'This Parquet file has no end. It was cut short, or is still being written',
    );
}

/** A Parquet file whose index has been read. */
export class ParquetFile {
  /** The top-level columns. */
  readonly fields: readonly SchemaTree[];
  readonly #file: AsyncBuffer;
  readonly #metadata: FileMetaData;

  constructor(file: AsyncBuffer, metadata: FileMetaData) {
    this.fields = parquetSchema(metadata).children;
    this.#file = file;
    this.#metadata = metadata;
  }

  static async open(slices: FileSlices): Promise<ParquetFile> {
    await checkMarks(slices);
    const file: AsyncBuffer = {
      byteLength: slices.size,
      async slice(start, end = slices.size) {
        const bytes = await slices.read(start, end);
        const isOwn = bytes.length === bytes.buffer.byteLength;
        return (isOwn ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer;
      },
    };
    const open = async (): Promise<ParquetFile> =>
      new ParquetFile(file, await parquetMetadataAsync(file));
    return guarded(open, 'The index of this Parquet file');
  }

  async *groups(columns: string[]): AsyncGenerator<Group, void> {
    let first = 1;
    for (const group of this.#metadata.row_groups) {
      const rows = Number(group.num_rows);
      if (rows > 0)
        yield {
          rows,
          bytes: Number(group.total_byte_size),
          data: await this.#read(group, columns, `rows ${first} to ${first + rows - 1}`),
        };
      first += rows;
    }
  }

  async #read(group: RowGroup, columns: string[], where: string): Promise<ArrayLike<unknown>[]> {
    const chunks = group.columns
      .flatMap(({ meta_data: chunk }) => chunk ?? [])
      .filter((chunk) => columns.includes(chunk.path_in_schema[0]!));
    const bytes = chunks.reduce((sum, chunk) => sum + Number(chunk.total_uncompressed_size), 0);
    const values = chunks.reduce((sum, chunk) => sum + Number(chunk.num_values), 0);
    if (bytes > MOST_BYTES || values > MOST_VALUES) {
      const problem = `The group of ${where} unpacks to over ${MOST_BYTES / 1e9} GB or ${MOST_VALUES / 1e6} million values. Save the file with smaller row groups`;
      throw inputError('limit', problem);
    }
    const compressors: Compressors | undefined = chunks.every(({ codec }) =>
      BUILT_IN.includes(codec),
    )
      ? undefined
      : (await import('hyparquet-compressors')).compressors;
    // With this group alone, the library plans and holds no more than it.
    const metadata = { ...this.#metadata, row_groups: [group], num_rows: group.num_rows };
    const options = { file: this.#file, metadata, compressors, parsers: PARSERS, utf8: false };
    const range = { rowStart: 0, rowEnd: Number(group.num_rows) };
    const data = [];
    for (const column of columns) {
      const read = async (): Promise<ArrayLike<unknown>> => {
        const scan = await parquetScan({ ...options, columns: [column] });
        const found = await scan.readColumn({ column, ...range });
        if (found.length !== range.rowEnd) throw new RangeError('values are missing');
        return found;
      };
      data.push(await guarded(read, `The column ${describe(column)} in ${where}`, column));
    }
    return data;
  }
}
