import { isObject } from '@mangler/core';
import type { WriteOptions } from '@mangler/formats';
import { CsvSurvey, escapeFormulas } from '@mangler/formats/internal';
import { wholeCsv, type Batched } from '@mangler/node/internal';
import type { Session } from '../session.js';
import type { Result } from './result.js';

/** Dashes, telephone numbers and `="01067"`, which can call nothing and read no other cell. */
const HARMLESS = /^(?:[+-][\d ()./+-]*|="[\w ./+-]*")$/;
const MAY_RUN = /^\W|[;\t]/;

/** Escapes cells that were CSV already: only those that could do harm. */
class Guard {
  hasFormulas = false;

  over(records: Batched): Batched {
    const guard = (value: unknown): unknown => this.#guard(value);
    return {
      get columns() {
        return records.columns.map(guard) as string[];
      },
      async *batches() {
        for await (const batch of records.batches()) yield batch.map(guard);
      },
    };
  }

  #isSafe(value: unknown): boolean {
    if (typeof value === 'string') {
      return !MAY_RUN.test(value) || HARMLESS.test(value) || escapeFormulas(value) === value;
    }
    if (typeof value !== 'object' || value === null) return true;
    for (const name in value) {
      if (!this.#isSafe(name) || !this.#isSafe((value as Record<string, unknown>)[name]))
        return false;
    }
    return true;
  }

  #guard(value: unknown): unknown {
    if (this.#isSafe(value)) return value;
    this.hasFormulas = true;
    if (Array.isArray(value)) return value.map((one: unknown) => this.#guard(one));
    if (!isObject(value)) return escapeFormulas(value as string);
    return Object.fromEntries(this.#guard(Object.entries(value)) as [string, unknown][]);
  }
}

/** CSV with every column, and a note if a cell was changed. */
export async function* csvText(
  session: Session,
  { records, isAsWritten }: Result,
  options: WriteOptions,
): AsyncGenerator<string> {
  if (options.escapeFormulas === false) return void (yield* wholeCsv(records, options));
  const watcher = (await isAsWritten?.()) ? new Guard() : new CsvSurvey();
  yield* watcher instanceof Guard
    ? wholeCsv(watcher.over(records), { ...options, escapeFormulas: false })
    : wholeCsv(records, options, watcher);
  if (watcher.hasFormulas) {
    session.note(
      'Text that a spreadsheet would run as a formula got an apostrophe before it; --no-escape-formulas leaves it as it is',
    );
  }
}
