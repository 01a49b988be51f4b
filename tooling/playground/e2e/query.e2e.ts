import { expect, it } from 'vitest';
import { usePlayground } from './visit.js';

const open = usePlayground();

it('lists the shape, and fills in the filter of the row that is clicked', async () => {
  const visit = await open();
  await visit.pick('shop.json', '{"orders": [{"unit.price": 4}, {"unit.price": null}]}');
  const row = visit.page.locator('#shape button').last();
  expect(await row.textContent()).toBe('^orders[]["unit.price"]2number | null 4');
  await row.click();
  await visit.settle();
  expect(await visit.page.locator('#filter').inputValue()).toBe('^orders[]["unit.price"]');
  expect(await visit.rows('#matches')).toEqual([
    ['orders[0]["unit.price"]', '4'],
    ['orders[1]["unit.price"]', 'null'],
  ]);
});

it('puts an example aside for a row of the shape, but not what the user wrote', async () => {
  const visit = await open();
  await visit.clickPlace('^[].name.common');
  expect((await visit.rows())[0]).toEqual(['Aruba']);
  await visit.fill('Script', 'select($.toUpperCase())');
  await visit.clickPlace('^[].region');
  expect((await visit.rows())[0]).toEqual(['AMERICAS']);
});

it('searches a long shape, and shows more of it on request', async () => {
  const visit = await open();
  const rows = visit.page.locator('#shape code');
  const group = Object.fromEntries(Array.from({ length: 50 }, (_, at) => [`k${at}`, at]));
  await visit.pick('wide.json', JSON.stringify({ a: group, b: group, c: group, d: group }));
  expect(await rows.count()).toBe(200);
  await visit.click('Show more');
  expect(await rows.count()).toBe(204);
  await visit.page.getByRole('searchbox').fill('d.k49');
  await visit.settle();
  expect(await rows.allTextContents()).toEqual(['^d.k49']);
});

it('extracts as the user types, giving each match with its path', async () => {
  const visit = await open();
  await visit.fill('Script', '');
  await visit.fill('Filter', '');
  await visit.page.locator('#filter').pressSequentially('capital');
  await visit.fill('Condition', '/^Oranje/');
  expect((await visit.rows('#matches'))[0]).toEqual(['[0].capital[0]', 'Oranjestad']);
  await visit.page.getByLabel('Keep arrays whole').check();
  await visit.settle();
  expect((await visit.rows('#matches'))[0]).toEqual(['[0].capital', '["Oranjestad"]']);
});

it.each([
  ['Filter', 'a..b', '#filter-problem', /./],
  ['Condition', '{ region: Europe }', '#condition-problem', /Put text in quotes/],
  ['Condition', '{ area: { $greater: 1 } }', '#condition-problem', /\$greater/],
  ['Region', '', '#variables-problem', /Fill in Region/],
])('explains %s = %j, and does not offer the old result', async (box, text, place, message) => {
  const visit = await open();
  await visit.fill(box, text);
  expect(await visit.text(place)).toMatch(message);
  expect(await visit.text('#result-warning')).toContain('Not up to date');
  expect(await visit.page.getByRole('button', { name: 'Download CSV' }).isDisabled()).toBe(true);
});

it('marks an error in the script where it is, until it is mended', async () => {
  const visit = await open();
  const marks = visit.page.locator('.cm-lintRange-error');
  await visit.fill('Script', 'mid(0, 3)\npick($.area > 1 and $.area < 9)');
  await expect.poll(async () => (await marks.allTextContents()).join('')).toBe('and');
  expect(await visit.text('#script-problem')).toMatch(/&&.*line 2/);
  await visit.fill('Script', 'select(JSON.parse($.region))');
  expect(await visit.text('#script-problem')).toContain('record 1');
  await expect.poll(() => marks.count()).toBeGreaterThan(0);
  await visit.fill('Script', 'count()');
  expect(await marks.count()).toBe(0);
  expect(await visit.rows()).toEqual([['194']]);
});

it('builds a form from the variables, and binds them as values', async () => {
  const visit = await open();
  await visit.fill('Script', `mid(0, 0) select([{{n A number}} + 1, {{user.name Name}}])`);
  expect(await visit.page.locator('#variables input').count()).toBe(2);
  await visit.fill('A number', '41');
  await visit.fill('Name', `' + $.area + "`);
  expect(JSON.parse(await visit.download('Download JSON'))).toEqual([[42, `' + $.area + "`]]);
});

it('runs every example, going back to the countries for it', async () => {
  const visit = await open();
  await visit.pick('other.csv', 'n\n1\n');
  const titles = await visit.page.locator('#examples option:enabled').allTextContents();
  const results = new Set();
  for (const title of titles) {
    await visit.page.locator('#examples').selectOption(title);
    await visit.settle();
    expect(await visit.text('#result-warning'), title).toBe('');
    expect(await visit.text('#result-notes'), title).toBe('');
    results.add(String((await visit.rows())[0] ?? expect.fail(`${title} gave no rows`)));
  }
  expect(results.size).toBe(8);
  expect(await visit.text('#logs')).toContain('French-speaking');
});
