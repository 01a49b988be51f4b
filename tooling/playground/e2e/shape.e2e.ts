import { expect, it } from 'vitest';
import { dataset, usePlayground } from './visit.js';

const open = usePlayground();

it('gives what a row counted, also where that is arrays', async () => {
  const visit = await open();
  await visit.pick(dataset('earthquakes.json'));
  await visit.clickPlace('^features[].geometry.coordinates');
  expect(await visit.text('#match-count')).toBe('1,707 matches');
  expect(await visit.page.getByLabel('Keep arrays whole').isChecked()).toBe(true);
  await visit.clickPlace('^features[].geometry.coordinates[]');
  expect(await visit.text('#match-count')).toBe('5,121 matches');
  expect(await visit.page.getByLabel('Keep arrays whole').isChecked()).toBe(false);
});

it('has a row for each column of a wide table', async () => {
  const visit = await open();
  const names = Array.from({ length: 70 }, (_, at) => `c${at}`);
  const shown = (): Promise<string[]> => visit.page.locator('#shape code').allTextContents();
  await visit.pick('wide.csv', `${names.join()}\n${names.map((_, at) => at).join()}\n`);
  expect(await shown()).toEqual(['^[]', ...names.map((name) => `^[].${name}`)]);
  await visit.pick(
    'wide.json',
    JSON.stringify({ rows: [Object.fromEntries(names.map((name) => [name, 1]))] }),
  );
  expect(await shown()).toContain('^rows[].c69');
});

it('finds a column whose header has a line break', async () => {
  const visit = await open();
  await visit.pick('form.csv', 'name,"Weight\n(kg)"\nAda,61\nBo,80\n');
  await visit.page.locator('#shape button').last().click();
  await visit.settle();
  expect(await visit.rows()).toEqual([['61'], ['80']]);
});

it('tells of matches inside matches, and gives them at a switch', async () => {
  const visit = await open();
  const reply = (id: number, ...comments: object[]): object => ({ id, comments });
  await visit.pick('thread.json', JSON.stringify(reply(0, reply(1, reply(2, reply(3))), reply(4))));
  await visit.fill('Filter', 'comments');
  expect(await visit.text('#match-count')).toBe('2 matches');
  expect(await visit.text('#filter-notes')).toContain('2 more matches lie inside');
  await visit.tick('Matches inside matches');
  expect((await visit.rows()).map(([id]) => id).sort()).toEqual(['1', '2', '3', '4']);
  expect(await visit.text('#filter-notes')).toBe('');
});

it('marks the row that is tapped on a phone, and brings its matches into view', async () => {
  const viewport = { width: 375, height: 740 };
  const visit = await open({ viewport, hasTouch: true, isMobile: true });
  const { page } = visit;
  await page.locator('#shape').getByText('^[].name.common', { exact: true }).tap();
  await visit.settle();
  expect(await visit.text('#shape [aria-current=true] code')).toBe('^[].name.common');
  for (const part of [
    page.locator('#shape [aria-current=true]'),
    page.locator('#matches').getByText('Aruba'),
  ]) {
    const { y, height } = (await part.boundingBox())!;
    expect(y).toBeGreaterThanOrEqual(0);
    expect(y + height).toBeLessThanOrEqual(viewport.height);
  }
  await visit.fill('Filter', 'area');
  expect(await page.locator('#shape [aria-current=true]').count()).toBe(0);
});

it('opens GeoJSON at its features', async () => {
  const visit = await open();
  await visit.pick(dataset('earthquakes.json'));
  expect(await visit.page.locator('#filter').inputValue()).toBe('^features[]');
  expect(await visit.text('#result-count')).toContain('1,707 rows');
});

it('has a row for each field of a wide object in the records, but not for each id', async () => {
  const visit = await open();
  const fields = Object.fromEntries(Array.from({ length: 80 }, (_, at) => [`f${at}`, at]));
  const records = Array.from({ length: 200 }, (_, at) => ({ fields, votes: { [`u${at}`]: 1 } }));
  await visit.pick('issues.json', JSON.stringify(records));
  const shown = await visit.page.locator('#shape code').allTextContents();
  expect(shown).toEqual(expect.arrayContaining(['^[].fields.f79', '^[].votes.?']));
});
