import { isObject } from '@mangler/core';
import { writeRecords, type WriteOptions } from '@mangler/formats';
import type { Session } from '../session.js';
import { recordsOf, streamOf, type Records } from './result.js';
import { Spool } from './spool.js';
import { textOf } from './text-of.js';

/** A place in the records. */
interface Place {
  below?: Map<string | number, Place>;
  hasValue?: boolean;
}

const NAME = /"((?:[^"]|"")*)"[,\n]|([^,\n]*)[,\n]/gy;
/** Text that starts like a word is never taken for a formula. */
const WORD_START = /^\w/;

/** Picks from the records the few that show the writer every column, and any doubtful text. */
class Survey {
  readonly examples: unknown[] = [];
  doubtful: string[] = [];
  readonly #root: Place = {};

  add(record: unknown): void {
    const fields = isObject(record) ? record : { value: record };
    if (this.#isNew(this.#root, fields)) this.examples.push(record);
  }

  #isNew(place: Place, value: unknown): boolean {
    if (typeof value === 'object' && value !== null && !(value instanceof Date)) {
      const isList = Array.isArray(value);
      let isNew = false;
      for (const name of Object.keys(value)) {
        const key = isList ? Number(name) : name;
        let below = (place.below ??= new Map<string | number, Place>()).get(key);
        if (!below) {
          place.below.set(key, (below = {}));
          isNew = true;
        }
        if (this.#isNew(below, (value as Record<string, unknown>)[name])) isNew = true;
      }
      return isNew;
    }
    if (typeof value === 'string' && value && !WORD_START.test(value)) this.doubtful.push(value);
    if (place.hasValue || (value ?? '') === '') return false;
    return (place.hasValue = true);
  }
}

/** The columns that the writer makes of these records. */
async function columnsFor(rows: unknown[], known: readonly string[]): Promise<string[]> {
  let text = '';
  const records = recordsOf(rows, known);
  const options = { format: 'csv', escapeFormulas: false, sample: Infinity } as const;
  for await (const chunk of writeRecords(streamOf(records, records.batches()), options)) {
    text += chunk;
    const names: string[] = [];
    for (const [cell, quoted, bare] of text.matchAll(NAME)) {
      names.push(quoted?.replaceAll('""', '"') ?? bare!);
      if (cell.endsWith('\n')) return names;
    }
  }
  return [];
}

/** The writer alone knows what it escapes, so it is asked. */
async function wouldEscape(texts: readonly string[]): Promise<boolean> {
  if (texts.length === 0) return false;
  const written = await textOf(texts, { format: 'csv' });
  return written.split("'").length > texts.join('').split("'").length;
}

/** CSV with every column, however late it first appears. No row is written before the last is in. */
export async function* csvText(
  session: Session,
  records: Records,
  options: WriteOptions,
): AsyncGenerator<string> {
  const survey = new Survey();
  const spool = new Spool();
  let isWatching = options.escapeFormulas !== false;
  async function watch(texts: readonly string[]): Promise<void> {
    if (!isWatching || !(await wouldEscape(texts))) return;
    isWatching = false;
    session.note(
      'Text that a spreadsheet would run as a formula got an apostrophe before it; --no-escape-formulas leaves it as it is',
    );
  }
  try {
    for await (const batch of records.batches()) {
      for (const record of batch) survey.add(record);
      await watch(survey.doubtful);
      survey.doubtful = [];
      await spool.add(batch);
    }
    const columns = await columnsFor(survey.examples, records.columns);
    await watch(columns);
    yield* writeRecords(streamOf(records, spool.batches()), { ...options, columns });
  } finally {
    spool.close();
  }
}
