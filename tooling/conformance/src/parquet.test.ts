import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { compileReport, parquet, readRecords, readShape } from '@mangler/mangler';
import { openFile } from '@mangler/mangler/node';
import { afterAll, expect, it } from 'vitest';
import { refusal } from '../../config/test-helpers.js';

const folder = mkdtempSync(path.join(tmpdir(), 'mangler-parquet-'));
const duck = await (await DuckDBInstance.create()).connect();
let files = 0;
afterAll(() => rmSync(folder, { recursive: true }));

async function saved(query: string, options = '') {
  const file = path.join(folder, `${files++}.parquet`);
  await duck.run(`COPY (${query}) TO '${file}' (FORMAT parquet${options})`);
  return file;
}

it.each([
  ['9007199254740991::BIGINT', 9007199254740991],
  ['18446744073709551615::UBIGINT', 18446744073709551615n],
  ["'NaN'::DOUBLE", null],
  ['true', true],
  ['-0.3::DECIMAL(4,1)', -0.3],
  ['1.1::DECIMAL(38,30)', 1.1],
  ['-123456789012345678.90::DECIMAL(30,2)', '-123456789012345678.9'],
  ['123456789012345678::DECIMAL(18,0)', '123456789012345678'],
  ["DATE '1969-12-31'", '1969-12-31'],
  ["DATE '-infinity'", '-infinity'],
  ["TIMESTAMP 'infinity'", 'infinity'],
  ["TIMESTAMP '1969-12-31 23:59:59.5'", '1969-12-31T23:59:59.500'],
  ["TIMESTAMP_MS '2024-01-31 00:00:00'", '2024-01-31T00:00:00'],
  ["TIMESTAMP_NS '2024-01-31 09:30:00.123456789'", '2024-01-31T09:30:00.123456789'],
  ["TIMESTAMPTZ '2024-01-31 09:30:00+01'", '2024-01-31T08:30:00Z'],
  ["TIME '09:30:00'", '09:30:00'],
  ["INTERVAL '1 month 2 days 3 seconds'", 'P1M2DT3S'],
  ["['ab'::BLOB, '\\xFF\\x01'::BLOB]", ['ab', '\\xff01']],
  ['\'{"a":[1]}\'::JSON', { a: [1] }],
  ['{a: [[1.5::DECIMAL(20,2), NULL]], b: {c: 2::BIGINT}}', { a: [[1.5, null]], b: { c: 2 } }],
  ["MAP {'k': [{d: DATE '2024-01-31'}]}", { k: [{ d: '2024-01-31' }] }],
  ["{a: 1::BIGINT, b: 'x'}::VARIANT", { a: 1, b: 'x' }],
])('reads %s as DuckDB saves it', async (sql, want) => {
  const file = await saved(`SELECT CASE WHEN i = 0 THEN ${sql} END AS v FROM range(2) t(i)`);
  expect(await openFile(file).toArray()).toEqual([{ v: want }, { v: null }]);
});

const MANY = "SELECT i, 'k' || i % 7 AS k, md5(i::TEXT) AS note FROM range(10000) t(i)";

it.each(['snappy', 'zstd', 'gzip', 'brotli', 'lz4'])(
  "gives DuckDB's totals with %s",
  async (codec) => {
    const file = await saved(MANY, `, COMPRESSION ${codec}, ROW_GROUP_SIZE 5000`);
    const sql = `SELECT k, sum(i)::DOUBLE AS total FROM '${file}' GROUP BY k ORDER BY k`;
    const report = compileReport('summarize({k: $.k, total: sum($.i)}) sort($.k)');
    expect(await report.stream(openFile(file)).toArray()).toEqual(
      (await duck.runAndReadAll(sql)).getRowObjects(),
    );
  },
);

it('reads only the wanted columns, and names the one that is broken', async () => {
  const bytes = readFileSync(await saved('SELECT md5(i::TEXT) AS note, i FROM range(1000) t(i)'));
  const open = () => readRecords(new Blob([bytes.fill(255, 4, 100)]), { formats: [parquet] });
  expect(await compileReport('summarize({n: max($.i)})').stream(open()).toArray()).toEqual([
    { n: 999 },
  ]);
  await expect(open().toArray()).rejects.toThrow(
    refusal('syntax', 'rows 1 to 1000', { field: 'note' }),
  );
});

it('is searched, and has a shape', async () => {
  const bytes = readFileSync(await saved(MANY));
  expect(await readRecords([bytes], { format: parquet, at: 'k', limit: 2 }).toArray()).toEqual([
    'k0',
    'k1',
  ]);
  const { rows } = await readShape(bytes, { format: parquet });
  expect(rows.map(({ filter }) => filter)).toEqual(['^[]', '^[].i', '^[].k', '^[].note']);
});

it('gives a report a field inside a struct', async () => {
  const file = await saved("SELECT {n: i, x: 'NaN'::DOUBLE} AS s FROM range(4) t(i)");
  const report = compileReport('summarize({n: sum($.s.n)})');
  expect(await report.stream(openFile(file)).toArray()).toEqual([{ n: 6 }]);
  const cells = openFile(file, { at: 'n' });
  expect([await cells.toArray(), cells.columns]).toEqual([[0, 1, 2, 3], []]);
});

it('keeps the columns of a file with no rows', async () => {
  const records = openFile(await saved('SELECT 1 AS a LIMIT 0'));
  expect([await records.toArray(), records.fields]).toEqual([[], [{ name: 'a', type: 'number' }]]);
});

it.each([
  ['a,b\n1,2\n', 'no Parquet file'],
  ['PAR1\x15\x04', 'cut short'],
  ['PARE\x15\x04PARE', 'encrypted'],
  ['PAR1\x15\x04\x7f\x7f\x7f\x7fPAR1', 'The index'],
])('says what is wrong with %j', async (text, words) => {
  const reading = readRecords(Buffer.from(text), { format: parquet }).toArray();
  await expect(reading).rejects.toThrow(refusal('syntax', words));
});
