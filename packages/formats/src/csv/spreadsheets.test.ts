// LibreOffice Calc 7.4 saved the fixtures: one sheet with German formats, and with American ones.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../../../tooling/config/test-helpers.js';
import { readRecords } from '../read-records.js';

const GERMAN = ['Ort', 'PLZ', 'Tag', 'Menge', 'Preis', 'Anteil'];
const ENGLISH = ['Town', 'Zip', 'Day', 'Weight', 'Price', 'Share'];

describe.each([
  ['libreoffice-de.csv', 'utf-8', GERMAN],
  ['libreoffice-de-1252.csv', 'windows-1252', GERMAN],
  ['libreoffice-en.csv', 'utf-8', ENGLISH],
])('%s', (name, encoding, columns) => {
  const bytes = readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));

  it('asks about its total', async () => {
    await expect(readRecords(bytes, { name, encoding }).toArray()).rejects.toThrow(
      refusal('syntax', '`footer`', { line: 8 }),
    );
  });

  it('gives the values of the sheet', async () => {
    const stream = readRecords(bytes, { name, encoding, footer: 'skip' });
    expect(
      (await stream.toArray()).map((record) => Object.values(record as object) as unknown),
    ).toEqual([
      ['Köln', '01067', '2024-03-01', 1234.5, 1999.99, 0.125],
      ['Ulm; "Alt", Süd', '89073', '2024-03-02', -12.25, 2.5, 0.011],
      ['Bonn\nNord', '53111', '2024-12-31', null, -40, null],
    ]);
    expect(stream.columns).toEqual(columns);
  });
});
