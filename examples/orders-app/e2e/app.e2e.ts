import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { readRecords, xlsx } from '@mangler/mangler';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { launchBrowser } from '../../../tooling/playground/e2e/browser.js';
import { openDatabase } from '../src/database.js';
import { createApp } from '../src/server.js';

const [database, browser] = await Promise.all([openDatabase(), launchBrowser()]);
const queries = vi.spyOn(database, 'query');
const server = (await createApp(database)).listen(0, '127.0.0.1');
await once(server, 'listening');
const home = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
afterAll(async () => {
  await browser.close();
  server.closeAllConnections();
  server.close();
  await database.close();
});

async function salesOf(where: string) {
  const sql = `select sum(total)::float as sales from orders where ${where}`;
  return (await database.query<{ sales: number }>(sql)).rows[0]!.sales;
}

const dollars = (sales: number) =>
  sales.toLocaleString('en-US', { style: 'currency', currency: 'USD' });

async function visit(width = 1000) {
  const page = await browser.newPage({ viewport: { width, height: 1300 } });
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(home);
  await page.locator('table').waitFor();
  return {
    page,
    lastCell: async () => (await page.locator('td').allTextContents()).at(-1),
    async enter(script: string, button = 'Run') {
      await page.getByRole('textbox', { name: 'Report' }).fill(script);
      await page.getByRole('button', { name: button }).click();
    },
  };
}

it("shows a customer's own totals, by the form's values, as a chart, a table and a workbook", async () => {
  const { page, lastCell } = await visit();
  expect(await lastCell()).toBe(dollars(await salesOf('customer = 1')));
  expect(await page.locator('svg rect > title').count()).toBeGreaterThan(40);
  await page.locator('figure').press('ArrowRight');
  expect(await page.locator('figcaption').textContent()).toMatch(/^Jan 2024, \w+: \$[\d,.]+$/);

  await page.getByLabel('Signed in as').selectOption('2');
  await expect.poll(lastCell).toBe(dollars(await salesOf('customer = 2')));
  await page.getByLabel('Region').selectOption('West');
  await page.getByLabel('Smallest order').fill('50.5');
  const sales = await salesOf(`customer = 2 and region = 'West' and total >= 50.5`);
  await expect.poll(lastCell).toBe(dollars(sales));

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByText('Download workbook').click(),
  ]);
  const rows = await readRecords<{ sales: number }>(await readFile(await download.path()), {
    formats: [xlsx],
    footer: 'skip',
  }).toArray();
  expect(rows.reduce((sum, row) => sum + row.sales, 0)).toBeCloseTo(sales);
});

it('fetches only what a report reads, and saves it for its customer alone', async () => {
  const { page, enter } = await visit();
  await page.getByLabel('Name').fill('<b>Units');
  await enter('summarize({what: $.product, units: sum($.quantity)})', 'Save');
  await expect.poll(() => page.locator('th').allTextContents()).toEqual(['what', 'units']);
  expect(queries.mock.lastCall![0]).toMatch(/^select "id", "product", "quantity" from orders/);

  await page.reload();
  const saved = () => page.locator('#saved option').allTextContents();
  await expect.poll(saved).toEqual(['<b>Units', 'Sales by month']);
  await page.getByLabel('Signed in as').selectOption('2');
  await expect.poll(saved).toEqual(['Sales by month']);
});

it('marks a column that is not declared, and the server refuses it too', async () => {
  const { page, enter } = await visit();
  await enter('select($.customer)');
  await expect
    .poll(() => page.locator('.cm-lintRange-error').allTextContents())
    .toEqual(['customer']);
  expect(await page.getByRole('status').textContent()).toContain('customer');
  expect((await fetch(`${home}/result?script=select($.customer)`)).status).toBe(400);
});

it('scrolls through every order by keyboard, and shows no half of a number', async () => {
  const { page, enter } = await visit(340);
  await enter('select({id: $.id, a: 1e12 + $.id, b: 2e12 + $.id, c: 3e12 + $.id})');
  await page.getByRole('columnheader', { name: '#' }).waitFor();
  const table = page.getByRole('region');
  await table.press('End');
  await expect.poll(() => page.locator('tbody th').last().textContent()).toBe('6000');
  const cut = await table.evaluate((scroller) => {
    const edge = scroller.getBoundingClientRect().left + scroller.clientWidth;
    const cells = [...scroller.querySelectorAll('td')].filter((cell) => {
      const { left, right } = cell.getBoundingClientRect();
      return left < edge && right > edge;
    });
    return [...new Set(cells.map((cell) => getComputedStyle(cell).color))];
  });
  expect(cut).toEqual(['rgba(0, 0, 0, 0)']);
});

it("answers one customer while another's heavy report runs", async () => {
  await database.exec('insert into orders (customer, id) select 1, generate_series(10001, 300000)');
  const ask = (customer: string, script: string, signal?: AbortSignal) =>
    fetch(`${home}/result?${new URLSearchParams({ customer, script })}`, { signal });
  const leaving = new AbortController();
  queries.mockClear();
  const heavy = ask(
    '1',
    'select("x".repeat(60).split("").map((c, i) => i * $.id).length) count()',
    leaving.signal,
  );
  await expect.poll(() => queries.mock.calls.length).toBeGreaterThan(0);
  expect(await (await ask('2', 'count()')).json()).toMatchObject({ rows: [3000] });
  // It has had no answer yet, or there would be nothing to abort.
  leaving.abort();
  await expect(heavy).rejects.toMatchObject({ name: 'AbortError' });
  expect(queries.mock.calls.length).toBeLessThan(290);
});
