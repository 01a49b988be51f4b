import { expect, it } from 'vitest';
import { usePlayground } from './visit.js';

const open = usePlayground();

it('opens on an example with its result in the table, and credits the data', async () => {
  const visit = await open();
  expect((await visit.rows())[0]).toEqual(['Algeria', '2,381,741', 'Algiers', '7']);
  expect(await visit.text('#data-summary')).toContain('250 records');
  expect(await visit.text('footer > p')).toMatch(/world-countries.*ODbL/s);
});

it('reads a picked CSV as a spreadsheet saves it', async () => {
  const visit = await open();
  const text =
    '\uFEFFStock list\r\n\r\nzip;town;price\r\n01067;Köln;1.234,5\r\n\r\n80331;Ulm;2\r\n';
  await visit.pick('stock.csv', Buffer.from(text, 'utf16le'));
  await visit.click('Read as UTF-16LE');
  expect(JSON.parse(await visit.download('Download JSON'))).toEqual([
    { zip: '01067', town: 'Köln', price: 1234.5 },
    { zip: '80331', town: 'Ulm', price: 2 },
  ]);
  expect(await visit.text('#data-notes')).toMatch(/header is on line 3.*decimal comma/);
  expect(await visit.page.locator('#credit').isVisible()).toBe(false);
});

it('reads JSON Lines that is dropped, even on the editor', async () => {
  const visit = await open();
  await visit.drop('.cm-content', 'log.txt', '{"n":1}\n\n{"n":2}\n');
  expect(await visit.rows()).toEqual([['1'], ['2']]);
  expect(await visit.text('#data-summary')).toContain('JSON Lines');
});

it('reads text that is pasted into the box, or onto the page', async () => {
  const visit = await open();
  await visit.click('Paste text');
  await visit.page.locator('#paste-text').fill('{"a": {"n": 1}, "b": {"n": 2}}');
  await visit.click('Use this data');
  expect(await visit.rows()).toEqual([['1'], ['2']]);

  await visit.page.evaluate(() => navigator.clipboard.writeText('name\tage\nAda\t36'));
  await visit.page.locator('h1').click();
  await visit.page.keyboard.press('ControlOrMeta+V');
  await expect.poll(() => visit.rows()).toEqual([['Ada', '36']]);
});

it.each([
  ['broken.json', '[\n{"a": 1},\n{"a": 2,}\n]', /comma.*line 3/],
  ['broken.csv', 'a,b\n1,2\n3,"4\n', /quote.*line 3/],
])('refuses %s with the line and the cause, and keeps the data', async (name, text, message) => {
  const visit = await open();
  await visit.pick(name, text);
  expect(await visit.text('#refusal')).toMatch(message);
  expect(await visit.text('#data-name')).toBe('countries.json');
  await visit.fill('Region', 'Asia');
  expect((await visit.rows())[0]?.[0]).toBe('China');
});

it('asks about an ambiguous file, one doubt at a time, and takes a change of mind', async () => {
  const visit = await open();
  await visit.pick('prices.csv', Buffer.from('item;price\n\x80 caf\xe9;1.234\n', 'latin1'));
  expect(await visit.text('#refusal')).toContain('not text in');
  await visit.click('Read as Windows-1252');
  expect(await visit.text('#refusal')).toContain('could be 1.234 or 1234');
  await visit.click('It is 1234');
  expect(await visit.rows()).toEqual([['€ café', '1234']]);
  expect(await visit.text('#refusal')).toBe('');

  await visit.page.getByText('Reading options').click();
  await visit.page.locator('[name=numbers]').selectOption('point');
  await visit.settle();
  expect(JSON.parse(await visit.download('Save as JSON'))).toEqual([
    { item: '€ café', price: 1.234 },
  ]);
});

it('keeps a query that the user wrote when the next file comes', async () => {
  const visit = await open();
  await visit.pick('may.csv', 'n\n1\n5\n');
  await visit.fill('Condition', 'n: { $gt: 2 }');
  await visit.pick('june.csv', 'n\n2\n7\n');
  expect(await visit.rows()).toEqual([['7']]);
});
