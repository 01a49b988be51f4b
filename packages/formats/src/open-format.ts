import { isArray } from '@mangler/core';
import { Source, wrongKind } from '@mangler/core/internal';
import { isScanned, type Content, type ReadSettings } from './content.js';
import type { Format, FormatFile } from './format.js';
import { inputError } from './input-error.js';
import type { Notes } from './notes.js';
import { schemaOf } from './table/plan.js';
import type { Row } from './table/rows.js';
import { SheetReader } from './table/sheet-reader.js';
import { tableContent } from './table/table-content.js';
import type { Input } from './text/input.js';
import { offer, walkDocument } from './walk-value.js';
import { isNames } from './write/options.js';

const RUN_LENGTH = 1024;

function fileOf(input: Input, notes: Notes): FormatFile {
  return {
    text: () => input.text(),
    bytes: () => input.bytes(),
    slices: () => input.slices(),
    error: (problem, place, code = 'syntax') => inputError(code, problem, place),
    note: (code, message, place) => notes.add(code, message, { ...place, key: place?.field ?? '' }),
  };
}

/** Items in runs. One from a live source is not kept waiting, nor are those before a fault lost. */
async function* runsOf<Item>(source: Source<Item>): AsyncGenerator<Item[], void> {
  const run: Item[] = [];
  try {
    for (;;) {
      const read = source.read();
      const next = read instanceof Promise ? await read : read;
      if (next.done) break;
      if (run.push(next.value) === RUN_LENGTH || read !== next) yield run.splice(0);
    }
  } finally {
    if (run.length > 0) yield run;
  }
}

/** Records that are built already, as a list. */
export function recordsContent(format: string, records: Source<unknown>): Content {
  return {
    format,
    isList: true,
    async *walk(goal) {
      const list = goal.start(true);
      let index = 0;
      for await (const run of runsOf(records)) {
        if (list) for (const record of run) offer(list, index++, record);
        yield;
      }
    },
  };
}

function rowsContent(
  format: string,
  rows: Source<unknown>,
  settings: ReadSettings,
  notes: Notes,
): Content {
  let line = 0;
  function rowOf(cells: unknown): Row {
    if (!isNames(cells)) throw wrongKind(`A row of the format ${format}`, 'a list of texts', cells);
    return { cells: cells.length > 0 ? [...cells] : [''], line: ++line };
  }
  async function* runs(): AsyncGenerator<Row[], void> {
    for await (const run of runsOf(rows)) yield run.map(rowOf);
  }
  const reader = new SheetReader(runs(), [], settings, notes);
  return tableContent(format, {
    settle: () => reader.settle(),
    read: (fields) => reader.read(fields),
    columns: () => (reader.plan ? schemaOf(reader.plan).fields.map(({ name }) => name) : []),
  });
}

/** A document that is built already. An empty file has `undefined`. */
export function valueContent(format: string, value: unknown): Content {
  return {
    format,
    isList: isArray(value),
    // eslint-disable-next-line @typescript-eslint/require-await -- the interface is for streams
    async *walk(goal) {
      if (value !== undefined) yield void walkDocument(goal, value);
    },
  };
}

/** Has a format open the input. */
export async function openFormat(
  format: Format,
  input: Input,
  settings: ReadSettings,
  notes: Notes,
): Promise<Content> {
  if (isScanned(format)) return format.open(input, settings, notes);
  const { name } = format;
  const given: unknown = await format.read!(fileOf(input, notes), settings);
  const held = Object(given) as Partial<Record<'records' | 'rows', Iterable<unknown>>>;
  if ('value' in held) return valueContent(name, held.value);
  const items = held.records ?? held.rows;
  if (!items)
    throw wrongKind(`What the format ${name} reads`, '{ records }, { rows } or { value }', given);
  const source = new Source(items);
  const content = held.records
    ? recordsContent(name, source)
    : rowsContent(name, source, { ...settings, isNamed: true }, notes);
  return Object.assign(content, { close: () => source.close() });
}
