import { expect, it } from 'vitest';
import { dataset, usePlayground, type Visit } from './visit.js';

const open = usePlayground();
const SALES = 'shop,date,Net total\n1,2024-03-01,5\n2,2023-07-01,7\n1,2023-01-09,2\n';

async function marked({ page }: Visit, severity: 'error' | 'warning'): Promise<string> {
  return (await page.locator(`.cm-lintRange-${severity}`).allTextContents()).join('');
}

/** Waits until Enter would take this completion. */
function offered({ page }: Visit, label: string): Promise<void> {
  return page
    .locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) [aria-selected]')
    .getByText(label, { exact: true })
    .waitFor();
}

it('runs reports, and the Aggregate.js language at a switch', async () => {
  const visit = await open();
  await visit.pick('sales.csv', SALES);
  await visit.fill('Script', 'select("$.shop * 2")');
  expect(await visit.text('#script-problem')).toContain('select($.shop * 2)');
  await visit.tick('Aggregate.js language');
  expect(await visit.rows()).toEqual([['2'], ['4'], ['2']]);
});

it("follows a report's columns in the table, the chart, the JSON and the downloads", async () => {
  const visit = await open();
  await visit.pick('sales.csv', SALES);
  await visit.fill('Script', 'pivot({ shop: $.shop }, year($.date), sum($["Net total"]))');
  expect(await visit.page.locator('#table thead th').allTextContents()).toEqual([
    'shop',
    '2023',
    '2024',
  ]);
  expect(await visit.download('Download CSV')).toBe('\uFEFFshop,2023,2024\r\n1,2,5\r\n2,7,0\r\n');
  const json = await visit.download('Download JSON');
  expect(json).toMatch(/^\[\s*\{\s*"shop": 1,\s*"2023": 2/);
  await visit.click('JSON', 'tab');
  expect(`${await visit.text('#json')}\n`).toBe(json);
  await visit.click('Chart', 'tab');
  expect(await visit.page.getByRole('img', { name: /^Chart of/ }).count()).toBe(1);
});

it('completes steps, functions and field names by keyboard', async () => {
  const visit = await open();
  const { page } = visit;
  await visit.pick('sales.csv', SALES);
  await page.locator('.cm-content').click();
  const complete = async (typed: string, label: string): Promise<void> => {
    await page.keyboard.type(typed);
    await offered(visit, label);
    await page.keyboard.press('Enter');
  };
  await complete('summ', 'summarize');
  await complete('{ s: $.sh', 'shop');
  await complete(', m: medi', 'median');
  await complete('$.Net', 'Net total');
  await page.keyboard.type(') })');
  await visit.settle();
  expect(await visit.text('.cm-content')).toBe(
    'summarize({ s: $.shop, m: median($["Net total"]) })',
  );
  expect(await visit.rows()).toEqual([
    ['1', '3.5'],
    ['2', '7'],
  ]);
});

it('keeps the chosen completion when a run ends while the list is open', async () => {
  const visit = await open();
  const { page } = visit;
  await visit.pick('orders.csv', 'ship,shipped\n1,2\n');
  await page.locator('.cm-content').click();
  await page.keyboard.type('select($.shi');
  await visit.settle();
  await offered(visit, 'ship');
  await page.keyboard.press('ArrowDown');
  await page.locator('#run-again').dispatchEvent('click');
  await visit.settle();
  await page.keyboard.press('Enter');
  expect(await page.locator('.cm-line').allTextContents()).toEqual(['select($.shipped']);
});

it('joins an added table, marks a note in place, and keeps the table through a cancel', async () => {
  const visit = await open();
  await visit.pick('sales.csv', SALES);
  await visit.fill('Script', 'limit(2)\njoin("shops", $.shop, $.id) select($.shops?.town)');
  expect(await visit.text('#script-problem')).toMatch(/no table “shops”.*Add a table/);

  await visit.pick('shops.csv', Buffer.from('id,town\n1,K\xf6ln\n', 'latin1'), 'Add a table');
  await visit.click('Read as Windows-1252');
  expect((await visit.rows())[0]).toEqual(['Köln']);
  expect(await visit.text('#script-notes')).toMatch(/1 .*line 2/);
  await expect.poll(() => marked(visit, 'warning')).not.toBe('');

  await visit.page.locator('#cancel').dispatchEvent('click');
  await visit.click('Run again');
  expect((await visit.rows())[0]).toEqual(['Köln']);
  await visit.click('Remove shops');
  expect(await visit.text('#script-problem')).toContain('no table');
});

it('gives the place of a misspelled name, and the nearest one', async () => {
  const visit = await open();
  await visit.pick(dataset('cars.json'));
  await visit.fill('Script', 'summarize({ power: sum($.Horsepowr) })');
  expect(await visit.text('#script-problem')).toMatch(/did you mean \$\.Horsepower/);
  await expect.poll(() => marked(visit, 'error')).toBe('Horsepowr');

  await visit.fill('Script', '');
  await visit.fill('Condition', "Year: /19/, Orign: {$ne: 'USA'}");
  expect(await visit.text('#condition-notes')).toContain(
    '“Orign” (character 13): did you mean “Origin”?',
  );
  expect(await visit.text('#result-notes')).toContain('under the condition');

  await visit.fill('Condition', '');
  await visit.fill('Filter', '^[].Nmae');
  expect(await visit.text('#filter-notes')).toContain('“Nmae” (character 5): did you mean “Name”?');
  await visit.fill('Filter', '^[].Name');
  expect(await visit.page.locator('.notes li').count()).toBe(0);
  expect(await visit.text('#result-notes')).toBe('');
});

it.each([
  ['750,000', '#script-problem', /"750,000"/],
  [' ', '#variables-problem', /Fill in Least area/],
  ['lots', '#script-problem', /"lots"/],
])('does not compare numbers with a variable of %j', async (typed, place, message) => {
  const visit = await open();
  await visit.fill('Least area in km²', typed);
  expect(await visit.text(place)).toMatch(message);
  expect(await visit.text('#result-warning')).toContain('Not up to date');
});

it('marks the problem of each step, and takes no rare field for a slip', async () => {
  const visit = await open();
  const records = Array.from({ length: 2000 }, (_, n) => (n === 1 ? { n, rare: 1 } : { n }));
  await visit.pick('rare.json', JSON.stringify(records));
  await visit.fill('Script', 'pick($.rare > 0) sort($.m) limit(-1)');
  await expect.poll(() => marked(visit, 'error')).toMatch(/m-$/);
  await visit.fill('Script', 'pick($.rare > 0) limit(1)');
  expect(await visit.rows()).toEqual([['1', '1']]);
  expect(await marked(visit, 'error')).toBe('');
});

it('starts a new line at Enter after a whole field name', async () => {
  const visit = await open();
  const { page } = visit;
  await visit.pick('orders.csv', 'ship,shipped\n1,2\n');
  await page.locator('.cm-content').click();
  await page.keyboard.type('select($.shi');
  await page.locator('.cm-tooltip-autocomplete').getByText('shipped').waitFor();
  await page.keyboard.type('p');
  await page.keyboard.press('Enter');
  await page.keyboard.type(')');
  expect(await page.locator('.cm-line').allTextContents()).toEqual(['select($.ship', ')']);
});

it.each([
  ['Condition', '$.wind > 3', 'wind: { $gt: 3 }', 'wind: { $gt: 3 }'],
  [
    'Script',
    'select({ a: $.town b: $.wind })',
    'a comma before',
    'select({ a: $.town, b: $.wind })',
  ],
  ['Script', 'sort($.wind, "decs")', 'did you mean "desc"', 'sort($.wind, "desc")'],
])('gives advice that works for the %s %s', async (box, slip, advice, mended) => {
  const visit = await open();
  await visit.pick('wind.csv', 'town,wind\nUlm,5\n');
  await visit.fill(box, slip);
  expect(await visit.text(`#${box.toLowerCase()}-problem`)).toContain(advice);
  await visit.fill(box, mended);
  expect(await visit.text('#result-warning')).toBe('');
  expect(await visit.rows()).toEqual([['Ulm', '5']]);
});
