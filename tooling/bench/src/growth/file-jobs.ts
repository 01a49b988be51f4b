import * as m from '@mangler/mangler';
import { on, range, rows, wide, type GrowthJob } from './inputs.js';

const asJson = (size: number): string => JSON.stringify({ data: rows(size) });
const asLines = (size: number): string =>
  rows(size)
    .map((row) => JSON.stringify(row))
    .join('\n');
const asCsv = (size: number): string =>
  `id,name,price\n${range(size)
    .map((id) => `${id},"item, no. ${id}",${id % 100}.5\n`)
    .join('')}`;

/** Short chunks, so that one record or token spans very many. */
const inChunks = (text: string): string[] => text.match(/[^]{1,16}/g)!;

const reading = (make: (size: number) => m.ReadSource, options?: m.ReadRecordsOptions): GrowthJob =>
  on(make, (source) => m.readRecords(source, options).toArray());

export const fileJobs: Readonly<Record<string, GrowthJob>> = {
  'readRecords, an array': reading((size) => JSON.stringify(rows(size))),
  'readRecords, at': reading(asJson, { at: 'code' }),
  'readRecords, a line of names': reading(asJson, { at: '^data[].id' }),
  'readRecords, JSON Lines': reading(asLines),
  'readRecords, values on one line': reading((size) => asLines(size).replaceAll('\n', '')),
  'readRecords, bad lines': reading((size) => asLines(size).replaceAll('0,', '0'), {
    format: 'jsonl',
    badLines: 'skip',
  }),
  'readRecords, one record in many chunks': reading((size) => inChunks(asJson(size))),
  'readRecords, one key and string in many chunks': reading(
    (size) => inChunks(JSON.stringify({ ['k\n'.repeat(size * 4)]: 'v"'.repeat(size * 4) })),
    { at: '?' },
  ),
  'readRecords, long whole numbers': reading(
    (size) =>
      `{"ids":[${range(size)
        .map((n) => `9007199254740993${n}`)
        .join()}]}`,
  ),
  'readRecords, CSV': reading(asCsv),
  writeRecords: on(rows, async (data) => {
    let length = 0;
    for await (const chunk of m.writeRecords(data, { format: 'csv' })) length += chunk.length;
    return length;
  }),
  'writeRecords, findTables, readRecords, a workbook': on(range, async (ids) => {
    const chunks = [];
    const records = ids.map((id) => ({ id, name: `item ${id}` }));
    for await (const chunk of m.writeRecords(records, { format: m.xlsx })) chunks.push(chunk);
    return [await m.findTables(chunks), await m.readRecords(chunks, { format: m.xlsx }).toArray()];
  }),
  'readRecords, XML': reading(
    (size) => `<all>${'<item id="1"><n>2</n></item>'.repeat(size)}</all>`,
    {
      format: m.xml,
      at: 'item',
    },
  ),
  readValue: on(asJson, (text) => m.readValue(text)),
  readShape: on(
    (size) => JSON.stringify(wide(size, (n) => `key_${n}`)),
    (text) => m.readShape(text),
  ),
};
