import { ManglerError, type RecordStream } from '@mangler/core';
import {
  batchOf,
  checkNotAsync,
  checkOptions,
  describe,
  isRegExp,
  OPEN_SCHEMA,
  RULES,
  say,
  spellParts,
  streamOfScan,
  type Batch,
  type OptionRule,
} from '@mangler/core/internal';
import type { ExtractOptions } from '@mangler/extract';
import { Matcher } from '@mangler/extract/internal';
import type { Filter } from '@mangler/path';
import { filterRule } from '@mangler/path/internal';
import { closeIfRefused } from './close-if-refused.js';
import type { Records } from './content.js';
import type { Goal } from './level.js';
import { readRules, type ReadOptions } from './read-options.js';
import { Reading } from './reading.js';
import { EveryRecord } from './select/every-record.js';
import { Interests } from './select/interests.js';
import { matches } from './select/matches.js';
import { Results } from './select/results.js';
import { batchWithSource, schemaWithSource, sourceOf } from './source-column.js';
import type { ReadSource } from './text/chunks.js';

type Searching = 'test' | 'ignoreCase' | 'throughArrays' | 'skip' | 'maxDepth' | 'limit' | 'method';

/** The options of `readRecords`. */
export interface ReadRecordsOptions<Value = unknown>
  extends ReadOptions, Pick<ExtractOptions<Value>, Searching> {
  /**
   * Where the records are: they are what `extract` would find in the document with this filter. But keys
   * come in the file's order, each of a repeated key counts, and `[-1]` is refused. The rest of the text is
   * still checked. Exact names are the fastest, and above all from the top, as in `^features[].id`.
   *
   * Without it, `test`, `limit` and `located` apply to the list of records.
   */
  readonly at?: Filter;
  /** Give each record as `{ value, key, path }`. */
  readonly located?: boolean;
  /** Adds a column of this name with each record's file, or where several sheets are read, its sheet. */
  readonly sourceColumn?: string;
}

/** A record and its place in the document. */
export interface LocatedRecord<Value = unknown> {
  value: Value;
  /** Its name, or its index in an array. */
  key: string | number;
  /** Its path from the root, which `getPath` reads back. */
  path: string;
}

function goalOf(options: ReadRecordsOptions, results: Results): Goal {
  const { at, test } = options;
  if (at !== undefined) {
    const matcher = new Matcher('readRecords', at, options);
    const interests = new Interests(matcher, at, options, results.isLocated);
    return matches({ matcher, interests, results });
  }
  const idle = (['skip', 'maxDepth'] as const).find((name) => options[name] !== undefined);
  if (idle) {
    const parts = say`${{ option: idle }} narrows a search, so it needs ${{ option: 'at' }}`;
    throw new ManglerError('argument', spellParts(parts), { option: idle, parts });
  }
  return new EveryRecord(results, test && checkNotAsync('readRecords: `test`', test));
}

function spellFilter(filter: Filter): string {
  return [filter]
    .flat()
    .map((one) => describe(isRegExp(one) ? String(one) : one))
    .join(', ');
}

