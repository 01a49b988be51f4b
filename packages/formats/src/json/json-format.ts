import {
  OPEN_SCHEMA,
  type Batch,
  type FieldPath,
  type Sieve,
  type Splitting,
} from '@mangler/core/internal';
import { feed } from '../format-reader.js';
import type { Content, ScannedFormat, ReadSettings } from '../content.js';
import { LinesReader } from '../jsonl/lines-reader.js';
import type { Notes } from '../notes.js';
import { EveryRecord } from '../select/every-record.js';
import { Results } from '../select/results.js';
import type { Input } from '../text/input.js';
import { GoodLinesReader } from './good-lines-reader.js';
import { JsonReader } from './json-reader.js';
import { readLinesPart, splittingOf } from './lines-part.js';
import { MAX_DEPTH } from './rules.js';

function open(input: Input, settings: ReadSettings, notes: Notes, isLines: boolean): Content {
  const { maxRecordLength, bigIntegers, strict, badLines } = settings;
  const refusesRepeatedKeys = strict === true;
  const rules = { notes, maxRecordLength, bigIntegers, refusesRepeatedKeys, isLines };
  const Reader = isLines && badLines === 'skip' ? GoodLinesReader : JsonReader;
  let reader: GoodLinesReader | JsonReader;
  let splitting: Splitting | undefined;

  async function* readFields(
    fields: readonly FieldPath[],
    sieve?: Sieve,
  ): AsyncGenerator<Batch, void> {
    const results = new Results();
    const goal = new EveryRecord(results);
    const general = (reader = new Reader(goal, rules));
    const lines = new LinesReader({ fields, rules, general, results, sieve });
    splitting = splittingOf(lines, general, {
      fields,
      rules,
      skipsBadLines: Reader === GoodLinesReader,
    });
    yield* lines.read(input);
    goal.count = lines.count;
    goal.remark(notes, general.isList);
  }

  return {
    records: {
      schema: () => Promise.resolve(OPEN_SCHEMA),
      read(fields, sieve) {
        if (fields === 'all')
          return (
            sieve &&
            readFields(
              sieve.names.map((name) => [name]),
              sieve,
            )
          );
        // Following a path takes a call for each key.
        return fields.some((path) => path.length > MAX_DEPTH) ? undefined : readFields(fields);
      },
    },
    walk: (goal) => feed(input, (reader = new Reader(goal, rules))),
    get splitting() {
      return splitting;
    },
    get format() {
      return reader.format;
    },
    get isList() {
      return reader.isList;
    },
  };
}

/** One JSON value, or several in a row. */
export const json: ScannedFormat = { name: 'json', open: (...given) => open(...given, false) };

/** What an option or a name says is JSON Lines. */
export const jsonl: ScannedFormat = {
  name: 'jsonl',
  open: (...given) => open(...given, true),
  readPart: readLinesPart,
};
