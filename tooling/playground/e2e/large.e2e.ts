import { truncateSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from './scratch-folder.js';
import { usePlayground, type Visit } from './visit.js';

const open = usePlayground();
const require = createRequire(import.meta.url);

const WORDS = JSON.stringify([{ word: `${'a'.repeat(60)}!` }, { word: 'fine' }]);
/** Backtracks on the first of the words for longer than any test runs. */
const ENDLESS = '{ word: /^(a+)+\\1$/ }';

function scratchFile(name: string, content: string): string {
  return path.join(scratchFolder({ [name]: content }), name);
}

function elementCount({ page }: Visit): Promise<number> {
  return page.locator('body *').count();
}

it('searches the 20 MB of browser data, and sends the page little of it', async () => {
  const visit = await open();
  await visit.page.addInitScript(() => {
    const Native = Worker;
    window.Worker = class extends Native {
      constructor(url: string | URL, options?: WorkerOptions) {
        super(url, options);
        this.addEventListener('message', ({ data }) => {
          const { dataset } = document.body;
          dataset.received = String(Number(dataset.received ?? 0) + JSON.stringify(data).length);
        });
      }
    };
  });
  await visit.page.reload();
  await visit.settle();
  await visit.pick(require.resolve('@mdn/browser-compat-data'));
  expect(await visit.text('#data-summary')).toMatch(/^JSON · \d+ keys · 2\d(\.\d)? MB$/);
  expect(await visit.page.locator('#shape code').allTextContents()).toContain('^api');

  let deprecated = 0;
  JSON.stringify(require('@mdn/browser-compat-data'), (key, value) => {
    if (key === '__compat' && value.status?.deprecated) deprecated++;
    return value;
  });
  await visit.fill('Condition', 'status.deprecated: true');
  await visit.fill('Filter', '__compat');
  expect(await visit.text('#match-count')).toBe(`${deprecated.toLocaleString('en-US')} matches`);
  await visit.click('JSON', 'tab');
  expect(await visit.text('#json-notes')).toContain('only the start');
  const received = Number(await visit.page.locator('body').getAttribute('data-received'));
  expect(received).toBeGreaterThan(50_000);
  expect(received).toBeLessThan(1_000_000);
});

it('scrolls through, charts and downloads 200,000 rows with few of them in the page', async () => {
  const visit = await open();
  const lines = Array.from({ length: 200_000 }, (_, at) => `${at + 1},${at % 977}`);
  await visit.pick('long.csv', `id,n\n${lines.join('\n')}`);
  expect(await visit.text('#result-count')).toBe('200,000 rows · 2 columns');
  expect(await visit.rows()).toHaveLength(20);

  const table = visit.page.getByRole('region', { name: 'Result table' });
  await table.press('End');
  await expect.poll(async () => (await visit.rows()).at(-1)).toEqual(['200000', '691']);
  const [frame, last] = [await table.boundingBox(), await table.locator('tr').last().boundingBox()];
  expect(last!.y).toBeGreaterThan(frame!.y);
  expect(last!.y + last!.height).toBeLessThanOrEqual(frame!.y + frame!.height);
  await expect
    .poll(async () => {
      await table.evaluate((box) => (box.scrollTop = box.scrollHeight / 2));
      return (await visit.rows()).map(([id]) => id);
    })
    .toContain('100010');

  await visit.click('Chart', 'tab');
  await visit.page.locator('#chart-kind').selectOption('line');
  await visit.settle();
  expect(await visit.text('#chart')).toMatch(/200,?000 points/);
  expect(await elementCount(visit)).toBeLessThan(10_000);
  expect(await visit.download('Download CSV')).toBe(`\uFEFFid,n\r\n${lines.join('\r\n')}\r\n`);
});

it('answers while the worker is busy, and keeps the data through a cancel', async () => {
  const visit = await open();
  const { page } = visit;
  const file = scratchFile('words.json', WORDS);
  await visit.pick(file);
  // What was read must outlive the file that it came from.
  writeFileSync(file, 'changed since');

  await visit.type('Condition', ENDLESS);
  await page.getByRole('progressbar', { name: 'Extracting…' }).waitFor();
  await visit.type('Script', 'select($.word)');
  expect(await visit.text('.cm-content')).toBe('select($.word)');
  await visit.click('Cancel (Esc)');
  expect(await visit.text('#result-warning')).toContain('Cancelled');
  expect(await visit.rows()).toEqual([]);
  await expect.poll(() => page.workers().length).toBe(0);

  await page.getByRole('button', { name: 'Run again' }).click();
  await page.getByRole('progressbar', { name: 'Extracting…' }).waitFor();
  await page.keyboard.press('Escape');
  await visit.settle();

  await visit.fill('Condition', '{ word: /^f/ }');
  expect(await visit.rows()).toEqual([['fine']]);
  expect(await page.getByRole('progressbar').count()).toBe(0);
});

it('takes an example in place of work that does not end', async () => {
  const visit = await open();
  await visit.pick('words.json', WORDS);
  await visit.type('Condition', ENDLESS);
  await visit.page.getByRole('progressbar', { name: 'Extracting…' }).waitFor();
  await visit.page.locator('#examples').selectOption({ index: 1 });
  await visit.settle();
  expect((await visit.rows())[0]?.[0]).toBe('Algeria');
});

it('keeps the data and the result when the reading of a file is cancelled', async () => {
  const visit = await open();
  // In one turn of the page, so that the worker cannot finish first.
  await visit.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['n\n1\n'], 'next.csv'));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
    document.getElementById('cancel')?.click();
  });
  await visit.settle();
  expect(await visit.text('#data-status')).toContain('Cancelled');
  expect(await visit.text('#data-name')).toBe('countries.json');
  expect(await visit.download('Download CSV')).toContain('Algeria');
});

it('refuses a file of over 200 MB', async () => {
  const visit = await open();
  const file = scratchFile('huge.json', '[');
  truncateSync(file, 200_000_001);
  await visit.pick(file);
  expect(await visit.text('#refusal')).toMatch(/huge.json.*200.1 MB.*reads up to 200 MB/);
  expect(await visit.text('#data-name')).toBe('countries.json');
});
