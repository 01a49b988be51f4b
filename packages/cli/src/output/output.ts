import { writeRecords, type WriteOptions } from '@mangler/formats';
import { Failure, STATUS } from '../failure.js';
import { OUTPUT_FORMATS, type Flags, type OutputFormat } from '../flags/flags.js';
import { formatInName } from '../input/format-names.js';
import type { Session } from '../session.js';
import { visibleLines } from '../terminal/escape.js';
import { NO_SCREEN, screenOf, type Screen } from '../terminal/screen.js';
import { OutputFile, standardOutput, type Destination } from './destination.js';
import { indented, rawText, shownJson } from './json.js';
import { streamOf, type Records, type Result } from './result.js';

const MAX_INDENT = 10;

/** `'auto'` is a table or indented JSON, whichever suits the records. */
type Form = OutputFormat | 'raw' | 'auto';

function misuse(problem: string): Failure {
  return new Failure(STATUS.usage, problem);
}

function formOf({ to, raw, excel }: Flags, file: string | undefined, screen: Screen): Form {
  const named = formatInName(file);
  const format = to ?? (named === 'jsonc' ? 'json' : named);
  if (raw) {
    if (format && format !== 'jsonl') throw misuse(`-r writes lines of text, and not ${format}`);
    return 'raw';
  }
  if (format || excel) return format ?? 'csv';
  if (file === undefined) return screen.isTerminal ? 'auto' : 'jsonl';
  const formats = OUTPUT_FORMATS.join(', ');
  throw misuse(`The name ${JSON.stringify(file)} tells no format. Add --to with one of ${formats}`);
}

function checkFlags({ excel, outSeparator, outNumbers, indent = 0 }: Flags, form: Form): void {
  if ((excel ?? outSeparator ?? outNumbers) && form !== 'csv' && form !== 'tsv') {
    throw misuse('--excel, --out-separator and --out-numbers are for CSV: add --to csv');
  }
  if (indent > MAX_INDENT) throw misuse(`--indent must be from 0 to ${MAX_INDENT}`);
  try {
    writeRecords([], { separator: outSeparator });
  } catch {
    throw misuse('--out-separator must be one character other than a quote or a line end');
  }
}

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
async function findLone({ records, isLone }: Result): Promise<Records | { value: unknown }> {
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
    const file = flags.output === '-' ? undefined : flags.output;
    this.screen = file === undefined ? screenOf(io.stdout, io.env) : NO_SCREEN;
    this.form = formOf(flags, file, this.screen);
    checkFlags(flags, this.form);
    this.#destination =
      file === undefined ? standardOutput(session) : new OutputFile(session, file);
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
    const destination = this.#destination;
    try {
      const chunks = await this.#text({ ...result, records: streamOf(result.records, batches()) });
      for await (const chunk of chunks) await destination.write(this.#shown(chunk));
      await destination.commit();
    } finally {
      destination.close();
    }
    return isEmpty && this.#session.flags.exitStatus ? STATUS.no : STATUS.done;
  }

  /** Tables and charts have seen to this themselves. */
  #shown(text: string): string {
    const { form, screen } = this;
    if (!screen.isTerminal || ['auto', 'table', 'bars'].includes(form)) return text;
    return form === 'json' || form === 'jsonl' ? shownJson(text, screen) : visibleLines(text);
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
        const { yamlDocument, yamlList } = await import('./yaml.js');
        const found = await findLone(result);
        return 'value' in found ? [yamlDocument(found.value)] : yamlList(found);
      }
      case 'csv':
      case 'tsv':
        return (await import('./csv.js')).csvText(this.#session, records, csvOptions(flags, form));
      case 'bars':
        return (await import('./bars.js')).barsText(result, screen);
      default:
        return (await import('./table.js')).tableText(result, screen, form === 'auto');
    }
  }
}
