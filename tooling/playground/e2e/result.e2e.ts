import { readFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { usePlayground } from './visit.js';

const open = usePlayground();

it('shows the result as JSON, the same as it downloads', async () => {
  const visit = await open();
  await visit.click('JSON', 'tab');
  expect(`${await visit.text('#json')}\n`).toBe(await visit.download('Download JSON'));
});

it('downloads CSV in which no text is a formula', async () => {
  const visit = await open();
  await visit.pick('risky.json', '[{"=a": "=1+1", "n": -2, "b": "@SUM(A1)"}]');
  expect(await visit.download('Download CSV')).toBe(`\uFEFF'=a,n,b\r\n'=1+1,-2,'@SUM(A1)\r\n`);
  expect(await visit.text('#result-status')).toContain('apostrophe');
});

it('downloads and copies the result of what was typed a moment ago', async () => {
  const visit = await open();
  // In one turn of the page, so that no run can come between the two.
  const typeAndClick = (text: string, id: string): Promise<void> =>
    visit.page
      .locator('#variables input')
      .first()
      .evaluate(
        (box: HTMLInputElement, [value, button]) => {
          box.value = value!;
          box.dispatchEvent(new Event('input', { bubbles: true }));
          document.getElementById(button!)!.click();
        },
        [text, id],
      );
  const download = visit.page.waitForEvent('download');
  await typeAndClick('Asia', 'download-csv');
  expect(await readFile(await (await download).path(), 'utf8')).toContain('\nChina,');
  await typeAndClick('Oceania', 'copy-code');
  await visit.settle();
  expect(await visit.clipboard()).toContain("region: 'Oceania'");
  await typeAndClick('', 'download-csv');
  await visit.settle();
  expect(await visit.text('#result-status')).not.toContain('Saved');
});

it('widens a column for a number that is wider than those at the top', async () => {
  const visit = await open();
  const lines = Array.from(
    { length: 5000 },
    (_, at) => `${at === 4990 ? 70412345678.25 : 1},${'text '.repeat(9)},x`,
  );
  await visit.pick('sums.csv', `n,a,b\n${lines.join('\n')}`);
  await visit.page.getByRole('region', { name: 'Result table' }).press('End');
  const cell = visit.page.locator('#table td', { hasText: '70412345678.25' });
  expect(await cell.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

it('selects the code where the clipboard is refused', async () => {
  const visit = await open({ permissions: [] });
  await visit.page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('Not allowed'));
  });
  await visit.click('Copy as code');
  expect(await visit.page.evaluate(() => String(getSelection()))).toContain('runReport(');
});

it('shows no part of a number as if it were all, on a phone', async () => {
  const visit = await open({ viewport: { width: 360, height: 740 }, hasTouch: true });
  const names = Array.from({ length: 12 }, (_, at) => `a_rather_long_name_of_a_column_${at}`);
  const row = Object.fromEntries(names.map((name, at) => [at % 2 ? name : `c${at}`, 240_000]));
  await visit.pick('wide.json', JSON.stringify([row]));
  /** For each number that can be read, whether all of it is in view. */
  const readable = (table: string, left: number): Promise<boolean[]> =>
    visit.page.locator(`${table} [role=region]`).evaluate(async (frame, scrollLeft) => {
      frame.scrollLeft = scrollLeft;
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      const edge = frame.getBoundingClientRect();
      return [...frame.querySelectorAll('td')].flatMap((cell) => {
        const range = new Range();
        range.selectNodeContents(cell);
        const { left, right } = range.getBoundingClientRect();
        const isShown =
          right > edge.left && left < edge.right && cell.style.color !== 'transparent';
        const isWhole = left >= edge.left - 1 && right <= edge.right + 1;
        return isShown && cell.textContent === '240000' ? isWhole : [];
      });
    }, left);
  const seen = [];
  for (let left = 0; left < 500; left += 20) seen.push(...(await readable('#table', left)));
  expect(new Set(seen)).toEqual(new Set([true]));
  await visit.fill('Filter', names[1]!);
  expect(await readable('#matches', 0)).toEqual([true]);
});
