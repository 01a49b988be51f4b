import { feed, type FormatReader } from '../format-reader.js';
import type { Content, Format, ReadSettings } from '../format.js';
import type { Notes } from '../notes.js';
import type { Input } from '../text/input.js';
import { GoodLinesReader } from './good-lines-reader.js';
import { JsonReader } from './json-reader.js';

function open(input: Input, settings: ReadSettings, notes: Notes, isLines: boolean): Content {
  const { maxRecordLength, bigIntegers, strict, badLines } = settings;
  const refusesRepeatedKeys = strict === true;
  const rules = { notes, maxRecordLength, bigIntegers, refusesRepeatedKeys, isLines };
  const Reader = isLines && badLines === 'skip' ? GoodLinesReader : JsonReader;
  let reader: FormatReader;
  return {
    walk: (goal) => feed(input, (reader = new Reader(goal, rules))),
    get format() {
      return reader.format;
    },
    get isList() {
      return reader.isList;
    },
  };
}

/** One JSON value, or several in a row. */
export const json: Format = { open: (...given) => open(...given, false) };

/** What an option or a name says is JSON Lines. */
export const jsonl: Format = { open: (...given) => open(...given, true) };
