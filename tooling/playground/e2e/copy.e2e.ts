import { execFileSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { workbookOf } from '../../../packages/xlsx/fixtures/make-workbook.js';
import { scratchFolder } from './scratch-folder.js';
import { usePlayground, type Visit } from './visit.js';

const open = usePlayground();
const MODULES = fileURLToPath(new URL('../node_modules', import.meta.url));
const COMMAND = fileURLToPath(new URL('../../../packages/cli/dist/bin.cjs', import.meta.url));

/** Runs the copied program and the copied command in `cwd`, with the built packages. */
async function expectCopiesToAgree(visit: Visit, cwd: string): Promise<unknown> {
  const shown = await visit.download('Download JSON');

  await visit.click('Copy as code');
  const { outputText } = ts.transpileModule(await visit.clipboard(), {
    compilerOptions: { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 },
  });
  symlinkSync(MODULES, path.join(cwd, 'node_modules'));
  writeFileSync(path.join(cwd, 'copied.mjs'), outputText);
  expect(execFileSync(process.execPath, ['copied.mjs'], { cwd, encoding: 'utf8' })).toBe(shown);

  await visit.click('Copy as command');
  const line = `mangler() { "$NODE" "$COMMAND" "$@"; }\n${await visit.clipboard()} --to json --indent 2`;
  const env = { NODE: process.execPath, COMMAND };
  expect(execFileSync('/bin/sh', ['-c', line], { cwd, env, encoding: 'utf8' })).toBe(shown);
  return JSON.parse(shown);
}

it('copies the example as a program and as a command', async () => {
  const visit = await open();
  await visit.page.getByText('Reading options').click();
  const folder = scratchFolder({ 'countries.json': await visit.download('Save as JSON') });
  expect(await expectCopiesToAgree(visit, folder)).toContainEqual(
    expect.objectContaining({ country: 'Algeria' }),
  );
});

it('carries the reading options, the tables, the variables and the order of columns', async () => {
  const visit = await open();
  const files = {
    "Ann's sales.csv": Buffer.from(
      "shop;2024;note\n1;1.200;caf\xe9\n2;3.400;it's $HOME\n",
      'latin1',
    ),
    'shops.json': '[{"id": 1, "town": "Ulm"}, {"id": 2, "town": "Bonn"}]',
  };
  await visit.pick("Ann's sales.csv", files["Ann's sales.csv"]);
  await visit.click('Read as Windows-1252');
  await visit.click('It is 1200');
  await visit.pick('shops.json', files['shops.json'], 'Add a table');
  await visit.fill('Condition', 'shop: { $gt: 0 }');
  await visit.fill('Script', `pick($.note == {{note}}) join('shops', $.shop, $.id) limit({{n}})`);
  await visit.fill('note', "it's $HOME");
  await visit.fill('n', '5');
  expect(await expectCopiesToAgree(visit, scratchFolder(files))).toEqual([
    { shop: 2, 2024: 3400, note: "it's $HOME", shops: { id: 2, town: 'Bonn' } },
  ]);
});

it('copies a search that has no script', async () => {
  const visit = await open();
  const files = { 'tree.json': '{"a": {"Tags": [1, 2]}, "b": [{"tags": [3]}, {"tags": [4, 5]}]}' };
  await visit.pick('tree.json', files['tree.json']);
  await visit.tick('Names in any case');
  await visit.tick('Keep arrays whole');
  await visit.fill('Filter', 'tags');
  await visit.fill('Condition', '{ $size: 2 }');
  expect(await expectCopiesToAgree(visit, scratchFolder(files))).toEqual([
    [1, 2],
    [4, 5],
  ]);
});

it('says why there is no command for the Aggregate.js language', async () => {
  const visit = await open();
  await visit.choose('#examples', 'The Aggregate.js language');
  await visit.click('Copy as command');
  expect(await visit.text('#result-status')).toContain('it runs reports');
});

it('sets the type of a column that a note points to, and copies that too', async () => {
  const visit = await open();
  const files = { 'prices.csv': 'item,price\ntea,4\njam,2\noil,3\nrice,015\n' };
  await visit.pick('prices.csv', files['prices.csv']);
  expect(await visit.text('#data-notes')).toContain('“Column type: ');
  await visit.page.getByText('Reading options').click();
  await visit.choose('#typed-column', 'price');
  await visit.choose('#column-type', 'number');
  await visit.choose('[name=separator]', ',');
  const rows = await expectCopiesToAgree(visit, scratchFolder(files));
  expect(rows).toContainEqual({ item: 'rice', price: 15 });
});

it("copies a workbook's sheet, the column of its source, another sheet and a nested table", async () => {
  const visit = await open();
  const book = await workbookOf({
    Sales: [
      ['shop', 'n'],
      [1, 5],
    ],
    Shops: [
      ['id', 'town'],
      [1, 'Ulm'],
    ],
  });
  const files = {
    'book.xlsx': Buffer.from(book),
    'towns.json': '{"data": [{"name": "Ulm", "river": "Danube"}]}',
  };
  await visit.pick('book.xlsx', files['book.xlsx']);
  await visit.click('The sheet "Sales"');
  await visit.page.getByText('Reading options').click();
  await visit.type('Source column', 'from');
  await visit.page.keyboard.press('Tab');
  await visit.settle();
  await visit.pick('towns.json', files['towns.json'], 'Add a table');
  await visit.fill(
    'Script',
    'join("shops", $.shop, $.id) join("towns", $.shops.town, $.name) select([$.from, $.towns.river])',
  );
  expect(await expectCopiesToAgree(visit, scratchFolder(files))).toEqual([['book.xlsx', 'Danube']]);
});
