import {
  isArray,
  isObject,
  type ManglerError,
  type RecordStream,
  type Viewable,
} from '@mangler/core';
import {
  checkAwaited,
  checkOptions,
  isIterable,
  isReference,
  recordStream,
  say,
  Source,
  wrongKind,
} from '@mangler/core/internal';
import { closeIfRefused } from './close-if-refused.js';
import type { Format, RecordsToWrite } from './format.js';
import { CsvWriter } from './write/csv-writer.js';
import { JsonWriter } from './write/json-writer.js';
import { isNames, writeRules, type WriteOptions } from './write/options.js';
import { writeError } from './write/write-error.js';
import type { Writer } from './write/writer.js';

export type { WriteOptions } from './write/options.js';

/** What `writeRecords` takes: a stream of records, a report's result, or any iterable. */
export type Records = Iterable<unknown> | AsyncIterable<unknown> | Viewable;

function givesBytes(): ManglerError {
  return writeError(
    'argument',
    say`this stream gives bytes, not records. Pass it to readRecords first`,
  );
}

export function recordsOf(given: unknown): Iterable<unknown> | AsyncIterable<unknown> {
  if (isReference(given) && Symbol.asyncIterator in given) {
    if ((given as { readableObjectMode?: boolean }).readableObjectMode === false)
      throw givesBytes();
    return given as AsyncIterable<unknown>;
  }
  checkAwaited('writeRecords: the records', given);
  if (isIterable(given)) return given;
  if (isObject(given) && isArray(given.rows)) return given.rows;
  throw wrongKind(
    'writeRecords: the records',
    "an iterable, an async iterable or a report's result",
    given,
  );
}

/** A web stream shows that it holds bytes only by its chunks. */
export function notBytes(record: unknown): unknown {
  if (record instanceof Uint8Array) throw givesBytes();
  return record;
}

export function hasBatches(records: object): records is RecordStream {
  return typeof (records as Partial<RecordStream>).batches === 'function';
}

/**
 * Writes records in a `Format`, in chunks of bytes or of text, as that writes them.
 *
 * @example
 * const bytes = writeRecords([{ id: 1 }], { format: xlsx });
 * await readRecords(bytes, { format: xlsx }).toArray(); // [{ id: 1 }]
 */
export function writeRecords<Chunk extends string | Uint8Array>(
  records: Records,
  options: WriteOptions<Format> & { readonly format: Format<Chunk> },
): AsyncIterable<Chunk>;
/**
 * Writes records as JSON Lines, JSON or CSV, in chunks of text. The records are read only as fast as
 * the chunks are taken, and their source is closed however the writing ends. If the source fails, the
 * records before the failure are written, and a JSON array is left open. Its own `columns` give their order.
 *
 * In JSON, `undefined`, `NaN` and `Infinity` are `null`, and a Map with other keys than text is an array of
 * pairs. JSON Lines of just one array read back as that only with `format: 'jsonl'`.
 *
 * In CSV, columns are named as `flatten` names them, under the top-level name as it is. A missing or empty
 * parent adds no column beside its children, and one that `columns` names alone is a cell of JSON. A record
 * that is no object goes under `value`. A row of one empty cell is `""`. With no columns, nothing is
 * written. What is read back has been through the reader's rules: blank text is `null`, an empty record
 * is left out, line ends are `\n`, names are trimmed, and a row that looks like a title or a total may ask.
 *
 * @throws ManglerError `'argument'` for a CSV column that comes after the sample; `'collision'` for
 * two columns of one name; `'cycle'` for a record that holds itself.
 * @example
 * let text = '';
 * for await (const chunk of writeRecords([{ id: 1, geo: { lat: 2 } }], { format: 'csv' })) text += chunk;
 * text; // 'id,geo.lat\n1,2\n'
 */
export function writeRecords(records: Records, options?: WriteOptions): AsyncIterable<string>;
export function writeRecords(
  records: Records,
  options?: WriteOptions<WriteOptions['format'] | Format>,
): AsyncIterable<string | Uint8Array> {
  const { format, ...rest } = closeIfRefused(records, () =>
    checkOptions('writeRecords', options, writeRules(options)),
  );
  const items = recordsOf(records);
  const isBatched = hasBatches(items);
  const source = new Source(isBatched ? items.batches() : items);
  const isAsync = Symbol.asyncIterator in items;

  function columns(): readonly string[] {
    const own = (records as { columns?: unknown }).columns;
    return isNames(own) ? own : [];
  }

  async function* write(writer: Writer): AsyncGenerator<string[]> {
    function* ready(): Generator<string[]> {
      for (const chunk of writer.take()) yield [chunk];
    }
    writer.know(columns());
    try {
      for (;;) {
        const read = source.read();
        const next = read instanceof Promise ? await read : read;
        if (next.done) break;
        if (isBatched) {
          writer.know(columns());
          for (const record of next.value as unknown[]) if (writer.add(record)) yield* ready();
        } else if (!writer.add(notBytes(next.value)) && !isAsync) continue;
        // What a live source has given is not kept waiting for more.
        yield* ready();
      }
    } catch (error) {
      writer.end(false);
      yield* ready();
      throw error;
    }
    writer.know(columns());
    writer.end(true);
    yield* ready();
  }

  async function* batches(): AsyncGenerator<readonly unknown[]> {
    if (isArray(items)) return void (yield items);
    for (let next; !(next = await source.read()).done;)
      yield isBatched ? (next.value as unknown[]) : [notBytes(next.value)];
  }

  async function* start(): AsyncGenerator<(string | Uint8Array)[]> {
    if (typeof format === 'object') {
      const written: RecordsToWrite = {
        batches,
        get columns() {
          return columns();
        },
        get fields() {
          return (records as Partial<RecordsToWrite>).fields;
        },
        get view() {
          return (records as Partial<RecordsToWrite>).view;
        },
      };
      for await (const bytes of format.write!(written, { ...rest, format })) yield [bytes];
      return;
    }
    const checked = { __proto__: null, ...rest, format };
    const isTable = format === 'csv' || format === 'tsv';
    const whole = isArray(items) ? items : undefined;
    yield* write(isTable ? new CsvWriter(checked, whole, columns()) : new JsonWriter(checked));
  }

  const chunks = recordStream({ batches: start(), close: () => source.close() });
  return { [Symbol.asyncIterator]: () => chunks[Symbol.asyncIterator]() };
}
