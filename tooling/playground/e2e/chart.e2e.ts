import { expect, it } from 'vitest';
import { dataset, usePlayground, type Visit } from './visit.js';

const open = usePlayground();

const SALES = `shop,day,amount
North,2024-01-10,5
North,2024-04-02,7
North,2024-03-15,6
South,2024-02-03,2
South,2024-01-20,1
South,2024-03-08,3
South,2024-04-30,4
`;

async function chartOf(script: string, csv = SALES): Promise<Visit> {
  const visit = await open();
  await visit.pick('sales.csv', csv);
  await visit.fill('Script', script);
  await visit.click('Chart', 'tab');
  return visit;
}

function tips({ page }: Visit): Promise<string[]> {
  return page.locator('#chart svg title').allTextContents();
}

it('breaks the line of a shop that lacks a month, and puts the months in order', async () => {
  const visit = await chartOf(
    'summarize({ shop: $.shop, month: yearMonth($.day), sales: sum($.amount) })',
  );
  const lines = await visit.page
    .locator('#chart [aria-label=line] path')
    .evaluateAll((all) => all.map((line) => line.getAttribute('d')!.split('M').length - 1));
  expect(lines).toEqual([2, 1]);
  expect(await visit.text('#chart svg')).toMatch(/2024-01.*2024-02.*2024-03.*2024-04/);
  expect((await tips(visit)).slice(0, 3)).toEqual([
    '2024-01, North: 5',
    '2024-03, North: 6',
    '2024-04, North: 7',
  ]);
});

it('charts a total by its month with a series for each shop, and so all of a pivot', async () => {
  const visit = await chartOf(
    'summarize({ shop: $.shop, month: month($.day), sales: sum($.amount) })',
  );
  expect(await tips(visit)).toEqual(expect.arrayContaining(['1, North: 5', '4, South: 4']));

  await visit.choose('#chart-x', 'shop');
  await visit.choose('#chart-split', 'month');
  expect(await tips(visit)).toContain('North, 1: 5');
  await visit.fill('Script', 'pivot({ month: month($.day) }, $.shop, sum($.amount))');
  expect(await visit.page.locator('#chart-split :checked').textContent()).toBe('(nothing)');
  expect(await tips(visit)).toEqual(expect.arrayContaining(['1, North: 5', '4, South: 4']));
});

it('draws other columns and kinds on request, and goes back to its own', async () => {
  const visit = await chartOf('', 'town,rain,sun\nUlm,2,9\nBonn,8,3\n');
  expect(await tips(visit)).toHaveLength(4);
  await visit.choose('#chart-y', 'sun');
  expect(await tips(visit)).toEqual(['Ulm, sun: 9', 'Bonn, sun: 3']);
  await visit.choose('#chart-kind', 'line');
  expect(await visit.page.locator('#chart [aria-label=line] path').count()).toBe(1);
  expect(await visit.download('Download picture')).toContain('aria-label="line"');
  await visit.choose('#chart-kind', 'Automatic');
  expect(await tips(visit)).toHaveLength(4);
});

it('says to summarize where two rows are for one place', async () => {
  const visit = await open();
  await visit.pick(dataset('stocks.csv'));
  await visit.click('Chart', 'tab');
  expect(await visit.page.locator('#chart [aria-label=line] path').count()).toBe(5);
  await visit.choose('#chart-split', '(nothing)');
  expect(await visit.text('#chart-notes')).toContain('summarize first');
  await visit.click('Download picture');
  expect(await visit.text('#result-status')).toMatch(/Nothing was saved.*summarize first/);
});

it('draws the chart once a typo is mended', async () => {
  const visit = await open();
  await visit.click('Chart', 'tab');
  await visit.fill('Script', 'select({ name: $.cca3, size: $?.aera })');
  expect(await visit.text('#chart-notes')).toContain('a column of numbers');
  await visit.fill('Script', 'select({ name: $.cca3, size: $?.area })');
  expect(await visit.page.getByRole('img', { name: 'Chart of size by name' }).count()).toBe(1);
  expect(await visit.text('#chart-notes')).toBe('');
});

it("shows and downloads the script's title, formats and chart", async () => {
  const visit = await chartOf(
    'summarize({ shop: $.shop, sales: sum($.amount) }) format("$0.00", $.sales) chart("bar", $.shop, $.sales) title("By <shop>")',
  );
  expect(await tips(visit)).toEqual(['North, sales: $18.00', 'South, sales: $10.00']);
  const page = await visit.download('Download page');
  expect(page).toMatch(/<h1>By &lt;shop&gt;<\/h1>\s*<svg.*<td[^>]*>\$18\.00</s);
  expect(await visit.download('Download picture')).toMatch(/^<svg.*By &lt;shop&gt;/s);
  await visit.click('Table', 'tab');
  expect((await visit.rows())[0]).toEqual(['North', '$18.00']);
});
