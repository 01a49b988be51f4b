import { writeRecords, type WriteOptions } from '@mangler/formats';
import {
  documentOf,
  pour,
  streamOf,
  type Batched,
  type Chunk,
  type Destination,
} from '@mangler/node/internal';
import { xlsx } from '@mangler/xlsx';
import { yaml } from '@mangler/yaml';
import { STATUS } from '../failure.js';
import type { Flags } from '../flags/flags.js';
import type { Session } from '../session.js';
import { visibleLines } from '../terminal/escape.js';
import { NO_SCREEN, screenOf, type Screen } from '../terminal/screen.js';
import { destinationOf, outputPath } from './destination.js';
import { formOf, type Form } from './form.js';
import { indented, rawText, shownJson } from './json.js';
import type { Result } from './result.js';

function csvOptions(flags: Flags, format: 'csv' | 'tsv'): WriteOptions {
  return {
    format,
    separator: flags.outSeparator,
    numbers: flags.outNumbers,
    escapeFormulas: flags.escapeFormulas,
    ...(flags.excel && { bom: true, newline: '\r\n' }),
  };
}

/** Reads on until it is known whether the records are one lone value. Nothing is lost by it. */
async function findLone({ records, isLone }: Result): Promise<Batched | { value: unknown }> {
  if (!isLone) return records;
  const iterator = records.batches()[Symbol.asyncIterator]();
  const held: (readonly unknown[])[] = [];
  for (let count = 0; count < 2;) {
    const next = await iterator.next();
    if (next.done) {
      if (count === 1 && isLone()) return { value: held[0]![0] };
      break;
    }
    held.push(next.value);
    count += next.value.length;
  }
  async function* batches(): AsyncGenerator<readonly unknown[]> {
    try {
      yield* held.splice(0);
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return streamOf(records, batches());
}

/** Where and how a command writes. Making one checks the flags, so do that before any reading. */
export class Output {
  readonly form: Form;
  readonly screen: Screen;
  readonly #session: Session;
  readonly #destination: Destination;

  constructor(session: Session) {
    const { flags, io } = (this.#session = session);
    const file = outputPath(flags);
    this.screen = file === undefined ? screenOf(io.stdout, io.env) : NO_SCREEN;
    this.form = formOf(flags, file, this.screen);
    this.#destination = destinationOf(session);
  }

  /** Writes the result, and gives the exit status. */
  async write(result: Result): Promise<number> {
    let isEmpty = true;
    async function* batches(): AsyncGenerator<readonly unknown[]> {
      for await (const batch of result.records.batches()) {
        isEmpty = false;
        yield batch;
      }
    }
    await pour(
      this.#shown({ ...result, records: streamOf(result.records, batches()) }),
      this.#destination,
    );
    return isEmpty && this.#session.flags.exitStatus ? STATUS.no : STATUS.done;
  }

  /** The text, made safe for a terminal. Tables and charts have seen to that themselves. */
  async *#shown(result: Result): AsyncGenerator<Chunk, void> {
    const { form, screen } = this;
    const { records } = result;
    if (form === 'xlsx')
      return void (yield* writeRecords(streamOf(records, records.batches()), { format: xlsx }));
    const isReady = !screen.isTerminal || ['auto', 'table', 'bars'].includes(form);
    const isJson = form === 'json' || form === 'jsonl';
    for await (const text of await this.#text(result)) {
      yield isReady ? text : isJson ? shownJson(text, screen) : visibleLines(text);
    }
  }

  async #text(result: Result): Promise<AsyncIterable<string> | string[]> {
    const { form, screen } = this;
    const { flags } = this.#session;
    const { records } = result;
    switch (form) {
      case 'jsonl':
        return writeRecords(streamOf(records, records.batches()));
      case 'raw':
        return rawText(records);
      case 'json': {
        const { indent = 2 } = flags;
        const found = await findLone(result);
        if ('value' in found) return [await indented([found.value], [], indent)];
        return writeRecords(streamOf(found, found.batches()), { format: 'json', indent });
      }
      case 'yaml': {
        const found = await findLone(result);
        return 'value' in found
          ? writeRecords([found.value], { format: yaml, documents: true })
          : writeRecords(streamOf(found, found.batches()), { format: yaml });
      }
      case 'csv':
      case 'tsv':
        return (await import('./csv.js')).csvText(this.#session, result, csvOptions(flags, form));
      case 'html':
      case 'svg':
      case 'markdown': {
        const stream = streamOf(records, records.batches());
        if (flags.quiet) Object.defineProperty(stream, 'notes', { value: [] });
        return documentOf(form, stream);
      }
      case 'bars':
        return (await import('./bars.js')).barsText(result, screen);
      default:
        return (await import('./table.js')).tableText(result, screen, form === 'auto');
    }
  }
}
