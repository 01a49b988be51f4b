import { expect, it } from 'vitest';
import { usePlayground, type Visit } from './visit.js';

const open = usePlayground();
const JOIN = 'join("shops", $.shop, $.id) select($.shops.town)';

async function withSales(): Promise<Visit> {
  const visit = await open();
  await visit.pick('sales.csv', 'shop,n\n1,2.50\n');
  await visit.fill('Script', JOIN);
  return visit;
}

it('finds the records inside a table, and offers its other lists', async () => {
  const visit = await withSales();
  const data = [1, 2].map((id) => ({ id, town: `Town ${id}` }));
  const closed = [{ id: 1, town: 'Old town' }];
  await visit.pick('shops.json', JSON.stringify({ page: 1, closed, data }), 'Add a table');
  expect(await visit.rows()).toEqual([['Town 1']]);
  await visit.page.getByLabel('Records').selectOption('^closed[]');
  await visit.settle();
  expect(await visit.rows()).toEqual([['Old town']]);
});

it('gives a table reading options of its own, which leave the data alone', async () => {
  const visit = await withSales();
  await visit.pick('shops.csv', 'Our shops\n\nid,town\n1,1.50\n', 'Add a table');
  expect(await visit.text('#tables .notes')).toContain('line 3');
  await visit.page.getByText('Options for this table').click();
  await visit.choose('#tables .typed-column', 'town');
  await visit.choose('#tables .column-type', 'text');
  await visit.fill('Script', 'join("shops", $.shop, $.id) select({ n: $.n, town: $.shops.town })');
  expect(await visit.rows()).toEqual([['2.5', '1.50']]);

  await visit.choose('#tables [name=format]', 'json');
  expect(await visit.text('#table-refusal')).toContain('shops.csv was not read');
  expect(await visit.page.locator('#tables [name=format]').inputValue()).toBe('');
  expect(await visit.rows()).toEqual([['2.5', '1.50']]);
});

it('makes a table of a file that is dropped on "Add a table"', async () => {
  const visit = await withSales();
  await visit.drop('#add-table', 'shops.csv', 'id,town\n1,Ulm\n');
  expect(await visit.text('#data-name')).toBe('sales.csv');
  expect(await visit.rows()).toEqual([['Ulm']]);
});

it('asks about a table whose name is taken', async () => {
  const visit = await withSales();
  await visit.pick('shops.csv', 'id,town\n1,Ulm\n', 'Add a table');
  await visit.pick('shops.json', '[{"id": 1, "town": "Bonn"}]', 'Add a table');
  expect(await visit.rows()).toEqual([['Ulm']]);
  await visit.click('Add it as “shops 2”');
  expect(await visit.page.locator('#tables code').allTextContents()).toEqual([
    '"shops"',
    '"shops 2"',
  ]);
  await visit.pick('shops.json', '[{"id": 1, "town": "Kiel"}]', 'Add a table');
  await visit.click('Replace that table');
  expect(await visit.rows()).toEqual([['Kiel']]);

  await visit.pick('sales.json', '[]', 'Add a table');
  expect(await visit.text('#table-refusal')).toContain('The data itself is a table of that name');
});
