import { fileURLToPath } from 'node:url';
import { readRecords, xlsx } from '@mangler/mangler';
import { expect, it } from 'vitest';
import { workbookOf } from '../../../packages/xlsx/fixtures/make-workbook.js';
import { usePlayground, type Visit } from './visit.js';

const open = usePlayground();

async function withWorkbook(): Promise<Visit> {
  const visit = await open();
  const book = await workbookOf({
    Sales: [
      ['shop', 'price'],
      [1, [4.5, '$0.00']],
      [1, [2, '$0.00']],
      [2, [3, '$0.00']],
    ],
    Shops: [
      ['id', 'town'],
      [1, 'Ulm'],
      [2, 'Bonn'],
    ],
  });
  await visit.pick('book.xlsx', Buffer.from(book));
  await visit.click('The sheet "Sales"');
  return visit;
}

it('asks for the sheet of a workbook, and takes another, a range, or all', async () => {
  const visit = await withWorkbook();
  expect((await visit.rows())[0]).toEqual(['1', '$4.50']);
  await visit.page.getByText('Reading options').click();
  await visit.choose('[name=sheet]', 'Shops');
  await visit.type('Range', 'B1:B2');
  await visit.page.keyboard.press('Tab');
  await visit.settle();
  expect(await visit.rows()).toEqual([['Ulm']]);

  await visit.type('Range', '');
  await visit.page.keyboard.press('Tab');
  await visit.choose('[name=sheet]', 'All sheets');
  await visit.fill('Script', 'join("shops", $.shop, $.id)');
  expect(await visit.text('#script-problem')).toContain('The data is all the sheets');
});

it('joins another sheet, and downloads a workbook with the formats of the first', async () => {
  const visit = await withWorkbook();
  await visit.fill('Script', 'join("stores", $.shop, $.id)');
  expect(await visit.text('#script-problem')).toMatch(/no table “stores”.*“Shops”/);
  await visit.fill(
    'Script',
    'join("shops", $.shop, $.id) summarize({ town: $.shops.town, sales: sum($.price) })',
  );
  expect((await visit.rows())[0]).toEqual(['Ulm', '$6.50']);
  const saved = readRecords(await visit.downloadBytes('Download workbook'), { format: xlsx });
  expect(await saved.toArray()).toEqual([
    { town: 'Ulm', sales: 6.5 },
    { town: 'Bonn', sales: 3 },
  ]);
  expect(saved.fields[1]?.format).toBe('$0.00');
});

const TOWNS = [
  ['Ulm', '5'],
  ['Bonn', '7'],
];

it.each([
  ['towns.xml', '<all><row town="Ulm"><n>5</n></row><row town="Bonn"><n>7</n></row></all>'],
  ['towns.yml', 'rows:\n  - { town: Ulm, n: 5 }\n  - { town: Bonn, n: 7 }\n'],
  ['towns.jsonc', '[{"town": "Ulm", "n": 5}, // first\n{"town": "Bonn", "n": 7},]'],
])('opens %s at its records', async (name, text) => {
  const visit = await open();
  await visit.pick(name, text);
  expect(await visit.rows()).toEqual(TOWNS);
});

it('reads Parquet that is packed with Zstandard, which takes the other compressors', async () => {
  const visit = await open();
  await visit.pick(fileURLToPath(new URL('towns.parquet', import.meta.url)));
  expect(await visit.rows()).toEqual(TOWNS);
});

it('reads a file in the format that is chosen, and makes a list of an element', async () => {
  const visit = await open();
  await visit.pick('towns.txt', 'town: Ulm\n');
  await visit.page.getByText('Reading options').click();
  await visit.choose('#read-options [name=format]', 'yaml');
  expect(await visit.rows()).toEqual([['Ulm']]);

  await visit.pick('one.xml', '<all><row town="Ulm" n="5"/></all>');
  await visit.type('More lists', 'row');
  await visit.page.keyboard.press('Tab');
  await visit.settle();
  expect(await visit.rows()).toEqual([TOWNS[0]]);
});