/** For those who come from JSONPath, or from paths, which step through arrays unasked. */
function hintFor({ at, test, throughArrays }: ReadRecordsOptions): string {
  if (typeof at !== 'string' || test) return '';
  if (/^\$[.[]/.test(at)) return '. A filter has no $: ^ stands for the top, as in "^orders[].id"';
  const mayLackIndex = at.includes('.') && !/[[*]/.test(at) && !throughArrays;
  return mayLackIndex ? '. An item of a list is written [], as in "orders[].id"' : '';
}

/** Notes what can be told only at the end. */
function remark({ notes, outcome }: Reading, goal: Goal, options: ReadRecordsOptions): void {
  const { at, test } = options;
  if (!(goal instanceof EveryRecord)) {
    const passing = test ? ' that passed the test' : '';
    const message = say`${{ option: 'at' }} matched nothing${passing}: ${spellFilter(at!)}${hintFor(options)}`;
    notes.add('no-match', message, { option: 'at' });
  } else {
    goal.remark(notes, outcome!.isList);
  }
}

/**
 * Reads the records of a file, each with its key and path.
 *
 * @example
 * const [first] = await readRecords('{"a":{"id":7}}', { at: 'id', located: true }).toArray();
 * first; // { value: 7, key: 'id', path: 'a.id' }
 */
export function readRecords<Value = unknown>(
  source: ReadSource,
  options: ReadRecordsOptions<Value> & { readonly located: true },
): RecordStream<LocatedRecord<Value>>;
/**
 * Reads the records of JSON, JSON Lines or CSV of any length, as fast as they are taken. With `at`,
 * only the matches are built. Text is content, never a file's name. The type of a record is the
 * caller's word.
 *
 * @throws ManglerError at once for a bad option or filter. The stream throws `'syntax'` for malformed
 * or ambiguous input, after the records before it, and `'limit'` for a record too long or too deep.
 * @example
 * await readRecords('name,qty\ntea,2\n').toArray(); // [{ name: 'tea', qty: 2 }]
 * await readRecords('{"items":[{"id":1},{"id":2}]}', { at: 'id' }).toArray(); // [1, 2]
 */
export function readRecords<Value = unknown>(
  source: ReadSource,
  options?: ReadRecordsOptions<Value>,
): RecordStream<Value>;
export function readRecords(source: ReadSource, options?: ReadRecordsOptions): RecordStream {
  return closeIfRefused(source, () => startReading(source, options));
}

export function recordsRules(options?: unknown): Readonly<Record<string, OptionRule>> {
  return {
    ...readRules(options),
    at: filterRule,
    located: RULES.boolean,
    sourceColumn: RULES.string,
    ...Matcher.rules(),
  };
}

/** `hasOthers` says that the file is one of several that are read as one. */
export function startReading(
  source: ReadSource,
  options: ReadRecordsOptions | undefined,
  hasOthers = false,
): RecordStream {
  const checked = checkOptions('readRecords', options, recordsRules(options));
  const { at, test, limit = Infinity, located, sourceColumn, name } = checked;
  const results = new Results(limit, located);
  const goal = goalOf(checked, results);
  const reading = new Reading('readRecords', source, checked);
  const isSearch = at !== undefined || test !== undefined || located || limit !== Infinity;

  async function* search(): AsyncGenerator<Batch> {
    if (limit === 0) return;
    try {
      for (const steps = reading.walk(goal); !(await steps.next()).done;)
        yield batchOf(results.takeBatch());
    } finally {
      // Also before an error, since the records before a fault are delivered.
      yield batchOf(results.takeBatch());
    }
    if (results.count < limit && (at === undefined || !results.hasMatch))
      remark(reading, goal, checked);
  }

  const records = async (): Promise<Records | undefined> =>
    isSearch ? undefined : (await reading.open()).records;

  return streamOfScan({
    async schema() {
      try {
        return schemaWithSource((await (await records())?.schema()) ?? OPEN_SCHEMA, sourceColumn);
      } catch (error) {
        throw reading.named(error);
      }
    },
    async *read({ fields, sieve }) {
      try {
        // The reader's records lack that column, so they cannot be sifted by it.
        const own = sieve?.names.includes(sourceColumn!) ? undefined : sieve;
        const batches = (await records())?.read(fields, own) ?? search();
        if (sourceColumn === undefined) return void (yield* batches);
        for await (const batch of batches) {
          const source = sourceOf(name, reading.outcome?.sheet?.(), hasOthers);
          yield batchWithSource(batch, sourceColumn, source);
        }
      } catch (error) {
        throw reading.named(error);
      }
    },
    columns() {
      const columns = located ? [] : (reading.outcome?.columns ?? []);
      return sourceColumn === undefined || columns.length === 0
        ? columns
        : [...columns, sourceColumn];
    },
    isList: () => reading.outcome?.isList ?? false,
    notes: () => reading.notes.list(),
    close: () => reading.close(),
    splitting: isSearch || sourceColumn !== undefined ? undefined : reading.splitting,
  });
}
