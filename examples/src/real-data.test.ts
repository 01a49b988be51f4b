import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { openFile } from '@mangler/mangler/node';
import { locate } from '@mangler/mangler';
import { afterAll, expect, it, vi } from 'vitest';
import { loadCompatData, loadCountries, loadFilms, loadGapminder } from './datasets.js';

const log = vi.spyOn(console, 'log').mockImplementation(() => {});
vi.spyOn(console, 'dir').mockImplementation(() => {});
const { resolve } = createRequire(import.meta.url);
const scratch = mkdtempSync(path.join(tmpdir(), 'mangler-examples-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function eachEntry(value, visit, keys: string[] = []) {
  for (const [key, item] of Object.entries(value)) {
    visit(key, item, keys);
    if (item && typeof item === 'object') eachEntry(item, visit, [...keys, key]);
  }
}

it('reports on the compatibility data as a plain walk does', async () => {
  const report = await import('./compat-report.js');
  const byArea = {};
  let [withStatus, deprecatedCss] = [0, 0];
  eachEntry(loadCompatData(), (key, item, [area]) => {
    if (key !== '__compat') return;
    byArea[area] = (byArea[area] ?? 0) + 1;
    if (item.status?.deprecated !== undefined) withStatus++;
    if (area === 'css' && item.status?.deprecated) deprecatedCss++;
  });
  expect(Object.fromEntries(report.areas.map(({ area, features }) => [area, features]))).toEqual(
    byArea,
  );
  expect(report.totals).toMatchObject({ withStatus, deprecatedCss });
  expect(log.mock.lastCall?.[0]).toMatch(/20,968 {2}features\n 18,865 .*\n +84 [^]*chrome +57/);
  expect(log.mock.lastCall?.[0]).toContain(report.page);
  expect(readFileSync(report.page, 'utf8')).toMatch(/<svg[^]*20,968/);
  const saved = await openFile(report.workbook, { footer: 'keep' }).toArray();
  expect(saved.at(-1)).toMatchObject({ Area: 'Total', Features: 20_968 });
});

it('summarizes films as a plain loop does', async () => {
  const { rows } = await import('./film-summary.js');
  const groups = new Map();
  for (const film of loadFilms()) {
    const key = JSON.stringify([film['Major Genre'], film['MPAA Rating']]);
    groups.set(key, [...(groups.get(key) ?? []), film]);
  }
  const expected = [...groups.values()].map((films) => {
    const ratings = films.map((film) => film['IMDB Rating']).filter((rating) => rating !== null);
    return {
      genre: films[0]['Major Genre'],
      age: films[0]['MPAA Rating'],
      films: films.length,
      gross: films.reduce((sum, film) => sum + film['US Gross'], 0),
      rating: ratings.length
        ? expect.closeTo(ratings.reduce((a, b) => a + b) / ratings.length, 10)
        : undefined,
    };
  });
  expect(rows).toHaveLength(72);
  expect(rows).toEqual(expected);
});

it('joins countries as a nested loop does', async () => {
  const { matched, missedNames } = await import('./join-countries.js');
  const countries = loadCountries();
  const rows = loadGapminder().map((row) => ({
    ...row,
    place: countries.find(({ name }) => name.common === row.country),
  }));
  expect([matched.length, rows.length]).toEqual([660, 682]);
  expect(matched).toEqual(rows.filter(({ place }) => place));
  expect(missedNames).toEqual([
    ...new Set(rows.filter((row) => !row.place).map((row) => row.country)),
  ]);
});

it('flattens all countries to columns and back', async () => {
  const { rows, restored } = await import('./flatten-countries.js');
  const countries = loadCountries();
  expect(rows.map((row) => row['latlng[1]'])).toEqual(countries.map(({ latlng }) => latlng[1]));
  expect(restored).toHaveLength(250);
  expect(restored).toStrictEqual(countries);
});

it('redacts and respells without changing the input, and shares untouched branches', async () => {
  const { data, redacted, respelled } = await import('./redact-compat.js');
  const text = readFileSync(resolve('@mdn/browser-compat-data'), 'utf8');
  const byHand = JSON.parse(text, (key, value) => {
    if (key === 'notes' || key === 'source_file') return undefined;
    return key === 'impl_url' ? '[redacted]' : value;
  });
  expect(isDeepStrictEqual(data, JSON.parse(text))).toBe(true);
  expect(isDeepStrictEqual(redacted, byHand)).toBe(true);
  expect(respelled.browsers).toBe(data.browsers);
  expect(redacted.css.properties.gap.__compat.status).toBe(data.css.properties.gap.__compat.status);

  const snakeKeys: string[] = [];
  eachEntry(respelled.html, (key, _, keys) => {
    if (keys.includes('__compat') && key.includes('_')) snakeKeys.push(key);
  });
  expect(snakeKeys).toEqual([]);
  expect(respelled.css.properties['row-gap'].__compat.mdnUrl).toMatch(/row-gap$/);
});

const printShape = ['--import', 'tsx', path.join(import.meta.dirname, 'print-shape.ts')];

it('prints a shape in which each filter finds its count', () => {
  const file = resolve('world-countries/countries.json');
  const lines = execFileSync(process.execPath, [...printShape, file], { encoding: 'utf8' });
  const rows = lines.trimEnd().split('\n').slice(2);
  const countries = loadCountries();
  expect(rows.length).toBeGreaterThan(50);
  for (const [filter, count] of rows.map((row) => row.split(/ {2,}/))) {
    expect(locate(countries, filter, { drilldown: true })).toHaveLength(+count.replace(',', ''));
  }
  const borders = countries.reduce((sum, country) => sum + country.borders.length, 0);
  expect(lines).toMatch(new RegExp(`\\^\\[\\]\\.borders\\[\\] +${borders} +string`));
});

it('reads a file as Windows saves it, and names one that is not JSON', () => {
  const run = (bytes) => {
    const file = path.join(scratch, 'data.json');
    writeFileSync(file, bytes);
    return spawnSync(process.execPath, [...printShape, file], { encoding: 'utf8' });
  };
  expect(run(Buffer.from('\ufeff{"größe": 7}\r\n', 'utf16le')).stdout).toMatch(
    /\^größe +1 +number +7/,
  );
  expect(run('{"a": }')).toMatchObject({ status: 1, stderr: expect.stringContaining('data.json') });
});
