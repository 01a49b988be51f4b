import { readdirSync, readFileSync } from 'node:fs';
import { readRecords } from '@mangler/mangler';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';

const folder = new URL('../node_modules/vega-datasets/data/', import.meta.url);
const names = readdirSync(folder).filter((name) => /\.[ct]sv$/.test(name));

/** Whether a value is what the text of a cell says. csv-parse gives only text. */
function agrees(value: unknown, cell: string): boolean {
  if (value === null) return /^\s*(?:NA|NaN)?$/.test(cell);
  if (typeof value === 'number') return cell !== '' && value === Number(cell);
  if (/^[A-Z][a-z]{2} \d\d? \d{4}$/.test(cell))
    return value === new Date(`${cell} UTC`).toISOString().slice(0, 10);
  return typeof value === 'boolean' ? String(value) === cell.toLowerCase() : value === cell;
}

it('finds the tables of vega-datasets', () => {
  expect(names.length).toBeGreaterThan(20);
});

it.each(names)('reads %s as csv-parse does, with no options', { timeout: 60_000 }, async (name) => {
  const bytes = readFileSync(new URL(name, folder));
  const [header, ...rows] = parse(bytes, {
    delimiter: name.endsWith('.tsv') ? '\t' : ',',
    bom: true,
  });
  const stream = readRecords(bytes);
  const records = (await stream.toArray()) as Record<string, unknown>[];
  expect(stream.columns).toEqual(header);
  expect(records).toHaveLength(rows.length);
  const misread = rows.filter((cells, at) =>
    header!.some((column, place) => !agrees(records[at]![column], cells[place]!)),
  );
  expect(misread.slice(0, 3)).toEqual([]);
  for (const column of header!) {
    const types = new Set(
      records.flatMap((record) => (record[column] === null ? [] : typeof record[column])),
    );
    expect(types.size, column).toBeLessThan(2);
  }
});
