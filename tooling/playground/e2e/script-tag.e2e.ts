import { expect, it, onTestFinished } from 'vitest';
import { launchBrowser } from './browser.js';

it('defines Mangler and Aggregate from a script tag, under a policy with no eval', async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(new URL('script-tag.html', import.meta.url).href);
  expect(errors).toEqual([]);
  expect(JSON.parse(await page.locator('output').innerText())).toEqual({
    skus: ['a', 'b'],
    chained: [{ sku: 'b', count: 5 }],
    scripted: [10],
  });
});
