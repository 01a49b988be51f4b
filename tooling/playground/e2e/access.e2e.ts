import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { usePlayground } from './visit.js';

const open = usePlayground();

async function tabTo(page: Page, selector: string): Promise<void> {
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press('Tab');
    if (await page.locator(`${selector}:focus`).count()) return;
  }
  expect.fail(`The Tab key does not reach ${selector}`);
}

function luminance(colour: string): number {
  const [red = 0, green = 0, blue = 0] = (colour.match(/\d+/g) ?? []).map(
    (part) => ((Number(part) / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

it('goes from pasted data to a chart and a download by keyboard alone', async () => {
  const visit = await open();
  const { page } = visit;
  const { keyboard } = page;
  await tabTo(page, '#paste');
  await keyboard.press('Enter');
  await keyboard.type('{"title": "x", "rows": [{"k": "a", "n": 2}, {"k": "b", "n": 5}]}');
  await tabTo(page, '#paste-use');
  await keyboard.press('Enter');
  await visit.settle();

  await tabTo(page, '#shape button');
  await keyboard.press('ArrowDown');
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await tabTo(page, '#filter');
  expect(await page.locator('#filter:focus').inputValue()).toBe('^rows[]');

  await tabTo(page, '.cm-content');
  await keyboard.type('pick($.n > {{least}})');
  await visit.settle();
  await tabTo(page, '#variables input');
  await keyboard.type('3');
  await visit.settle();
  expect(await visit.rows()).toEqual([['b', '5']]);

  await tabTo(page, '#table-tab');
  await keyboard.press('ArrowRight');
  await keyboard.press('ArrowRight');
  await page.getByRole('img', { name: 'Chart of n by k' }).waitFor();
  await tabTo(page, '#download-csv');
  const download = page.waitForEvent('download');
  await keyboard.press('Enter');
  expect((await download).suggestedFilename()).toBe('result.csv');
});

it.each(['light', 'dark'] as const)('has readable text in the %s scheme', async (colorScheme) => {
  const { page } = await open({ colorScheme });
  const panel = page.locator('section').first();
  const ground = luminance(await panel.evaluate((box) => getComputedStyle(box).backgroundColor));
  expect(ground > 0.5).toBe(colorScheme === 'light');
  const colours = await page
    .locator('h2, .hint, td, th, #shape em, .cm-line span, .cm-gutterElement')
    .evaluateAll((all) => all.map((element) => getComputedStyle(element).color));
  for (const colour of new Set(colours)) {
    const ratio = (luminance(colour) + 0.05) / (ground + 0.05);
    expect(Math.max(ratio, 1 / ratio), colour).toBeGreaterThan(4.5);
  }
});

it('fits the width of a phone in every view', async () => {
  const visit = await open({ viewport: { width: 340, height: 700 }, hasTouch: true });
  const long = 'long'.repeat(40);
  await visit.pick(`${long}.csv`, `${long},n\n${long},1\n`);
  await visit.page.getByText('Reading options').click();
  for (const view of ['JSON', 'Chart', 'Code', 'Table']) {
    await visit.click(view, 'tab');
    expect(await visit.page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  }
});
